package org.sbop.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignResult;
import org.sbop.api.io.Source;
import org.sbop.api.result.Search;
import org.sbop.api.store.Ending;
import org.sbop.api.store.Page;
import org.sbop.api.store.Standing;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoredRun;
import org.sbop.api.store.StoredScenario;
import org.sbop.api.store.Upload;

class StoreTest {
    @TempDir
    static Path folder;

    private static Path home;
    private static DerbyStore store;

    @BeforeAll
    static void open() {
        home = folder.resolve("Jürgen's home 100%");
        store = new DerbyStore(home);
        store.open();
    }

    @AfterAll
    static void close() {
        store.close();
    }

    private static String scenario() {
        return store.addScenario(Samples.upload("any")).id();
    }

    @Test
    void keepsEveryVersionAsItWasUploaded() throws IOException {
        String name = "<script>'); DROP TABLE run; -- \uD83D\uDE80";
        StoredScenario first = store.addScenario(Samples.upload(name, Samples.noise(1, 100_000)));
        StoredScenario second = store.addVersion(first.id(), Samples.upload("x".repeat(5000), new byte[0]))
                .orElseThrow();

        assertThat(store.versions(first.id())).containsExactly(first, second);
        assertThat(first.name()).isEqualTo(name);
        assertThat(second.version()).isEqualTo(2);
        assertThat(second.name()).hasSize(1000);
        Source file = store.file(first.id(), 1).orElseThrow();
        assertThat(file.name()).isEqualTo("plans/hall.yaml");
        assertThat(file.bytes()).isEqualTo(Samples.noise(1, 100_000));
        assertThat(store.file(first.id(), 2).orElseThrow().bytes()).isEmpty();
        assertThat(store.file(first.id(), 3)).isEmpty();
    }

    @Test
    void listsLatestVersionsByFilterAndPage() {
        StoredScenario a = store.addScenario(Samples.upload("Größe 10% a"));
        StoredScenario b = store.addScenario(new Upload(Source.of("b.yaml", "b"), "größe 10% b", "line", "{}"));
        store.addScenario(Samples.upload("Größe 100"));
        StoredScenario a2 =
                store.addVersion(a.id(), Samples.upload("Größe 10% a2")).orElseThrow();

        assertThat(store.scenarios(null, "GRÖßE 10%", 0, 10)).isEqualTo(new Page<>(List.of(a2, b), 2));
        assertThat(store.scenarios(null, "größe 10%", 1, 1)).isEqualTo(new Page<>(List.of(b), 2));
        assertThat(store.scenarios(null, "größe", 0, 0)).isEqualTo(new Page<>(List.of(), 3));
        assertThat(store.scenarios("line", "", 0, Integer.MAX_VALUE).items()).containsExactly(b);
        assertThat(store.scenarios("k".repeat(40_000), "n".repeat(40_000), 0, 1).total())
                .isZero();
    }

