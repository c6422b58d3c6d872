package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sbop.e2e.WebPage.eventually;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.sbop.browser.Chromium;
import org.sbop.plugins.PluginJar;
import org.sbop.plugins.Plugins;

/** The web page in headless Chromium, against {@code ./sbop serve}. */
@Timeout(300)
class WebPageTest {
    private static final String TOKEN = "the-token-of-the-web-page-tests";
    private static final String MARKUP = "<script>alert(1)</script><img src=x>";
    /** Two fitters build a pump each on Monday, from 06:00 to 12:00, for 480 in all. */
    private static final String PUMPS = """
            name: Pumps
            start: 2027-03-01 06:00
            resources:
              - {id: fitters, count: 2, rate: 40}
            activities:
              - {product: pump, id: casing, duration: 4h, needs: {fitters: 1}}
              - {product: pump, id: rotor, after: [casing], duration: 2h, needs: {fitters: 1}}
            orders:
              - {id: A, product: pump, due: 2027-03-01 12:00, penalty: 2400}
              - {id: B, product: pump, due: 2027-03-01 14:00, penalty: 240}
            """;

    @TempDir
    static Path folder;

    private static Sbop sbop;
    private static Sbop.Running server;
    private static String address;
    private static WebPage page;

    @BeforeAll
    static void prepare() {
        sbop = new Sbop(folder).with("SBOP_TOKEN", TOKEN);
    }

    /** Not before all, or a missing browser would not count as skipped tests. */
    @BeforeEach
    void openTheStart() throws IOException {
        if (page == null) {
            page = new WebPage(Chromium.start());
            serve(0);
        }
        page.browser().get(address + "#/");
        page.browser().executeScript("localStorage.setItem('sbop.token', arguments[0])", TOKEN);
        page.browser().navigate().refresh();
        page.expect("h1", "What do you want to plan?");
    }

    @AfterEach
    void noErrorAndNothingThatThePolicyRefused() {
        if (page != null) {
            assertThat(page.errors()).isEmpty();
        }
    }

    @AfterAll
    static void quit() throws InterruptedException {
        if (page != null) {
            page.browser().quit();
        }
        if (server != null) {
            server.process().destroyForcibly().waitFor();
        }
    }

    private static void serve(int port) throws IOException {
        server = sbop.start("serve", "--port", "" + port);
        eventually(() -> assertThat(Files.readString(server.out()))
                .as(Files.readString(server.err()))
                .endsWith("/\n"));
        address = Files.readString(server.out()).replace("SBOP is ready at", "").strip();
    }

    private static Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private static void simulate(String scenario) throws IOException {
        simulate(file("hall.yaml", scenario));
    }

    private static void simulate(Path scenario) {
        page.choose(scenario);
        page.click("Simulate one rule");
        page.find(".run-form [type=submit]").click();
        page.find(".gantt canvas");
    }

    private static Path downloadInto(String name) throws IOException {
        Path downloads = Files.createDirectories(folder.resolve(name));
        page.browser()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", "" + downloads));
        return downloads;
    }

    private static Path downloaded(Path downloads, String ending) throws IOException {
        try (Stream<Path> files = Files.list(downloads)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findAny()
                    .orElseThrow();
        }
    }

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
    void aWorkbookIsPlannedAndItsReportAndExportAreDownloaded() throws Exception {
        Path workbook = folder.resolve("pumps.xlsx");
        sbop.run("convert", file("pumps.yaml", PUMPS).toString(), workbook.toString())
                .withStatus(0);
        simulate(workbook);
        page.expect("h1", "No order is late. The plan costs 480.00.");
        Path downloads = downloadInto("results");
        page.click("Download");
        page.click("Report");
        eventually(() -> assertThat(downloaded(downloads, ".html")).content().contains("<html", "rotor"));
        page.click("Download");
        page.click("One table");
        eventually(
                () -> assertThat(downloaded(downloads, ".csv")).content().contains("A,pump,rotor,1,2027-03-01T10:00"));
    }

    @Test
    void theKeyboardAloneStartsWatchesStopsAndReads() {
        page.tabTo("[data-key='hall.yaml']");
        page.press(Keys.ENTER);
        page.tabTo("[name=goal1]");
        page.press("On time");
        page.tabTo("[name=time]");
        page.press("600", Keys.ENTER);
        page.expect(".live", "Best", "plans tried");
        assertThat(page.text(".best strong")).as("no billions").matches("[\\d.]+ (h|min) late|\\d+,\\d{3}(\\.\\d+)?");
        page.tabTo("[name=stop]");
        page.press(Keys.ENTER);
        page.expect(".trail", "On time, then lowest cost", "Stopped early");
        page.tabTo(".gantt");
        page.press(Keys.ARROW_RIGHT);
        page.expect(".details", "Crew", "Why it waited");
    }

