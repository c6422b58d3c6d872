package org.sbop.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.result.Search;
import org.sbop.api.store.Ending;
import org.sbop.api.store.Page;
import org.sbop.api.store.Standing;
import org.sbop.api.store.StoredRun;

/** The runs. Those that were used last are also in memory, as they were committed, so a status needs no database. */
final class Runs {
    private static final int REMEMBERED = 2000;

    private final Database database;
    private final Map<String, StoredRun> recent = Collections.synchronizedMap(new Recent());

    Runs(Database database) {
        this.database = database;
        database.onBoot(this::forget);
    }

    void forget() {
        recent.clear();
    }

    Optional<StoredRun> add(
            String scenario, int version, StoredRun.Action action, String request, Map<String, byte[]> attachments) {
        Map<String, byte[]> packed = new HashMap<>();
        attachments.forEach((name, bytes) -> packed.put(Contents.attachment(name), Contents.pack(bytes)));
        database.needRoom(
                packed.values().stream().mapToLong(bytes -> bytes.length).sum());
        return database.write(sql -> {
            if (Scenarios.version(sql, scenario, version).isEmpty()) {
                return Optional.empty();
            }
            String id = Ids.next();
            for (Map.Entry<String, byte[]> attachment : packed.entrySet()) {
                Contents.put(sql, id, attachment.getKey(), attachment.getValue());
            }
            sql.enterCatalogue();
            sql.update(
                    "INSERT INTO store.run (id, scenario, version, action, request, state, created) VALUES (?, ?, ?, ?, ?, 'QUEUED', ?)",
                    id,
                    scenario,
                    version,
                    action.name(),
                    Sql.whole(request),
                    now());
            return remember(sql, id);
        });
    }

    Optional<StoredRun> get(String id) {
        StoredRun known = recent.get(id);
        return known != null ? Optional.of(known) : database.readCatalogue(sql -> remember(sql, id));
    }

    Page<StoredRun> list(@Nullable String scenario, Set<StoredRun.State> states, int offset, int limit) {
        StringBuilder rows = new StringBuilder("store.run WHERE TRUE");
        List<Object> values = new ArrayList<>();
        if (scenario != null) {
            rows.append(" AND scenario = ?");
            values.add(Ids.wellFormed(scenario) ? scenario : "");
        }
        if (!states.isEmpty()) {
            rows.append(" AND state IN (").append(Sql.marks(states.size())).append(')');
            states.forEach(state -> values.add(state.name()));
        }
        return database.readCatalogue(
                sql -> sql.page(rows.toString(), values, "serial DESC", Runs::read, offset, limit));
    }

    Optional<StoredRun> start(String id) {
        database.needRoom(0);
        return database.write(sql -> {
            if (!open(sql, id)) {
                return Optional.empty();
            }
            sql.enterCatalogue();
            sql.update(
                    "UPDATE store.run SET state = 'RUNNING', attempts = attempts + 1, started = COALESCE(started, ?) WHERE id = ?",
                    now(),
                    id);
            return remember(sql, id);
        });
    }

    boolean advance(String id, Standing standing, List<Search.Cycle> cycles, byte @Nullable [] result) {
        byte[] packed = result == null ? null : Contents.pack(result);
        database.needRoom(packed == null ? 0 : packed.length);
        return database.write(sql -> {
            if (!open(sql, id)) {
                return false;
            }
            advance(sql, id, standing, cycles, packed);
            return remember(sql, id).isPresent();
        });
    }

    private static void advance(
            Sql sql, String id, Standing standing, List<Search.Cycle> cycles, byte @Nullable [] packed)
            throws SQLException {
        History.add(sql, id, cycles);
        if (packed != null) {
            Contents.put(sql, id, Contents.RESULT, packed);
        }
        sql.enterCatalogue();
        sql.update(
                "UPDATE store.run SET best_value = ?, evaluations = ?, seconds = ?, details = ?,"
                        + " has_result = (has_result OR CAST(? AS BOOLEAN)) WHERE id = ?",
                standing.value(),
                standing.evaluations(),
                standing.seconds(),
                Sql.whole(standing.details()),
                packed != null,
                id);
    }

