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
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.sbop.plugins.PluginJar;
import org.sbop.plugins.Plugins;

/** Uploading, running and reading on the web page. */
class WebPageTest extends ServedPage {
    private static final String MARKUP = "<script>alert(1)</script><img src=x>";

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
