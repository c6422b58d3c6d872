package org.sbop.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.api.store.Ending;
import org.sbop.api.store.StoreException;
import org.sbop.api.store.StoredRun;
import org.sbop.api.store.StoredScenario;

/**
 * The latest schedule of each scenario, as SQL tables. One is written as a hidden draft in short transactions, so that it
 * holds nobody up, and is shown by the transaction that ends its run. Hidden ones are deleted in the background.
 */
final class Schedules implements AutoCloseable {
    /** Well below the 5,000 locks at which Derby locks a whole table. */
    private static final int ROWS_AT_ONCE = 4000;

    private static final int NUMBERS_AT_ONCE = 500;
    private static final int BYTES_PER_ROW = 200;

    private final Database database;
    private final Set<String> drafts = ConcurrentHashMap.newKeySet();
    private final AtomicInteger boots = new AtomicInteger();
    private final AtomicBoolean sweepDue = new AtomicBoolean();
    private final ExecutorService sweeper = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "sbop-store-sweeper");
        thread.setDaemon(true);
        return thread;
    });

    Schedules(Database database) {
        this.database = database;
        database.onBoot(boots::incrementAndGet);
    }

    /** Writes a draft, and gives its id to {@code ending}, which may {@link #show} it. */
    <T> T draft(StoredRun run, Ending.Answer answer, Function<String, T> ending) {
        String id = Ids.next();
        drafts.add(id);
        try {
            begin(id, run, answer.hall().map(Result::scenario).orElse(null));
            Batch batch = new Batch();
            ScheduleRows rows = new ScheduleRows(id, batch::add);
            answer.hall().ifPresent(rows::add);
            answer.study().ifPresent(rows::add);
            batch.flush();
            return ending.apply(id);
        } finally {
            drafts.remove(id);
            sweepSoon();
        }
    }

    private void begin(String id, StoredRun run, @Nullable Scenario hall) {
        database.needRoom(0);
        String zone = hall == null ? null : hall.zone().getId();
        Instant start = hall == null ? null : ScheduleRows.wallClock(hall, 0);
        database.write(sql -> {
            // The scenario may have been deleted just now. The sweeper needs this row even so.
            Optional<StoredScenario> version = Scenarios.version(sql, run.scenario(), run.version());
            return sql.update(
                    "INSERT INTO store.schedule VALUES (?, ?, ?, ?, ?, ?, ?, ?, FALSE)",
                    id,
                    run.scenario(),
                    run.version(),
                    run.id(),
                    version.map(StoredScenario::name).orElse(""),
                    version.map(StoredScenario::kind).orElse(""),
                    zone,
                    start);
        });
    }

    static void show(Sql sql, String scenario, String id) throws SQLException {
        hide(sql, scenario);
        sql.update("UPDATE store.schedule SET shown = TRUE WHERE id = ?", id);
    }

    static void hide(Sql sql, String scenario) throws SQLException {
        sql.update("UPDATE store.schedule SET shown = FALSE WHERE scenario = ? AND shown", scenario);
    }

    static void hideOfRun(Sql sql, String scenario, String run) throws SQLException {
        sql.update("UPDATE store.schedule SET shown = FALSE WHERE scenario = ? AND run = ?", scenario, run);
    }

    synchronized void sweepSoon() {
        if (!sweeper.isShutdown() && !sweepDue.getAndSet(true)) {
            sweeper.execute(this::sweep);
        }
    }

    private void sweep() {
        sweepDue.set(false);
        try {
            // A restore can bring back a schedule that was hidden, so a sweep holds for one boot of the database.
            int boot = database.whileOpen(folder -> boots.get());
            // In a writer's turn, no draft can be shown between the query and the look at the drafts.
            List<String> hidden = database.write(
                    sql -> sql.list("SELECT id FROM store.schedule WHERE NOT shown", row -> row.getString(1)).stream()
                            .filter(id -> !drafts.contains(id))
                            .toList());
            for (String id : hidden) {
                if (ScheduleRows.TABLES.stream().allMatch(table -> clear(table, id, boot))) {
                    database.write(
                            sql -> boots.get() != boot ? 0 : sql.update("DELETE FROM store.schedule WHERE id = ?", id));
                }
            }
        } catch (StoreException postponed) {
            // Nobody sees these rows, and the next sweep finds them again.
        }
    }

    /** False if the store is closing. */
    private boolean clear(String table, String id, int boot) {
        String highest = "SELECT nr FROM " + table + " WHERE schedule = ? ORDER BY nr DESC FETCH FIRST ROW ONLY";
        int last = database.transact(sql -> sql.first(highest, row -> row.getInt(1), id))
                .orElse(0);
        for (int done = 0; done < last && !sweeper.isShutdown(); done += NUMBERS_AT_ONCE) {
            int from = done;
            database.needRoom(0);
            database.transact(sql -> boots.get() != boot
                    ? 0
                    : sql.update(
                            "DELETE FROM " + table + " WHERE schedule = ? AND nr > ? AND nr <= ?",
                            id,
                            from,
                            from + NUMBERS_AT_ONCE));
        }
        return !sweeper.isShutdown();
    }

    @Override
    public void close() {
        synchronized (this) {
            sweeper.shutdown();
        }
        try {
            sweeper.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Batch {
        private final Map<String, List<List<@Nullable Object>>> byTable = new LinkedHashMap<>();
        private int size;

        void add(String table, List<@Nullable Object> row) {
            byTable.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
            if (++size == ROWS_AT_ONCE) {
                flush();
            }
        }

        void flush() {
            database.needRoom((long) size * BYTES_PER_ROW);
            database.transact(sql -> {
                for (Map.Entry<String, List<List<@Nullable Object>>> table : byTable.entrySet()) {
                    sql.insert(table.getKey(), table.getValue());
                }
                return size;
            });
            byTable.clear();
            size = 0;
        }
    }
}
