package org.sbop.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.FrontPoint;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.browser.Chromium;

/** The page as a planner uses it, in a browser whose zone is not the scenario's. It leaves its pages in target/pages. */
final class BrowserTest {
    private static ChromeDriver browser;

    @BeforeEach
    void start() {
        if (browser == null) {
            browser = Chromium.start();
        }
    }

    @AfterEach
    void noErrorAndNothingThatThePolicyRefused() {
        if (browser != null) {
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        }
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void opensWithTheAnswerOnTheScenariosClock() throws IOException {
        open("hall", Samples.hall("B"));
        assertThat(text("h1")).isEqualTo("1 of 2 orders is late. The plan costs 1,640.00.");
        assertThat(text(".late-orders tbody")).isEqualTo("A Fri 26 Mar 14:00 Sat 27 Mar 10:00 20h 200.00");
        assertThat(text(".advice")).contains("fitters: use 2 instead of 1, hiring 1");
        assertThat(text(".orders")).as("after the clock change").contains("Mon 29 Mar 06:00 Tue 30 Mar 10:00");
        assertThat(text(".loads")).contains("capacity before", "capacity after");
        assertThat(browser.findElements(By.cssSelector(".risk, .moves, .search")))
                .isEmpty();
    }

    @Test
    void theKeyboardSelectsAndZooms() throws IOException {
        open("hall", Samples.hall("B"));
        find(".gantt").sendKeys(Keys.ARROW_RIGHT);
        assertThat(text(".details"))
                .contains("A/housing", "1 of 1, 12h of work", "Paused 14h", "fitters#1", "critical chain of order A");
        assertThat(browser.findElements(By.cssSelector(".details .wait"))).isNotEmpty();
        find(".gantt").sendKeys(Keys.ARROW_RIGHT);
        assertThat(text(".details")).contains("A/B", "fitters#1, fitters#2");
        String whole = picture();
        find(".gantt").sendKeys("+");
        assertThat(picture()).isNotEqualTo(whole);
        find(".gantt").sendKeys("0");
        assertThat(picture()).isEqualTo(whole);
    }

    @Test
    void anActivityOffEveryChainSaysWhyItWaited() throws IOException {
        open("benchmark", Samples.benchmark(Orders.MOST_CHAINS + 1, 2));
        find("[name=find]").sendKeys("51/2", Keys.ENTER);
        assertThat(text(".details"))
                .contains("Why it waited", "its predecessor 51/1 had not ended")
                .doesNotContain("On the critical chain");
    }

    @Test
    void aGoalThatPutsDueDatesFirstShowsHoursLate() throws IOException {
        open("due-dates-first", Samples.searched(new Levels(30, 1700), new Levels(20, 1640)));
        assertThat(text(".search"))
                .contains("Best on-time-cost: 20 h late.", "Hours late")
                .doesNotContain("000,", "gap");
        open("minutes-late", Samples.searched(new Levels(30, 0), new Levels(1.0 / 12, 1640)));
        assertThat(text(".search")).contains("5 min late");
        open("on-time-at-last", Samples.searched(new Levels(30, 0), new Levels(0, 1800), new Levels(0, 1640)));
        assertThat(text(".search")).contains("Best on-time-cost: 1,640.", "Hours late", "once nothing is late");
    }

    @Test
    void aCostInTheBillionsIsNotLateness() throws IOException {
        open("dear", Samples.searched(new Levels(0, 3e9), new Levels(0, 2.6e9)));

        assertThat(text(".search"))
                .contains("Best on-time-cost: 2,600,000,000.")
                .doesNotContain("late");
    }

    @Test
    void cyclesWithoutLevelsAreNotDrawnWhereDueDatesComeFirst() throws IOException {
        List<Search.Cycle> cycles =
                List.of(new Search.Cycle(1, 1, 30e9, Map.of()), new Search.Cycle(2, 2, 20e9, Map.of()));
        open(
                "first-release",
                Samples.after(new Search("auto", "on-time-cost", 1, 20e9, 1500, 2, 1, Search.Stop.TIME, cycles)
                        .withLevels(new Levels(20, Double.NaN))));

        assertThat(text(".search")).contains("20 h late");
        assertThat(browser.findElements(By.cssSelector(".search figure"))).isEmpty();
    }

    @Test
    void showsWhoImprovedThePlanWhen() throws IOException {
        Search.Contribution auto = new Search.Contribution("auto", 0, 0, new Levels(0, 0));
        Search.Contribution helper = new Search.Contribution(Samples.MARKUP, 2, 10e9 - 60, new Levels(10, -60));
        open(
                "contributions",
                Samples.after(Samples.searched(new Levels(30, 1580), new Levels(20, 1640))
                        .search()
                        .withContributions(
                                List.of(auto, helper),
                                List.of(
                                        new Search.Turn(auto, "", 0, 1),
                                        new Search.Turn(helper, "DUE_DATES_MISSED", 1, 3)))));

        assertThat(text(".contributions"))
                .contains("<img src=x", "2 10 h less late, cost 60 higher due dates were missed")
                .doesNotContain("999,");
        assertThat(find(".turns .improved").getDomAttribute("title")).startsWith("Evaluations 1 to 3: 2 better plans");
        assertThat(find(".turns .improved").getSize().getWidth())
                .isCloseTo(2 * find(".turns span").getSize().getWidth(), within(2));
    }

    @Test
    void aFrontShowsLatenessApart() throws IOException {
        Result hall = Samples.hall("B");
        open(
                "late-front",
                hall.withFront(Stream.of(new Levels(0, 3e9), new Levels(141, 900))
                        .map(levels -> new FrontPoint(
                                new TreeMap<>(Map.of("mine", levels.value(1e9), "span", levels.objective())),
                                hall,
                                Map.of("mine", levels)))
                        .toList()));

        assertThat(text(".front tbody")).contains("1, shown 3,000,000,000.00", "2 141 h late, 900.00");
        assertThat(find(".front svg").getAccessibleName()).isEqualTo("span against mine: hours late");
    }

    @Test
    void aClickSelectsTheBarUnderThePointer() throws IOException {
        open("hall", Samples.hall("B"));
        find("[aria-pressed=false]").click();
        // Half way along is Monday morning while closed hours are shrunk, and else Sunday.
        clickFirstFitter(0.5);
        assertThat(text(".details h3")).isEqualTo("B/housing");
        find("[name=shrink]").click();
        clickFirstFitter(0.5);
        assertThat(text(".details h3")).startsWith("Why order");
        clickFirstFitter(0.09);
        assertThat(text(".details h3")).isEqualTo("A/housing");
    }

    private static void clickFirstFitter(double share) {
        picture();
        WebElement canvas = find(".gantt canvas");
        int width = canvas.getSize().getWidth();
        int labels = 110;
        int x = labels + (int) ((width - labels) * share);
        new Actions(browser)
                .moveToElement(canvas, x - width / 2, 58 - canvas.getSize().getHeight() / 2)
                .click()
                .perform();
    }

    @Test
    void theLoadChartSumsEachDaysHours() throws IOException {
        open("hall", Samples.hall("B"));
        picture();
        WebElement fitters = find(".loads .u-over");
        new Actions(browser)
                .moveToElement(fitters, 10 - fitters.getSize().getWidth() / 2, 0)
                .perform();
        picture();
        assertThat(find(".loads figure").getDomProperty("textContent")).contains("hours a day");
        assertThat(browser.findElements(By.cssSelector(".loads figure:first-child .u-value")))
                .extracting(WebElement::getText)
                .containsExactly("Fri 26 Mar 00:00", "10", "20", "10");
    }

    @Test
    void showsRiskMovesAndTheSearch() throws IOException {
        open("everything", Samples.everything("B"));
        assertThat(text(".risk"))
                .contains("200 replications", "1,650.00 to 1,750.00", "Sat 27 Mar 11:00 Mon 29 Mar 07:00 2%");
        assertThat(text(".moves")).contains("2h later, other crew", "dropped");
        assertThat(text(".search"))
                .contains("below 1,500, a gap of 25.0%", "Best cost by cycle", "Slack by cycle", "Utilization of B");
    }

    @Test
    void namesStayText() throws IOException {
        open("markup", Samples.everything(Samples.MARKUP));
        find(".moves .link").click();
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        for (String part : List.of(".scenario", ".note", ".details h3", ".orders", ".moves", ".search", "select")) {
            assertThat(find(part).getDomProperty("textContent")).as(part).contains(Samples.MARKUP);
        }
    }

    @Test
    void aLargeBenchmarkShowsPeriodsAndNoCostOnACanvasOfScreenSize() throws IOException {
        open("large", Samples.benchmark(100, 100));
        assertThat(text("h1")).isEqualTo("All work is done after 300 periods.");
        assertThat(text("main")).contains("10,000 activities").doesNotContain("Cost", "cost", "Mar ");
        find("[name=find]").sendKeys("100/100", Keys.ENTER);
        assertThat(text(".details")).contains("100/100", "Starts 297 Ends 300");
        assertThat(Integer.parseInt(find(".gantt").getDomProperty("scrollTop"))).isGreaterThan(1500);
        assertThat(find(".gantt canvas").getSize().getHeight()).isLessThan(1400);
    }

    @Test
    void printingDrawsTheRowsThatAreScrolledAway() throws IOException {
        open("print", Samples.benchmark(20, 3));
        browser.print(new PrintOptions());
        assertThat(browser.findElements(By.cssSelector(".sheets canvas"))).hasSize(2);
    }

    private static void open(String name, Result result) throws IOException {
        Path file = Files.createDirectories(Path.of("target", "pages")).resolve(name + ".html");
        Files.writeString(file, Samples.page(result));
        browser.get(file.toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static String text(String selector) {
        return find(selector).getText().replaceAll("\\s+", " ");
    }

    /** The Gantt chart, once the next frame is drawn. */
    private static String picture() {
        return (String) browser.executeAsyncScript(
                "requestAnimationFrame(() => arguments[0](document.querySelector('.gantt canvas').toDataURL()))");
    }

    @Test
    void theKeyboardWalksTheFrontAndLearnsHowToGetEachPlan() throws IOException {
        Result hall = Samples.hall("B");
        open(
                "front",
                hall.withFront(List.of(
                        new FrontPoint(new TreeMap<>(Map.of("<b>", 10.0, "cost", 900.0, "slack", 1.0)), hall),
                        new FrontPoint(new TreeMap<>(Map.of("<b>", 12.5, "cost", 700.0, "slack", 1.0)), hall))));
        assertThat(text(".front .shown")).contains("1, the plan shown");
        find(".front [tabindex='0']").sendKeys(Keys.ARROW_RIGHT);
        assertThat(browser.switchTo().activeElement().getAccessibleName())
                .isEqualTo("Point 2: <b> 12.5, cost 700, slack 1");
        assertThat(text(".front .choice"))
                .contains("<b> 2.5 higher, cost 200 lower, the same slack", "--plan RESULT --point 2");
        find(".front select").sendKeys(Keys.END);
        assertThat(find(".front svg").getAccessibleName()).isEqualTo("cost against slack");
    }
}