    @Test
    void theServerExplainsWhatALargeViewLeavesOut() throws IOException {
        String more = IntStream.rangeClosed(1, 1000)
                .mapToObj(number -> "  - {id: X" + number + ", product: pump}\n")
                .collect(Collectors.joining());
        simulate(PUMPS.replace(", needs: {fitters: 1}", "") + more);
        page.find("[name=find]").sendKeys("X1000/rotor", Keys.ENTER);
        page.expect(".details", "4h: its predecessor X1000/casing had not ended Mon 1 Mar 06:00 – 10:00");
        page.set("chain", "1000");
        page.expect(".details", "Why order X999 ends when it does", "X999/rotor", "X999/casing Mon 1 Mar 06:00");
    }

    @Test
    void namesStayTextOnEveryScreen() throws IOException {
        String quoted = '"' + MARKUP + '"';
        simulate(PUMPS.replace("Pumps", quoted).replace("id: A", "id: " + quoted));
        page.expect(".trail", MARKUP);
        page.expect(".orders", MARKUP);
        page.click("What if");
        page.click("Move a due date");
        page.set("due", "2027-03-01T11:00");
        page.click("Add this change");
        page.expect(".changes", MARKUP);
        page.click("Run and compare");
        page.expect(".order-shifts", MARKUP);
        page.expect(".input-changes", MARKUP);
        page.expect(".sidebar", MARKUP);
        assertThat(page.browser().findElements(By.cssSelector("body script, main img, .scenarios img")))
                .isEmpty();
    }

    @Test
    void aRuleDroppedIntoTheDeployFolderAppearsWithoutAReload() throws IOException {
        page.choose(file("pumps.yaml", PUMPS));
        page.click("Simulate one rule");
        page.set("rule", "EDD");
        sbop.deploy("mine.jar", new PluginJar("MINE", Plugins.Longest.class).bytes());
        page.find("[name=rule] [value=MINE]");
        assertThat(page.find("[name=rule]").getDomProperty("value")).isEqualTo("EDD");
        page.set("rule", "MINE");
        page.find(".run-form [type=submit]").click();
        page.expect("main", "Simulation with MINE", "The plan costs 480.00.");
    }

    @Test
    void csvFilesMakeOneScenarioWhichGetsVersionsDownloadsAndAnEnd() throws IOException {
        page.choose(
                file("settings.csv", "name,start\nPümps in tables,2027-03-01 06:00\n"),
                file("activities.csv", "product,id,duration,colour\npump,casing,4h,red\n"),
                file("orders.csv", "id,product\nA,pump\n"));
        page.expect("h1", "Pümps in tables");
        page.expect(".reading-notes", "colour");
        page.choose(file("second.yaml", PUMPS.replace("Pumps", "Pümps again")));
        page.expect(".screen-head", "Version 2 of 2", "2 orders");

        Path downloads = downloadInto("downloads");
        page.click("Download");
        page.click("JSON");
        eventually(() -> assertThat(downloads.resolve("second.json")).content().contains("\"Pümps again\""));

        page.click("Delete");
        page.click("Keep it");
        page.expect(".sidebar", "Pümps again");
        String scenario = page.browser().getCurrentUrl();
        eventually(() -> assertThat(page.text("dialog")).isEmpty());
        page.click("Delete");
        page.expect("dialog", "Pümps again");
        page.click("Delete");
        page.expect("h1", "What do you want to plan?");
        eventually(() -> assertThat(page.text(".sidebar")).doesNotContain("Pümps"));
        page.browser().get(scenario);
        page.expect("h1", "It is not here");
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

    @Test
    void aWrongTokenIsAskedForAgainAndAReadOnlyOneChangesNothing() throws Exception {
        simulate(PUMPS);
        String reader = sbop.run("token", "--read-only", "wall").withStatus(0).out();
        page.click("Sign out");
        page.find("[name=token]").sendKeys("wrong", Keys.ENTER);
        page.expect(".problem", "does not accept this token");
        page.find("[name=token]").sendKeys(reader.strip(), Keys.ENTER);
        page.expect("h1", "The plan costs 480.00.");
        assertThat(page.text(".screen-head")).contains("Download").doesNotContain("Delete", "What if");
        page.find(".trail a").click();
        page.expect(".runs", "Simulation with LFT", "Done");
        assertThat(page.text("body")).contains("Read-only").doesNotContain("Start optimizing", "New scenario");
    }

    @Test
    void thePageAndItsRunGoOnAfterTheServerIsKilled() throws Exception {
        page.find("[data-key='hall.yaml']").click();
        page.set("time", "600");
        page.click("Start optimizing");
        page.expect(".live", "Best cost so far");
        server.process().destroyForcibly().waitFor();
        page.expect(".connection", "does not answer");
        serve(URI.create(address).getPort());
        page.expect(".live", "resumed after the server stopped");
        eventually(() -> assertThat(page.text(".connection")).isEmpty());
        page.click("Stop and keep");
        page.expect("h1", "The plan costs");
    }
}
