package org.sbop.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.store.Ending;
import org.sbop.api.store.Standing;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoreException;
import org.sbop.api.store.StoredRun;

/** Fills a small file system, which only this test's own process sees. */
class FullDiskTest {
    private static final String MOUNT = "mount -t tmpfs -o size=40m sbop \"$0\" && exec \"$@\"";

    @Test
    @Timeout(120)
    void aFullDiskGivesAClearErrorAndNoDamage(@TempDir Path disk) throws Exception {
        Assumptions.assumeTrue(
                canMount(disk), "The full-disk test was skipped: it needs Linux, with the right to use 'unshare -rm'.");
        Process process = onSmallDisk(disk, Samples.java(FullDiskTest.class.getName(), disk.toString()));
        try {
            assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .isEqualTo("whole\n");
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private static boolean canMount(Path disk) throws InterruptedException {
        try {
            return onSmallDisk(disk, List.of("true")).waitFor() == 0;
        } catch (IOException noUnshare) {
            return false;
        }
    }

    private static Process onSmallDisk(Path disk, List<String> command) throws IOException {
        List<String> all = new ArrayList<>(List.of("unshare", "-rm", "sh", "-c", MOUNT, disk.toString()));
        all.addAll(command);
        return new ProcessBuilder(all).redirectErrorStream(true).start();
    }

    public static void main(String[] arguments) throws Exception {
        Path disk = Path.of(arguments[0]);
        Path ballast = disk.resolve("ballast");
        List<String> acknowledged = new ArrayList<>();
        try (DerbyStore store = new DerbyStore(disk)) {
            leave(ballast, 300_000);
            assertFull(store::open);
            Files.delete(ballast);
            acknowledged.add(add(store, 0));
            String run = Samples.queue(store, acknowledged.get(0));

            leave(ballast, 4 << 20);
            assertFull(() -> add(store, 1));
            assertFull(() -> store.end(run, Samples.done(1)));
            assertWhole(store, acknowledged);
            assertThat(store.end(run, Ending.of(StoredRun.State.FAILED, Standing.NONE)))
                    .isPresent();
            Files.delete(ballast);
        }
        // Without the reserve, Derby itself meets the end of the disk, as when another program fills it just then.
        try (DerbyStore store = new DerbyStore(disk, new Migrations(Migrations.SCRIPTS), 0)) {
            store.open();
            for (int room : List.of(0, 700_000, 2_500_000)) {
                leave(ballast, room);
                assertFull(() -> {
                    while (acknowledged.size() < 1000) {
                        acknowledged.add(add(store, acknowledged.size()));
                    }
                });
                assertFull(() -> store.addScenario(Samples.upload("large", Samples.noise(0, 6 << 20))));
                Files.delete(ballast);
                acknowledged.add(add(store, acknowledged.size()));
                assertWhole(store, acknowledged);
            }
        }
        try (DerbyStore store = new DerbyStore(disk)) {
            assertWhole(store, acknowledged);
            assertThat(Samples.query(store, "VALUES SYSCS_UTIL.SYSCS_CHECK_TABLE('STORE', 'CONTENT')"))
                    .containsExactly("1");
        }
        System.out.println("whole");
    }

    private static String add(Store store, int number) {
        return store.addScenario(Samples.upload("small", Samples.noise(number, 200_000)))
                .id();
    }

    private static void leave(Path ballast, int room) throws IOException {
        Files.write(ballast, new byte[(int) ballast.getParent().toFile().getUsableSpace() - room]);
    }

    private static void assertFull(Runnable call) {
        assertThatThrownBy(call::run)
                .hasMessageContaining("is full. What was stored before is safe.")
                .extracting("reason")
                .isEqualTo(StoreException.Reason.FULL);
    }

    private static void assertWhole(Store store, List<String> acknowledged) throws IOException {
        for (int i = 0; i < acknowledged.size(); i++) {
            assertThat(Arrays.equals(
                            store.file(acknowledged.get(i), 1).orElseThrow().bytes(), Samples.noise(i, 200_000)))
                    .isTrue();
        }
    }
}
