package org.sbop.formats.hall.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Resource;
import org.sbop.formats.schema.Column;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Reads one row of {@code resources}. */
public final class ResourceRows {
    public static final int MOST_UNITS = 100_000;

    private ResourceRows() {}

    static Resource read(Row row, String id) {
        boolean renewable = row.get(Column.RENEWABLE, true);
        boolean perOrder = row.get(Column.SCOPE) == Column.Scope.ORDER;
        if (!renewable) {
            forbid(
                    row,
                    "a budget ('renewable: false')",
                    List.of(
                            Column.CALENDAR,
                            Column.SUBCONTRACTORS,
                            Column.RATE,
                            Column.OVERTIME_RATE,
                            Column.SPECIAL_RATE,
                            Column.IDLE_RATE,
                            Column.LEASE_RATE,
                            Column.MTBF,
                            Column.MTTR));
        } else {
            Stream.of(Column.COUNT, Column.POOL, Column.MAX, Column.SUBCONTRACTORS)
                    .filter(column -> row.get(column, 0) > MOST_UNITS)
                    .forEach(column -> row.reject(column, "is too many units", "Give at most " + MOST_UNITS + "."));
        }
        if (perOrder) {
            forbid(
                    row,
                    "a resource with 'scope: order'",
                    List.of(Column.CALENDAR, Column.SUBCONTRACTORS, Column.IDLE_RATE, Column.MTBF, Column.MTTR));
        }
        int count = row.get(Column.COUNT, 1);
        if (!row.unsure(Column.COUNT)) {
            checkRoom(row, count, renewable && !perOrder);
        }
        int pool = row.get(Column.POOL, count);
        double rate = row.get(Column.RATE, 0.0);
        return Resource.builder(id)
                .count(count)
                .calendar(row.get(Column.CALENDAR))
                .skills(skills(row, id, renewable && !perOrder))
                .min(row.get(Column.MIN, count))
                .pool(pool)
                .max(row.get(Column.MAX, pool))
                .subcontractors(row.get(Column.SUBCONTRACTORS, 0))
                .rates(new Resource.Rates(
                        rate,
                        row.get(Column.OVERTIME_RATE, rate),
                        row.get(Column.SPECIAL_RATE, rate),
                        row.get(Column.IDLE_RATE, 0.0),
                        row.get(Column.LEASE_RATE, 0.0)))
                .renewable(renewable)
                .perOrder(perOrder)
                .breakdowns(renewable && !perOrder ? breakdowns(row) : null)
                .build();
    }

    private static void forbid(Row row, String kind, List<Column<?>> columns) {
        for (Column<?> column : columns) {
            Object value = row.get(column);
            if (value != null && !(value instanceof Number number && number.doubleValue() == 0)) {
                row.reject(column, "does not apply to " + kind, "Remove it.");
            }
        }
    }

    private static void checkRoom(Row row, int count, boolean ordinary) {
        String order = "Keep min <= count <= pool <= max.";
        if (!ordinary) {
            Stream.of(Column.MIN, Column.POOL, Column.MAX)
                    .filter(column -> row.get(column, count) != count)
                    .forEach(column -> row.reject(
                            column, "cannot move the count of a budget or a per-order resource", "Remove it."));
        }
        if (row.get(Column.MIN, count) > count) {
            row.reject(Column.MIN, "is above the count, " + count, order);
        }
        if (row.get(Column.POOL, count) < count) {
            row.reject(Column.POOL, "is below the count, " + count, order);
        }
        int pool = row.get(Column.POOL, count);
        if (row.get(Column.MAX, pool) < pool) {
            row.reject(Column.MAX, "is below the " + (pool > count ? "pool, " : "count, ") + pool, order);
        }
    }

    private static Map<String, Double> skills(Row row, String id, boolean ordinary) {
        Map<String, Double> skills = new LinkedHashMap<>();
        skills.put(id, 1.0);
        skills.putAll(row.get(Column.SKILLS, Map.of()));
        if (skills.getOrDefault(id, 1.0) < 1) {
            row.reject(
                    Column.SKILLS,
                    "lowers the level of " + Faults.quote(id) + ", the resource's own id",
                    "That is always 1; give the skill another name.");
        } else if (!ordinary && skills.size() > 1) {
            row.reject(
                    Column.SKILLS,
                    "does not apply to a budget or a per-order resource",
                    "Remove it, and let activities need " + Faults.quote(id) + ".");
        }
        return skills;
    }

    public static Resource.@Nullable Breakdowns breakdowns(Row row) {
        Integer between = row.get(Column.MTBF);
        Integer repair = row.get(Column.MTTR);
        if (between != null && row.lacks(Column.MTTR)) {
            row.reject(Column.MTBF, "has no 'mttr' beside it", "Add the mean time to repair.");
        } else if (repair != null && row.lacks(Column.MTBF)) {
            row.reject(Column.MTTR, "has no 'mtbf' beside it", "Add the mean time between failures.");
        }
        Stream.of(Column.MTBF, Column.MTTR)
                .filter(column -> row.get(column, 1) == 0)
                .forEach(column -> row.reject(
                        column, "is no time at all", "Give a mean time above 0, or leave out 'mtbf' and 'mttr'."));
        return between == null || repair == null ? null : new Resource.Breakdowns(between, repair);
    }
}
