package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The libraries behind the exports, Project files and JDBC, as they run inside the framework. */
class ExchangeTest {
    @TempDir
    Path folder;

    @Test
    void exportsEveryFormAndReadsProjectXmlAgain() throws IOException, InterruptedException {
        Sbop sbop = new Sbop(folder);
        sbop.run(
                        "simulate",
                        Sbop.HALL,
                        "-o",
                        "plan.json",
                        "--export",
                        "plan.xlsx",
                        "--export",
                        "plan/",
                        "--export=team.ics/",
                        "--export",
                        "plan.xml")
                .withStatus(0);
        assertThat(folder.resolve("plan.xlsx")).isNotEmptyFile();
        assertThat(folder.resolve("team.ics")).isDirectoryContaining("glob:**-1.ics");

        sbop.run("export", Sbop.HALL, "plan.json", "again.csv").withStatus(0);
        assertThat(folder.resolve("again.csv")).hasSameBinaryContentAs(folder.resolve("plan/activities.csv"));

        assertThat(sbop.run("compare-dates", "plan.xml").withStatus(0).out()).contains(" 0 different");

        sbop.run("export", Sbop.HALL, "plan.json", "plan.xml").withStatus(0);
        Path own = Files.writeString(
                folder.resolve("own.xml"),
                Files.readString(folder.resolve("plan.xml")).replace(">SBOP<", ">Planning<"));
        assertThat(sbop.run("export", Sbop.HALL, "plan.json", "own.xml")
                        .withStatus(2)
                        .err())
                .contains("holds a scenario");
        assertThat(own).content().contains(">Planning<");
    }

    @Test
    void refusesAnUnknownFormAndAResultThatDoesNotVerify() throws IOException, InterruptedException {
        Sbop sbop = new Sbop(folder);
        assertThat(sbop.run("optimize", Sbop.HALL, "--time", "1h", "--export", "plan.pdf")
                        .withStatus(2)
                        .err())
                .contains("'plan.pdf' does not tell the form", ".xlsx");

        String result = sbop.run("simulate", Sbop.HALL, "--json").out();
        Files.writeString(folder.resolve("plan.json"), result.replaceFirst("(\"total\" ?: ?)", "$19"));
        assertThat(sbop.run("export", Sbop.HALL, "plan.json", "plan.xlsx")
                        .withStatus(1)
                        .err())
                .contains("is not valid");
        assertThat(folder.resolve("plan.xlsx")).doesNotExist();
    }

    @Test
    void aNightlyJobReadsAndWritesADatabase() throws IOException, InterruptedException {
        Sbop sbop = new Sbop(folder);
        sbop.run("convert", Sbop.HALL, "jdbc:derby:erp;create=true").withStatus(0);
        assertThat(sbop.run("simulate", "jdbc:derby:erp").withStatus(0).err())
                .contains("Wrote run 1 to jdbc:derby:erp");
        assertThat(folder.resolve("derby.log")).doesNotExist();
    }
}