    @Test
    void followsARunThroughItsLife() {
        String scenario = scenario();
        StoredRun queued = store.addRun(
                        scenario, 1, StoredRun.Action.SIMULATE, "{\"seed\":3}", Map.of("plan", Samples.bytes("old")))
                .orElseThrow();
        String id = queued.id();
        assertThat(queued.standing()).isEqualTo(Standing.NONE);
        assertThat(store.attachment(id, "plan").orElseThrow()).isEqualTo(Samples.bytes("old"));
        assertThat(store.result(id)).isEmpty();

        Instant started = store.start(id).orElseThrow().started();
        Search.Cycle infeasible = new Search.Cycle(1, 10, Double.POSITIVE_INFINITY, Map.of());
        Search.Cycle measured = new Search.Cycle(2, 20, 12.5, Map.of("a=b&ü", Double.NaN, "slack", 1e-320));
        store.advance(
                id,
                Samples.HALFWAY,
                List.of(infeasible, new Search.Cycle(2, 0, 1e-320, Map.of())),
                Samples.bytes("best"));
        store.advance(id, Samples.HALFWAY, List.of(measured), null);
        StoredRun again = store.start(id).orElseThrow();
        assertThat(again)
                .extracting(StoredRun::attempts, StoredRun::started, StoredRun::standing, StoredRun::hasResult)
                .containsExactly(2, started, Samples.HALFWAY, true);
        assertThat(store.history(id, 0, 10).items()).containsExactly(infeasible, measured);
        assertThat(store.history(id, 1, 10)).isEqualTo(new Page<>(List.of(measured), 2));

        String error = "e".repeat(100_000);
        StoredRun failed = store.end(
                        id, Ending.of(StoredRun.State.FAILED, Samples.HALFWAY).withError(error))
                .orElseThrow();
        assertThat(failed.error()).isEqualTo(error);
        assertThat(store.end(id, Samples.done(1))).isEmpty();
        assertThat(store.start(id)).isEmpty();
        assertThat(store.advance(id, Standing.NONE, List.of(), Samples.bytes("late")))
                .isFalse();
        assertThat(store.result(id).orElseThrow()).isEqualTo(Samples.bytes("best"));
        assertThat(store.run(id)).contains(failed);

        String next = Samples.queue(store, scenario);
        assertThat(store.runs(scenario, Set.of(), 0, 10).items())
                .map(StoredRun::id)
                .containsExactly(next, id);
        assertThat(store.runs(scenario, Set.of(StoredRun.State.FAILED, StoredRun.State.DONE), 0, 10)
                        .items())
                .containsExactly(failed);
    }

    @Test
    void unknownIdsGiveNothing() {
        String scenario = scenario();
        for (String id : List.of("", "000000000000", scenario + " ", "' OR 1=1 --", "x".repeat(40_000))) {
            assertThat(store.versions(id)).isEmpty();
            assertThat(store.addVersion(id, Samples.upload("a"))).isEmpty();
            assertThat(store.addRun(id, 1, StoredRun.Action.OPTIMIZE, "{}", Map.of()))
                    .isEmpty();
            assertThat(store.runs(id, Set.of(), 0, 1).total()).isZero();
            assertThat(store.run(id)).isEmpty();
            assertThat(store.history(id, 0, 1).total()).isZero();
            assertThat(store.deleteRun(id) || store.deleteScenario(id)).isFalse();
        }
    }

    @Test
    void aRunsIdDeletesNoScenarioAndNothingOfTheRun() {
        String run = Samples.queue(store, scenario());
        store.end(run, Samples.done(1));
        assertThat(store.deleteScenario(run)).isFalse();
        assertThat(store.result(run)).isPresent();
    }

    @Test
    void aCallThatFailsLeavesNothing() {
        String run = Samples.queue(store, scenario());
        Standing tooLong = new Standing(1.0, 1, 1, "x".repeat(Store.TEXT_LIMIT + 1));
        assertThatThrownBy(() -> store.advance(run, tooLong, List.of(new Search.Cycle(1, 1, 1, Map.of())), new byte[1]))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(store.history(run, 0, 1).total()).isZero();
        assertThat(store.result(run)).isEmpty();
    }

