package org.sbop.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.store.StoredRun;

@Timeout(120)
class CrashTest {
    @TempDir
    Path home;

    @Test
    void killsDuringCreationWritingAndMigrationLoseNothing() throws Exception {
        killInTheDraft(start());
        assertThat(home.resolve("store/db")).doesNotExist();

        List<String> acknowledged = new ArrayList<>();
        Process writer = start();
        try (BufferedReader lines = writer.inputReader(StandardCharsets.UTF_8)) {
            while (acknowledged.size() < 3) {
                acknowledged.add(Objects.requireNonNull(lines.readLine()));
            }
            try (DerbyStore second = new DerbyStore(home)) {
                assertThatThrownBy(second::open).hasMessageContaining("Another process is using");
            }
            acknowledged.add(Objects.requireNonNull(lines.readLine()));
        } finally {
            writer.destroyForcibly().waitFor();
        }

        killInTheDraft(start("later"));

        try (DerbyStore store = new DerbyStore(home, new Migrations(Migrations.SCRIPTS, "later"), Database.RESERVE)) {
            for (String run : acknowledged) {
                assertThat(store.run(run).orElseThrow().state()).isEqualTo(StoredRun.State.DONE);
                assertThat(store.result(run).orElseThrow()).isEqualTo(Samples.bytes("activities: 200"));
            }
            assertThat(Samples.query(store, "SELECT COUNT(*) FROM activities")).containsExactly("200");
            assertThat(Samples.query(store, "SELECT id FROM store.later")).containsAll(acknowledged);
        }
    }

    private Process start(String... scripts) throws IOException {
        List<String> command = Samples.java(EndlessWriter.class.getName(), home.toString());
        command.addAll(List.of(scripts));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** Kills the process once Derby has booted a draft. */
    private void killInTheDraft(Process process) throws InterruptedException {
        try {
            File work = home.resolve("store/work").toFile();
            while (Stream.ofNullable(work.listFiles())
                    .flatMap(Stream::of)
                    .noneMatch(draft -> new File(draft, "db/db.lck").exists())) {
                assertThat(process.isAlive()).isTrue();
                Thread.sleep(2);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