    /** @param schedule the draft that is shown from now on, if there is one */
    Optional<StoredRun> end(StoredRun run, Ending ending, @Nullable String schedule) {
        Ending.Answer answer = ending.answer();
        byte[] packed = answer == null ? null : Contents.pack(answer.json());
        // A bare ending may use the reserve, so that a run can still be cancelled, or fail for want of room.
        if (packed != null) {
            database.needRoom(packed.length);
        }
        return database.write(sql -> {
            if (!open(sql, run.id())) {
                return Optional.empty();
            }
            if (schedule != null) {
                Schedules.show(sql, run.scenario(), schedule);
            }
            advance(sql, run.id(), ending.standing(), ending.cycles(), packed);
            sql.update(
                    "UPDATE store.run SET state = ?, ended = ?, error = ? WHERE id = ?",
                    ending.state().name(),
                    now(),
                    ending.error(),
                    run.id());
            return remember(sql, run.id());
        });
    }

    boolean delete(String id) {
        return database.write(sql -> {
            Optional<StoredRun> run = find(sql, id);
            if (run.isPresent()) {
                Schedules.hideOfRun(sql, run.get().scenario(), id);
                delete(sql, List.of(id));
            }
            return run.isPresent();
        });
    }

    boolean deleteWithScenario(String scenario) {
        return database.write(sql -> {
            if (Scenarios.version(sql, scenario, 1).isEmpty()) {
                return false;
            }
            Schedules.hide(sql, scenario);
            Contents.delete(sql, scenario);
            delete(sql, sql.list("SELECT id FROM store.run WHERE scenario = ?", row -> row.getString(1), scenario));
            return sql.update("DELETE FROM store.scenario_version WHERE scenario = ?", scenario) > 0;
        });
    }

    private void delete(Sql sql, List<String> ids) throws SQLException {
        for (String id : ids) {
            Contents.delete(sql, id);
            History.delete(sql, id);
        }
        sql.enterCatalogue();
        for (String id : ids) {
            sql.update("DELETE FROM store.run WHERE id = ?", id);
        }
        sql.afterCommit(() -> ids.forEach(recent::remove));
    }

    private static boolean open(Sql sql, String id) throws SQLException {
        return find(sql, id).filter(run -> !run.state().ended()).isPresent();
    }

    private Optional<StoredRun> remember(Sql sql, String id) throws SQLException {
        Optional<StoredRun> run = find(sql, id);
        sql.afterCommit(() -> run.ifPresent(found -> recent.put(id, found)));
        return run;
    }

    private static Optional<StoredRun> find(Sql sql, String id) throws SQLException {
        return Ids.wellFormed(id)
                ? sql.first("SELECT * FROM store.run WHERE id = ?", Runs::read, id)
                : Optional.empty();
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    private static StoredRun read(ResultSet row) throws SQLException {
        return new StoredRun(
                row.getString("id"),
                row.getString("scenario"),
                row.getInt("version"),
                StoredRun.Action.valueOf(row.getString("action")),
                row.getString("request"),
                StoredRun.State.valueOf(row.getString("state")),
                Objects.requireNonNull(Sql.moment(row, "created")),
                Sql.moment(row, "started"),
                Sql.moment(row, "ended"),
                row.getInt("attempts"),
                new Standing(
                        row.getObject("best_value", Double.class),
                        row.getLong("evaluations"),
                        row.getDouble("seconds"),
                        row.getString("details")),
                row.getBoolean("has_result"),
                row.getString("error"));
    }

    private static final class Recent extends LinkedHashMap<String, StoredRun> {
        private static final long serialVersionUID = 1;

        Recent() {
            super(16, 0.75f, true);
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<String, StoredRun> eldest) {
            return size() > REMEMBERED;
        }
    }
}
