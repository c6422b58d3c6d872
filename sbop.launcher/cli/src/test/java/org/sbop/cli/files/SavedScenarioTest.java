package org.sbop.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SavedScenarioTest {
    @TempDir
    Path folder;

    private boolean isScenario(String part, String content) throws IOException {
        Path file = folder.resolve("packed");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(part));
            zip.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return SavedScenario.isAt(file);
    }

    @Test
    void aScenarioIsKnownByItsSettings() throws IOException {
        assertThat(isScenario("xl/workbook.xml", "<sheets><sheet sheetId=\"1\" name=\"Settings\"/></sheets>"))
                .isTrue();
        assertThat(isScenario("My hall/settings.csv", "")).isTrue();
        Files.writeString(folder.resolve("hall-Settings.csv"), "");
        assertThat(SavedScenario.isAt(folder)).isTrue();
    }

    @Test
    void exportsAndOtherFilesAreNone() throws IOException {
        assertThat(isScenario("xl/workbook.xml", "<sheets><sheet name=\"Summary\"/></sheets>"))
                .isFalse();
        assertThat(isScenario("summary.csv", "")).isFalse();
        assertThat(SavedScenario.isAt(Files.writeString(folder.resolve("plan.csv"), "a,b")))
                .isFalse();
        assertThat(SavedScenario.isAt(folder.resolve("new.xlsx"))).isFalse();
        assertThat(SavedScenario.isAt(folder)).isFalse();
    }

    @Test
    void aScenarioReadsFromTheFilesThatHaveItsTablesNames() throws IOException {
        Path table = folder.resolve("hall-Settings.csv");
        assertThat(SavedScenario.readsFrom(table, List.of()))
                .as("no scenario is there")
                .isFalse();
        Files.writeString(table, "sbop,1");
        assertThat(SavedScenario.readsFrom(table, List.of())).isTrue();
        assertThat(SavedScenario.readsFrom(folder.resolve("plan.csv"), List.of()))
                .isFalse();
    }

    @Test
    void aProjectFileIsAScenarioUnlessSbopWroteIt() throws IOException {
        Path file = folder.resolve("plan.xml");
        assertThat(SavedScenario.isAt(
                        Files.writeString(file, "<Project><Author>Planning</Author>", StandardCharsets.UTF_16)))
                .isTrue();
        assertThat(SavedScenario.isAt(Files.writeString(file, "<Project><Author>SBOP</Author>")))
                .isFalse();
    }
}
