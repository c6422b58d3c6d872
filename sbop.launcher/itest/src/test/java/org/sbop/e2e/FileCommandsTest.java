package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** init, convert and validate, as processes. */
class FileCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aTemplateBecomesAFolderThatSimulatesTheSame() throws Exception {
        Sbop sbop = new Sbop(folder);
        Path csv = Files.createDirectory(folder.resolve("csv"));
        Files.writeString(csv.resolve("Pins.csv"), "order,activity\nold,old\n");
        Files.writeString(csv.resolve("customers.csv"), "name\nA\n");

        sbop.run("init", "hall.xlsx").withStatus(0);
        assertThat(sbop.run("init", "hall.xlsx").withStatus(2).err()).contains("--force");
        assertThat(sbop.run("convert", "hall.xlsx", "csv/").withStatus(2).err()).contains("holds no scenario");
        Files.writeString(csv.resolve("settings.csv"), "start,2027-01-01\n");
        sbop.run("convert", "hall.xlsx", "csv/").withStatus(0);
        Sbop.Ended simulated = sbop.run("simulate", "csv", "--json").withStatus(0);

        assertThat(simulated.json("cost"))
                .isEqualTo(sbop.run("simulate", Sbop.HALL, "--json").json("cost"));
        assertThat(simulated.err()).contains("Note: csv/customers.csv: There is no table 'customers'.");
    }

    @Test
    void aFailedWriteLeavesTheOldFileWhole() throws Exception {
        Files.writeString(
                folder.resolve("long.yaml"),
                Files.readString(Path.of(Sbop.HALL)).replace("W-302", "W".repeat(40_000)));
        Path old = Files.writeString(folder.resolve("old.xlsx"), "old");

        assertThat(new Sbop(folder)
                        .run("convert", "long.yaml", "old.xlsx")
                        .withStatus(2)
                        .err())
                .contains("32767 characters");
        assertThat(old).hasContent("old");
    }

    @Test
    void validateGivesItsVerdictAsJson() throws Exception {
        Sbop sbop = new Sbop(folder);
        assertThat(sbop.run("validate", Sbop.HALL, "--json").withStatus(0).number("rows.orders"))
                .isEqualTo(9);

        Sbop.Ended refused = sbop.run("validate", Sbop.scenario("too-few-welders.yaml"), "--json")
                .withStatus(2);
        assertThat(refused.json("valid")).isEqualTo(false);
        assertThat(refused.json("faults[0].problem")).asString().contains("can never run");
    }
}