    @Test
    void showsTheLatestScheduleAsTables() throws SQLException {
        String id = scenario();
        store.end(Samples.queue(store, id), Samples.done(5));
        String run = Samples.queue(store, id);
        store.end(run, Samples.done(2));

        assertThat(rows("version, run, kind, time_zone FROM schedules", id))
                .containsExactly("1|" + run + "|hall|Europe/Berlin");
        assertThat(rows(
                        "activity_nr, order_id, item_id, activity_id, mode, start_time, end_time, end_second FROM activities",
                        id))
                .containsExactlyInAnyOrder(
                        "1|G-1|frame|a0|1|2027-03-28 01:00:00.0|2027-03-28 03:00:00.0|3600",
                        "2|G-1|frame|a1|1|2027-03-28 03:00:00.0|2027-03-28 04:00:00.0|7200");
        assertThat(rows("activity_nr, segment_nr, start_second FROM segments", id))
                .containsExactlyInAnyOrder("1|1|0", "2|1|3600");
        assertThat(rows("activity_nr, skill, unit FROM crews", id)).hasSize(4).contains("2|weld|O'Neil");
        assertThat(rows("order_id, due_time, tardiness, penalty FROM orders", id))
                .containsExactlyInAnyOrder("G-1|2027-03-28 01:30:00.0|1.5|50.0", "G-2|null|0.0|0.0");
        assertThat(rows("term, amount FROM costs", id)).hasSize(8).contains("idle|20.0", "total|163.0");
        assertThat(rows("kpi, amount FROM kpis", id)).containsExactly("makespan|2.0");

        store.deleteRun(run);
        assertThat(rows("* FROM activities", id)).isEmpty();
    }

    @Test
    void showsAStudysKpisAndDesign() throws SQLException {
        String id = scenario();
        Data content = Data.EMPTY.with("stations", List.of(Map.of("a/b", "drill"), 4));
        DesignResult result = new DesignResult(
                null, new Design(Map.of("cycle_time", 42.0), content), List.of(), Data.EMPTY, null, null, List.of());
        store.end(
                Samples.queue(store, id),
                Ending.of(StoredRun.State.DONE, Standing.NONE).with(result, new byte[1]));

        assertThat(rows("kpi, amount FROM kpis", id)).containsExactly("cycle_time|42.0");
        assertThat(rows("path, amount, text FROM design_values", id))
                .containsExactlyInAnyOrder("/stations/0/a~1b|null|drill", "/stations/1|4.0|null");
    }

    private static List<String> rows(String selection, String scenario) throws SQLException {
        return Samples.query(store, "SELECT " + selection + " WHERE scenario = ?", scenario);
    }

    @Test
    void theDataSourceOnlyReads() throws SQLException {
        try (Connection connection = store.getConnection();
                Statement statement = connection.createStatement()) {
            assertThatThrownBy(() -> statement.execute("DELETE FROM store.run")).hasMessageContaining("read-only");
        }
    }

    @Test
    @Timeout(60)
    void deletingAScenarioLeavesNoRowOfIt() throws Exception {
        String id = scenario();
        String run = Samples.queue(store, id);
        store.end(run, Samples.done(1100).withCycles(List.of(new Search.Cycle(1, 1, 1, Map.of()))));
        String schedule = rows("id FROM store.schedule", id).get(0);
        assertThat(rows("COUNT(*) FROM crews", id)).containsExactly("2200");

        assertThat(store.deleteScenario(id)).isTrue();
        assertThat(store.run(run)).isEmpty();
        assertThat(store.history(run, 0, 1).total()).isZero();
        assertThat(Samples.query(store, "SELECT name FROM store.content WHERE owner IN (?, ?)", id, run))
                .isEmpty();
        while (!rows("id FROM store.schedule", id).isEmpty()) {
            Thread.sleep(20);
        }
        for (String table : ScheduleRows.TABLES) {
            assertThat(Samples.query(store, "SELECT nr FROM " + table + " WHERE schedule = ?", schedule))
                    .isEmpty();
        }
    }

