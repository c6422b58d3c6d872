package org.sbop.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Search;
import org.sbop.api.store.Standing;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoreException;
import org.sbop.api.store.StoredScenario;

class MigrationTest {
    private static final String SCENARIO = "aaaaaaaaaaaa";
    private static final String RUN = "bbbbbbbbbbbb";

    @TempDir
    static Path first;

    @TempDir
    Path home;

    /** Rows as the first release wrote them. Never change these: a later migration must cope with them. */
    @BeforeAll
    static void makeADatabaseOfTheFirstSchema() throws SQLException {
        Path database = first.resolve("db");
        Derby.enter(first.resolve("derby.log"));
        try {
            Derby.create(database);
            Flyway flyway = Flyway.configure()
                    .configuration(
                            new Migrations(Migrations.SCRIPTS).flyway(database).getConfiguration())
                    .target("1")
                    .load();
            flyway.migrate();
            assertThat(flyway.info().current().getChecksum())
                    .as("the checksum of V1, which is released")
                    .isEqualTo(2010197704);
            try (Connection connection = Derby.source(database).getConnection()) {
                Sql sql = new Sql(connection, new ReentrantLock());
                sql.update(
                        "INSERT INTO store.scenario_version VALUES (DEFAULT, ?, 1, TRUE, 'Hall', 'HALL', 'hall', 'a.yaml', 3, '{}', '2026-12-19 08:00:00')",
                        SCENARIO);
                sql.update(
                        "INSERT INTO store.run VALUES (DEFAULT, ?, ?, 1, 'OPTIMIZE', '{}', 'RUNNING', '2026-12-19 08:00:01', '2026-12-19 08:00:02', NULL, 1, 12.5, 300, 1.5, '{}', TRUE, NULL)",
                        RUN,
                        SCENARIO);
                sql.update("INSERT INTO store.run_cycle VALUES (?, 1, 300, 12.5, 'utilization%3Afitters=0.5')", RUN);
                byte[] abc = HexFormat.of().parseHex("1f8b08000000000000034b4c4a0600c241243503000000");
                sql.insert(
                        "store.content",
                        List.of(
                                Sql.row(SCENARIO, "version/1", abc),
                                Sql.row(RUN, "result", abc),
                                Sql.row(RUN, "attachment/plan", abc)));
            }
        } finally {
            Derby.shutDown(database);
            Derby.leave();
        }
    }

    @BeforeEach
    void copyIt() throws IOException {
        Folder.copy(
                first.resolve("db"),
                Files.createDirectory(home.resolve("store")).resolve("db"));
    }

    private DerbyStore store(String... moreScripts) {
        String[] all = Stream.concat(Stream.of(Migrations.SCRIPTS), Stream.of(moreScripts))
                .toArray(String[]::new);
        return new DerbyStore(home, new Migrations(all), Database.RESERVE);
    }

    private static void assertWhole(Store store) throws IOException {
        assertThat(store.versions(SCENARIO))
                .containsExactly(new StoredScenario(
                        SCENARIO, 1, "Hall", "hall", "a.yaml", 3, "{}", Instant.parse("2026-12-19T08:00:00Z")));
        assertThat(store.file(SCENARIO, 1).orElseThrow().bytes()).isEqualTo(Samples.bytes("abc"));
        assertThat(store.run(RUN).orElseThrow().standing()).isEqualTo(new Standing(12.5, 300, 1.5, "{}"));
        assertThat(store.result(RUN).orElseThrow()).isEqualTo(Samples.bytes("abc"));
        assertThat(store.attachment(RUN, "plan").orElseThrow()).isEqualTo(Samples.bytes("abc"));
        assertThat(store.history(RUN, 0, 9).items())
                .containsExactly(new Search.Cycle(1, 300, 12.5, Map.of("utilization:fitters", 0.5)));
    }

    @Test
    void aFailedMigrationChangesNothingAndTheFirstSchemaOpens() throws Exception {
        try (DerbyStore store = store("later", "broken")) {
            assertThatThrownBy(store::open).isInstanceOf(StoreException.class).hasMessageContaining("NO_SUCH_TABLE");
        }
        try (DerbyStore store = store()) {
            assertWhole(store);
            assertThat(store.end(RUN, Samples.done(1))).isPresent();
        }
    }

    @Test
    void aRunOfTheFirstSchemaGoesOnWithLevels() {
        Search.Cycle late = new Search.Cycle(2, 400, 2e9 + 7, Map.of(), new Levels(2, 7));
        try (DerbyStore store = store()) {
            store.advance(RUN, Standing.NONE, List.of(late), null);

            assertThat(store.history(RUN, 0, 9).items())
                    .extracting(Search.Cycle::levels)
                    .containsExactly(null, new Levels(2, 7));
        }
    }

    @Test
    void aLaterReleaseMigratesAndThisOneThenRefusesItsDatabaseAndBackup() throws Exception {
        Path backup = home.resolve("later.zip");
        try (DerbyStore store = store("later");
                OutputStream out = Files.newOutputStream(backup)) {
            assertWhole(store);
            assertThat(Samples.query(store, "SELECT id FROM store.later")).containsExactly(RUN);
            store.backup(out);
        }
        assertThat(home.resolve("store/replaced")).isDirectory();
        try (DerbyStore store = store()) {
            assertThatThrownBy(store::open).hasMessageContaining("A newer SBOP wrote these data (schema version 900)");
            assertThatThrownBy(() -> store.restore(backup)).hasMessageContaining("A newer SBOP");
        }
    }

    @Test
    void aCrashBetweenTheTwoRenamingsIsUndone() throws IOException {
        Path root = home.resolve("store");
        Files.move(root.resolve("db"), root.resolve("leaving"));
        Files.createDirectories(root.resolve("work/1/db/seg0"));
        try (DerbyStore store = store()) {
            assertWhole(store);
        }
        assertThat(root.resolve("work")).isEmptyDirectory();
    }

    @Test
    void closingEndsEveryThread() throws InterruptedException {
        try (DerbyStore store = store()) {
            store.open();
            assertThat(threads()).isNotEmpty();
        }
        for (Thread thread : threads()) {
            thread.join(5000);
        }
        assertThat(threads()).isEmpty();
    }

    private static List<Thread> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("derby.*|Timer-.*|sbop-store.*"))
                .toList();
    }
}
