package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sbop.e2e.WebPage.eventually;

import com.jayway.jsonpath.DocumentContext;
import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Lateness apart from the objective, on a server whose data release 1.0 wrote. */
class WebLevelsTest extends ServedPage {
    /** It holds one run for on-time-cost, of a hall without prices, whose plan is 2 h late. Never write it anew. */
    private static final Path BACKUP =
            Path.of("src/test/resources/release-1.0/backup.zip").toAbsolutePath();

    @BeforeAll
    static void restore() throws IOException, InterruptedException {
        assertThat(sbop.run("restore", BACKUP.toString()).status()).isZero();
    }

    private static DocumentContext get(String path) throws IOException {
        URLConnection call = URI.create(address + "api/" + path).toURL().openConnection();
        call.setRequestProperty("Authorization", "Bearer " + TOKEN);
        try (InputStream in = call.getInputStream()) {
            return JsonPath.parse(in);
        }
    }

    @Test
    void aRunOfTheFirstReleaseOpensAndShowsHoursLate() {
        page.expect(".runs", "Two frames, one welder", "1 order late");
        assertThat(page.text(".runs")).doesNotContain("000,");

        page.find(".runs tbody tr:last-child a").click();

        page.expect(".search", "Best on-time-cost: 2 h late.");
        assertThat(page.text("main")).doesNotContain("000,", "Gap");
    }

    @Test
    void aRunHasLevelsInItsStateAndItsSummary() throws Exception {
        // With one fitter, B ends 4 h late.
        Path hall = file("one-fitter.yaml", PUMPS.replace("count: 2", "count: 1"));

        Sbop.Ended run = sbop.run(
                "optimize",
                hall.toString(),
                "--objective",
                "on-time-cost",
                "--strategy",
                "genetic",
                "--time",
                "2s",
                "--server",
                address);

        assertThat(run.out()).contains("Best plan 4.0 h late in all").doesNotContain("000,", "gap");

        String path = "runs/" + get("runs").read("items[0].id");

        assertThat(get(path).read("value", Double.class)).isEqualTo(4e9 + 520);
        assertThat(get(path).<Object>read("levels")).isEqualTo(Map.of("hours_late", 4.0, "objective", 520.0));
    }

    @Test
    void theProgressLineAndTheHistoryOfARunOnTheServerHaveHoursLate() throws Exception {
        Path hall = file("overdue.yaml", Files.readString(Path.of(Sbop.HALL)).replace("due: 2027", "due: 2026"));
        Sbop.Running client = sbop.start(
                "optimize", hall.toString(), "--objective", "on-time-cost", "--time", "5m", "--server", address);
        try {
            client.awaitOnStandardError("h late in all");
            String history = "runs/" + get("runs").read("items[0].id") + "/history";
            eventually(() -> assertThat(get(history).<List<Double>>read("items[*].levels.hours_late"))
                    .isNotEmpty()
                    .allMatch(hours -> hours > 8000));
            client.signal("INT");

            assertThat(client.end().withStatus(0).err()).doesNotContain("best on-time-cost");
        } finally {
            client.process().destroyForcibly();
        }
    }

    @Test
    void aCostInTheBillionsIsNotLateness() throws IOException {
        page.choose(file(
                "dear.yaml",
                Files.readString(Path.of(Sbop.HALL))
                        .replace("overhead_rate: 8", "overhead_rate: 80000000")
                        .replaceAll("due: 2027", "due: 2028")));
        page.set("goal1", "on-time-cost");
        page.set("time", "600");
        page.click("Start optimizing");

        page.expect(".live", "Best cost so far", "Nothing is late.");
        assertThat(page.text(".best strong")).matches("\\d+(,\\d{3}){3}(\\.\\d+)?");
        page.click("Stop and keep the best");
        page.expect("h1", "No order is late.");
    }

    @Test
    void hardLimitsAreListedLikeOtherPlugIns() throws IOException {
        assertThat(get("hard-limits").<List<Object>>read("$")).isEmpty();
    }
}