    /** Another transaction holds the table, so the write cannot end before the reads have. */
    @Test
    @Timeout(30)
    void statusAndListsDoNotWaitForAWrite() throws Exception {
        for (String table : List.of("store.content", ScheduleRows.CREWS)) {
            String id = scenario();
            String run = Samples.queue(store, id);
            try (Connection blocker = store.connect();
                    Statement statement = blocker.createStatement()) {
                blocker.setAutoCommit(false);
                statement.execute("LOCK TABLE " + table + " IN SHARE MODE");
                CompletableFuture<?> ending = CompletableFuture.runAsync(() -> store.end(run, Samples.done(3)));
                while (Samples.query(store, "SELECT xid FROM SYSCS_DIAG.LOCK_TABLE WHERE state = 'WAIT'")
                        .isEmpty()) {
                    Thread.sleep(5);
                }
                assertThat(store.run(run).orElseThrow().state()).isEqualTo(StoredRun.State.QUEUED);
                assertThat(store.runs(id, Set.of(StoredRun.State.QUEUED), 0, 1).total())
                        .isOne();
                assertThat(store.scenarios(null, null, 0, 1).items().get(0).id())
                        .isEqualTo(id);
                assertThat(ending).isNotDone();
                blocker.commit();
                ending.get();
            }
            assertThat(store.run(run).orElseThrow().state()).isEqualTo(StoredRun.State.DONE);
        }
    }

    @Test
    @Timeout(50)
    void manyThreadsNeitherDeadlockNorEndARunTwice() throws Exception {
        String id = scenario();
        List<String> runs =
                Stream.generate(() -> Samples.queue(store, id)).limit(15).toList();
        AtomicInteger wins = new AtomicInteger();
        ExecutorService threads = Executors.newFixedThreadPool(6);
        List<Future<?>> work = new ArrayList<>();
        for (String run : runs) {
            for (int i = 0; i < 3; i++) {
                work.add(threads.submit(() -> {
                    store.advance(
                            run,
                            Samples.HALFWAY,
                            List.of(new Search.Cycle(1, 1, 1, Map.of())),
                            Samples.noise(1, 50_000));
                    store.result(run);
                    store.history(run, 0, 5);
                    store.runs(id, Set.of(), 0, 5);
                    store.end(run, Samples.done(20)).ifPresent(ended -> wins.incrementAndGet());
                }));
            }
        }
        threads.shutdown();
        for (Future<?> done : work) {
            done.get();
        }
        assertThat(wins).hasValue(15);
        assertThat(rows("COUNT(*) FROM activities", id)).containsExactly("20");
    }

    @Test
    void replacedResultsGiveTheirRoomBack() throws IOException {
        String run = Samples.queue(store, scenario());
        long before = Folder.size(home.resolve("store/db"));
        for (int i = 0; i < 60; i++) {
            store.advance(run, Samples.HALFWAY, List.of(), Samples.noise(i, 200_000));
        }
        assertThat(Folder.size(home.resolve("store/db")) - before).isLessThan(30 * 200_000);
    }

    @Test
    void anInterruptedThreadIsServedAndStaysInterrupted() {
        Thread.currentThread().interrupt();
        String id = scenario();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(store.versions(id)).hasSize(1);
    }

    @Test
    void aSecondStoreOnTheFolderIsRefused() {
        try (DerbyStore second = new DerbyStore(home)) {
            assertThatThrownBy(second::open).hasMessageContaining("Another process is using " + home);
        }
        assertThat(store.versions(scenario())).hasSize(1);
    }

    @Test
    void aFolderThatDerbyCannotNameIsRefused() {
        for (String name : List.of("a;create=true", "a:b")) {
            try (DerbyStore other = new DerbyStore(folder.resolve(name))) {
                assertThatThrownBy(other::open).hasMessageContaining("has a colon or semicolon");
            }
        }
    }

    @Test
    void onlyTheOwnerCanReadItsFilesAndTheLogIsAmongThem() throws IOException {
        Path root = home.resolve("store");
        assertThat(root.resolve("derby.log")).exists();
        assertThat(Path.of("derby.log")).doesNotExist();
        try (Stream<Path> top = Files.list(root)) {
            for (Path file : Stream.of(Stream.of(root), top, Folder.tree(root.resolve("db/seg0")).stream())
                    .flatMap(s -> s)
                    .toList()) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                        .as("%s", file)
                        .endsWith("------");
            }
        }
    }
}
