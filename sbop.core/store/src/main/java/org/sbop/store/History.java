package org.sbop.store;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Search;
import org.sbop.api.store.Page;

/** The cycles of runs. Their measures are held as a form's fields: {@code slack=1.5&utilization%3Afitters=0.8}. */
final class History {
    private History() {}

    static void add(Sql sql, String run, List<Search.Cycle> cycles) throws SQLException {
        for (Search.Cycle cycle : cycles) {
            String measures = cycle.measures().entrySet().stream()
                    .map(measure ->
                            URLEncoder.encode(measure.getKey(), StandardCharsets.UTF_8) + "=" + measure.getValue())
                    .collect(Collectors.joining("&"));
            Levels levels = cycle.levels();
            @Nullable
            Object[] values = {
                cycle.evaluations(),
                cycle.value(),
                levels == null ? null : levels.hoursLate(),
                levels == null ? null : levels.objective(),
                measures,
                run,
                cycle.number()
            };
            String replace =
                    "UPDATE store.run_cycle SET evaluations = ?, best_value = ?, hours_late = ?, objective = ?,"
                            + " measures = ? WHERE run = ? AND number = ?";
            if (sql.update(replace, values) == 0) {
                sql.update(
                        "INSERT INTO store.run_cycle (evaluations, best_value, hours_late, objective, measures, run, number)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?)",
                        values);
            }
        }
    }

    static Page<Search.Cycle> page(Sql sql, String run, int offset, int limit) throws SQLException {
        if (!Ids.wellFormed(run)) {
            return new Page<>(List.of(), 0);
        }
        return sql.page("store.run_cycle WHERE run = ?", List.of(run), "number", History::read, offset, limit);
    }

    static void delete(Sql sql, String run) throws SQLException {
        sql.update("DELETE FROM store.run_cycle WHERE run = ?", run);
    }

    private static Search.Cycle read(ResultSet row) throws SQLException {
        int number = row.getInt("number");
        long evaluations = row.getLong("evaluations");
        double value = Objects.requireNonNullElse(row.getObject("best_value", Double.class), Double.POSITIVE_INFINITY);
        Double hoursLate = row.getObject("hours_late", Double.class);
        Double objective = row.getObject("objective", Double.class);
        Levels levels =
                hoursLate == null ? null : new Levels(hoursLate, Objects.requireNonNullElse(objective, Double.NaN));
        Map<String, Double> measures = new LinkedHashMap<>();
        for (String field : row.getString("measures").split("&", -1)) {
            int sign = field.indexOf('=');
            if (sign >= 0) {
                measures.put(
                        URLDecoder.decode(field.substring(0, sign), StandardCharsets.UTF_8),
                        Double.valueOf(field.substring(sign + 1)));
            }
        }
        return new Search.Cycle(number, evaluations, value, measures, levels);
    }
}
