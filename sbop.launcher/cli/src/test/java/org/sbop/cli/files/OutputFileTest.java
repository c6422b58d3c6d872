package org.sbop.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.model.BadInputException;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");

        assertThatThrownBy(() -> new OutputFile("--output", file).write(out -> {
                    out.write("half");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("plan.json", "No space");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void writesThroughALinkAndKeepsThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        var ownerOnly = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(file, ownerOnly);
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), file);

        new OutputFile("--output", link).write(out -> out.write("new"));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(ownerOnly);
    }

    @Test
    void recognizesATakenFileUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("hall.yaml"), "");
        Path link = Files.createSymbolicLink(folder.resolve("link"), input);
        List<Path> taken = List.of(input, folder.resolve("new.json"));

        for (Path output : List.of(link, folder.resolve("./hall.yaml"), folder.resolve("./new.json"))) {
            assertThatThrownBy(() -> new OutputFile("--report", output).check(taken))
                    .hasMessageContaining("would overwrite");
        }
    }
}
