package org.sbop.jdbc;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Data;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Exhibit;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Schema;
import org.sbop.api.model.Segment;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;

/** A result as rows of the result tables, without their keys. Empty text is NULL. */
final class ResultRows {
    private final Map<ResultTable, List<List<Object>>> rows = new EnumMap<>(ResultTable.class);

    private ResultRows(String name, String kind, String zone, @Nullable Search search, List<String> notes) {
        add(
                ResultTable.RUNS,
                LocalDateTime.now(ZoneOffset.UTC).withNano(0),
                name,
                kind,
                zone,
                search == null ? "" : search.objective(),
                search == null ? "" : search.strategy());
        notes.forEach(note -> add(ResultTable.NOTES, shortened(note)));
    }

    static ResultRows of(Result result) {
        Scenario hall = result.scenario();
        ResultRows rows =
                new ResultRows(hall.name(), Schema.HALL, hall.zone().getId(), result.search(), result.notes());
        rows.addFigures(hall, result.figures());
        result.schedule().entries().forEach(entry -> rows.addEntry(hall, entry));
        return rows;
    }

    static ResultRows of(DesignResult result, List<Exhibit> exhibits) {
        DesignScenario study = result.scenario();
        ResultRows rows = new ResultRows(study.name(), study.kind(), "", result.search(), result.notes());
        result.design().kpis().forEach((figure, amount) -> rows.add(ResultTable.FIGURES, figure, amount));
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Exhibit.Grid grid) {
                rows.addGrid(grid);
            } else if (exhibit instanceof Exhibit.Facts facts) {
                Data figures = facts.figures().with("Answer", facts.sentence());
                rows.addGrid(new Exhibit.Grid(
                        facts.title(),
                        List.copyOf(figures.values().keySet()),
                        List.of(List.copyOf(figures.values().values())),
                        false));
            }
        }
        return rows;
    }

    List<List<Object>> of(ResultTable table) {
        return rows.getOrDefault(table, List.of());
    }

    private void addFigures(Scenario hall, Figures figures) {
        figures.kpis().forEach((figure, amount) -> add(ResultTable.FIGURES, figure, amount));
        Cost cost = figures.cost();
        add(ResultTable.FIGURES, "cost_labour", cost.labour());
        add(ResultTable.FIGURES, "cost_idle", cost.idle());
        add(ResultTable.FIGURES, "cost_lease", cost.lease());
        add(ResultTable.FIGURES, "cost_admin", cost.admin());
        add(ResultTable.FIGURES, "cost_overhead", cost.overhead());
        add(ResultTable.FIGURES, "cost_penalty", cost.penalty());
        add(ResultTable.FIGURES, "cost_bonus", cost.bonus());
        add(ResultTable.FIGURES, "cost_total", cost.total());
        figures.orders()
                .forEach(order -> add(
                        ResultTable.ORDERS,
                        order.order(),
                        local(hall, order.end()),
                        order.due() == Time.NONE ? "" : local(hall, order.due()),
                        utc(hall, order.end()),
                        order.late() ? (order.end() - order.due()) / (double) Time.HOUR : 0.0,
                        order.penalty(),
                        order.bonus()));
    }

    private void addEntry(Scenario hall, Schedule.Entry entry) {
        TaskId task = entry.task();
        addTimed(
                ResultTable.ACTIVITIES,
                hall,
                entry.start(),
                entry.end(),
                task.order(),
                task.item(),
                task.activity(),
                entry.mode() + 1);
        for (Segment segment : entry.segments()) {
            segment.crew()
                    .bySkill()
                    .forEach((skill, units) -> units.forEach(unit -> addTimed(
                            ResultTable.WORK,
                            hall,
                            segment.start(),
                            segment.end(),
                            unit,
                            skill,
                            task.order(),
                            task.item(),
                            task.activity())));
        }
    }

    private void addTimed(ResultTable table, Scenario hall, int start, int end, Object... values) {
        add(
                table,
                Stream.concat(
                                Stream.of(values),
                                Stream.of(local(hall, start), local(hall, end), utc(hall, start), utc(hall, end)))
                        .toArray());
    }

    private void addGrid(Exhibit.Grid grid) {
        for (int line = 0; line < grid.rows().size(); line++) {
            List<Object> cells = grid.rows().get(line);
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                boolean number = cell instanceof Number value && Double.isFinite(value.doubleValue());
                add(
                        ResultTable.CELLS,
                        grid.title(),
                        line + 1,
                        column + 1,
                        grid.columns().get(column),
                        number ? "" : shortened(cell.toString()),
                        number ? cell : "");
            }
        }
    }

    private void add(ResultTable table, Object... values) {
        rows.computeIfAbsent(table, key -> new ArrayList<>()).add(List.of(values));
    }

    private static String shortened(String text) {
        return text.length() > ResultTable.LONG_TEXT ? text.substring(0, ResultTable.LONG_TEXT - 3) + "..." : text;
    }

    private static LocalDateTime local(Scenario hall, int time) {
        return hall.dateTime(time).toLocalDateTime();
    }

    private static LocalDateTime utc(Scenario hall, int time) {
        return LocalDateTime.ofInstant(hall.start().plusSeconds(time), ZoneOffset.UTC);
    }
}
