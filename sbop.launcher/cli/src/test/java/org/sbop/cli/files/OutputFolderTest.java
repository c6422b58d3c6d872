package org.sbop.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.model.BadInputException;

class OutputFolderTest {
    @TempDir
    Path parent;

    private static BinaryContent zip(String content, String... names) {
        return out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content.getBytes(StandardCharsets.UTF_8));
            }
            zip.finish();
        };
    }

    @Test
    void removesItsOwnStaleFilesAndNoOthers() throws IOException {
        Path folder = parent.resolve("team");
        new OutputFolder("--export", folder).write(zip("old", "ann.ics", "bo.ics"));
        Files.writeString(folder.resolve("mine.ics"), "mine");

        new OutputFolder("--export", folder).write(zip("new", "ann.ics"));

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("ann.ics", "mine.ics", ".sbop-files");
        assertThat(folder.resolve("ann.ics")).hasContent("new");
        assertThatThrownBy(() -> new OutputFolder("--export", folder).write(zip("newer", "ann.ics", "mine.ics")))
                .hasMessageContaining("'mine.ics', which SBOP did not write");
        assertThat(folder.resolve("mine.ics")).hasContent("mine");
    }

    @Test
    void aFailedWriteLeavesTheFolderAsItWas() throws IOException {
        Path folder = parent.resolve("plan");
        OutputFolder output = new OutputFolder("--export", folder);
        output.write(zip("old", "a.csv"));
        Files.createDirectory(folder.resolve("b.csv"));
        BinaryContent broken = out -> {
            throw new IOException("No space left on device");
        };

        for (BinaryContent content : List.of(broken, zip("new", "a.csv", "b.csv"), zip("new", "a.csv", "../c.csv"))) {
            assertThatThrownBy(() -> output.write(content)).isInstanceOf(BadInputException.class);
            assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "b.csv", ".sbop-files");
            assertThat(folder.resolve("a.csv")).hasContent("old");
        }
        assertThat(parent.toFile().list()).containsExactly("plan");
    }

    @Test
    void refusesTheFolderOfTheScenario() throws IOException {
        Path orders = Files.writeString(parent.resolve("orders.csv"), "");
        assertThatThrownBy(() -> new OutputFolder("--export", parent).check(List.of(orders)))
                .hasMessageContaining("could overwrite");
    }
}
