package org.sbop.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.model.BadInputException;
import org.sbop.api.store.StoreException;
import org.sbop.api.store.StoredScenario;

class BackupTest {
    @TempDir
    static Path folder;

    private static DerbyStore store;
    private static Path backup;
    private static String scenario;
    private static String run;

    @BeforeAll
    static void backUpWhileOthersWrite() throws Exception {
        store = new DerbyStore(folder.resolve("home"));
        scenario = store.addScenario(Samples.upload("kept")).id();
        run = Samples.queue(store, scenario);
        store.end(run, Samples.done(3));
        backup = folder.resolve("backup.zip");
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<?> writer = CompletableFuture.runAsync(() -> {
            while (!over.get()) {
                store.addScenario(Samples.upload("meanwhile", Samples.noise(1, 5000)));
            }
        });
        try (OutputStream out = Files.newOutputStream(backup)) {
            store.backup(out);
        } finally {
            over.set(true);
        }
        writer.get();
    }

    @AfterAll
    static void close() {
        store.close();
    }

    /** Repeated, since the deleted schedule is being swept away in the background meanwhile. */
    @RepeatedTest(4)
    void restoringBringsBackThatMoment() throws Exception {
        String later = Samples.queue(store, scenario);
        store.deleteRun(run);

        store.restore(backup);

        assertThat(store.run(later)).isEmpty();
        assertThat(store.result(run).orElseThrow()).isEqualTo(Samples.bytes("activities: 3"));
        assertThat(Samples.query(store, "SELECT COUNT(*) FROM activities")).containsExactly("3");
        for (StoredScenario found : store.scenarios(null, "meanwhile", 0, 1000).items()) {
            assertThat(store.file(found.id(), 1).orElseThrow().bytes()).isEqualTo(Samples.noise(1, 5000));
        }
        assertThat(store.run(Samples.queue(store, scenario))).isPresent();
    }

    @Test
    void aBackupMendsADamagedDatabase() throws IOException {
        Path home = folder.resolve("damaged");
        Files.writeString(Files.createDirectories(home.resolve("store/db")).resolve("service.properties"), "rubbish");
        try (DerbyStore other = new DerbyStore(home)) {
            assertThatThrownBy(other::open).isInstanceOf(StoreException.class).hasMessageContaining("restore a backup");
            other.restore(backup);
            assertThat(other.run(run)).isPresent();
        }
    }

    @Test
    void aBadBackupChangesNothing() throws IOException {
        String latest = Samples.queue(store, scenario);
        byte[] sound = Files.readAllBytes(backup);
        byte[] flipped = sound.clone();
        Arrays.fill(flipped, sound.length / 2, sound.length / 2 + 200, (byte) 1);
        Map<String, byte[]> files = Map.of(
                "text", Samples.bytes("no zip"),
                "cut", Arrays.copyOf(sound, sound.length / 2),
                "flipped", flipped,
                "unlabelled", changed(name -> name.equals(Backups.LABEL) ? null : name),
                "without-tables", changed(name -> name.contains("seg0/c") ? null : name),
                "escaping", changed(name -> name.replace("db/service.properties", "db/../../../escaped")));
        for (Map.Entry<String, byte[]> bad : files.entrySet()) {
            Path file = Files.write(folder.resolve(bad.getKey()), bad.getValue());
            assertThatThrownBy(() -> store.restore(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(file + ": This is no sound backup");
        }
        assertThatThrownBy(() -> store.restore(folder.resolve("none"))).hasMessageContaining("no such file");
        assertThat(store.run(latest)).isPresent();
        assertThat(folder.resolve("home/store/escaped")).doesNotExist();
        assertThat(folder.resolve("home/store/work")).isEmptyDirectory();
    }

    /** The backup with its entries renamed, or left out. */
    private static byte[] changed(UnaryOperator<String> rename) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(backup.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = rename.apply(entry.getName());
                if (name != null) {
                    out.putNextEntry(new ZipEntry(name));
                    zip.getInputStream(entry).transferTo(out);
                }
            }
        }
        return bytes.toByteArray();
    }
}
