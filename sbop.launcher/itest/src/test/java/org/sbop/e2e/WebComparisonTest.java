package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** What-ifs, replanning and comparisons on the web page. */
class WebComparisonTest extends ServedPage {
    @Test
    void fromADroppedFileToTheGanttChartToAComparison() throws IOException {
        page.drop(file("pumps.yaml", PUMPS.replace("after: [casing]", "after: [cassing]")));
        page.expect(".faults", "pumps.yaml:7", "cassing", "Did you mean 'casing'?");
        page.drop(file("pumps.yaml", PUMPS));
        page.expect(".screen-head", "Pumps", "2 orders", "4 activities");
        page.set("goal1", "cost");
        page.set("time", "0.3");
        page.click("Start optimizing");
        page.expect("h1", "No order is late. The plan costs 480.00.");
        page.find("[name=find]").sendKeys("A/rotor", Keys.ENTER);
        page.expect(".details", "Why it waited", "its predecessor A/casing had not ended");

        page.click("What if");
        page.set("who", "fitters#2");
        page.click("Add this change");
        page.click("Run and compare");
        // One fitter builds A first, and B ends 4 h late, at 10 an hour.
        page.expect("h1", "Compared with A, B has 1 more late order and costs 40.00 more.");
        page.browser().navigate().refresh();
        page.expect(".input-changes", "Absences: a new row (who: fitters#2");
        page.expect(".order-shifts", "4h late");
        assertThat(page.browser().findElements(By.cssSelector(".pair .gantt canvas")))
                .hasSize(2);
        page.click("Swap A and B");
        page.expect("h1", "B has 1 fewer late order and costs 40.00 less.");
    }

    @Test
    void aMovedDueDateAndARushOrderGoIntoOneCopy() throws IOException {
        simulate(PUMPS);
        page.click("What if");
        page.click("Move a due date");
        page.set("due", "2027-03-01T11:00");
        page.click("Add this change");
        page.click("Add a rush order");
        page.set("release", "2027-03-02T06:00");
        page.set("due", "2027-03-02T12:00");
        page.click("Add this change");
        page.click("Run and compare");
        // An hour's penalty of A, and six hours of work.
        page.expect("h1", "1 more late order and costs 340.00 more.");
        page.expect(".input-changes", "due 2027-03-01 12:00 → 2027-03-01 11:00", "a new row (id: RUSH-1");
        page.expect(".order-shifts", "only in B");
    }

    @Test
    void aPlanKeepsItsPastWhenReplannedOnTheLatestVersionOrInAWhatIf() throws IOException {
        simulate(PUMPS);
        String plan = page.browser().getCurrentUrl();
        page.find(".trail a").click();
        page.find(".run-form");
        page.choose(file("later.yaml", PUMPS + "  - {id: C, product: pump, due: 2027-03-01 12:00, penalty: 24000}\n"));
        page.expect(".screen-head", "Version 2 of 2");
        page.browser().get(plan);
        page.click("Replan from");
        page.expect(".menu[open]", "latest version, 2 (later.yaml)");
        page.set("now", "2027-03-01T13:00");
        page.set("time", "0.2");
        page.click("Start replanning");
        // Planned afresh, C would go first and be on time.
        page.expect(".trail", "version 2", "Replanned from 2027-03-01 13:00");
        page.expect("h1", "The plan costs 7,720.00.");
        page.click("Check the risk");
        page.set("replications", "2");
        page.find(".menu[open] [type=submit]").click();
        page.expect(".trail", "Simulation of an earlier plan");
        page.expect("h1", "The plan costs 7,720.00.");
        page.find(".trail a").click();
        page.expect(".runs", "Replanned from 2027-03-01 13:00 · Lowest cost", "Simulation with LFT");

        page.browser().get(plan);
        page.click("What if");
        page.click("Add a rush order");
        page.set("due", "2027-03-01T19:00");
        page.click("Add this change");
        page.set("now", "2027-03-01T14:00");
        page.click("Run and compare");
        // Six hours of work from 14:00, and an hour's penalty.
        page.expect("h1", "1 more late order and costs 340.00 more.");
        page.expect("[name=sideB] :checked", "Replanned from 2027-03-01 14:00 · Sequence kept");
    }

    @Test
    void aGoalAndAPastOutliveARiskCheckAndTheRunThatTheyCameFrom() throws IOException {
        page.choose(file("pumps.yaml", PUMPS));
        page.set("goal1", "makespan");
        page.click("Start optimizing");
        page.click("Check the risk");
        page.set("replications", "2");
        page.find(".menu[open] [type=submit]").click();
        page.expect(".trail", "Simulation of an earlier plan");
        String checked = page.browser().getCurrentUrl();
        page.click("Replan from");
        page.set("now", "2027-03-01T07:00");
        page.set("time", "0.2");
        page.click("Start replanning");
        page.expect(".trail", "Replanned from 2027-03-01 07:00 · Earliest end");
        String replanned = page.browser().getCurrentUrl();

        page.browser().get(checked);
        page.expect(".trail", "Simulation of an earlier plan");
        page.click("Delete");
        page.expect("dialog", "Delete the run");
        page.click("Delete");
        page.find(".run-form");
        page.browser().get(replanned);
        page.click("What if");
        page.set("who", "fitters#2");
        page.set("to", "2027-03-02");
        page.click("Add this change");
        page.click("Run and compare");
        page.expect(".pair .advice", "is under way", "fitters#2 is absent");
    }

    @Test
    void aStudyOffersItsOwnAimsAndIsSimulatedAndCompared() {
        page.find("[data-key='robotic-line.yaml']").click();
        page.expect("[name=goal1]", "Profit");
        assertThat(page.text("[name=goal1]")).doesNotContain("Lowest cost");
        page.click("Start optimizing");
        page.expect(".design", "1,794,700");
        page.click("Simulate");
        page.set("replications", "0");
        page.find(".menu [type=submit]").click();
        page.expect(".trail", "Simulation of an earlier design");
        page.click("Compare");
        page.expect("h1", "B compared with A: profit the same.");

        page.find(".side + .side a").click();
        page.find(".menu:has([name=replications]) summary").click();
        page.set("replications", "3");
        page.find(".menu [type=submit]").click();
        page.expect(".trail", "3 replications");
        page.click("Compare");
        page.expect("h1", "B compared with A: simulated profit", "lower");
    }
}
