package org.sbop.store;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Data;
import org.sbop.api.design.DesignResult;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Result;

/** Turns a result into the rows of the schedule's tables. In each table, the second column counts from 1. */
final class ScheduleRows {
    static final String ACTIVITIES = "store.schedule_activity";
    static final String SEGMENTS = "store.schedule_segment";
    static final String CREWS = "store.schedule_crew";
    static final String ORDERS = "store.schedule_order";
    static final String VALUES = "store.schedule_value";
    static final List<String> TABLES = List.of(ACTIVITIES, SEGMENTS, CREWS, ORDERS, VALUES);

    private final String schedule;
    private final BiConsumer<String, List<@Nullable Object>> sink;
    private int values;

    /** @param sink takes a table's name and a row */
    ScheduleRows(String schedule, BiConsumer<String, List<@Nullable Object>> sink) {
        this.schedule = schedule;
        this.sink = sink;
    }

    void add(Result result) {
        Scenario hall = result.scenario();
        int nr = 0;
        for (Schedule.Entry entry : result.schedule().entries()) {
            add(hall, ++nr, entry);
        }
        nr = 0;
        for (Figures.OrderFigures order : result.figures().orders()) {
            Instant due = order.due() == Time.NONE ? null : wallClock(hall, order.due());
            double tardiness = order.late() ? ((double) order.end() - order.due()) / Time.HOUR : 0;
            sink.accept(
                    ORDERS,
                    Sql.row(
                            schedule,
                            ++nr,
                            Sql.cut(order.order()),
                            wallClock(hall, order.end()),
                            due,
                            tardiness,
                            order.penalty(),
                            order.bonus()));
        }
        result.figures().kpis().forEach((name, amount) -> value("kpi", name, amount));
        Cost cost = result.figures().cost();
        value("cost", "labour", cost.labour());
        value("cost", "idle", cost.idle());
        value("cost", "lease", cost.lease());
        value("cost", "admin", cost.admin());
        value("cost", "overhead", cost.overhead());
        value("cost", "penalty", cost.penalty());
        value("cost", "bonus", cost.bonus());
        value("cost", "total", cost.total());
    }

    private void add(Scenario hall, int nr, Schedule.Entry entry) {
        TaskId task = entry.task();
        sink.accept(
                ACTIVITIES,
                Sql.row(
                        schedule,
                        nr,
                        Sql.cut(task.order()),
                        Sql.cut(task.item()),
                        Sql.cut(task.activity()),
                        entry.mode() + 1,
                        wallClock(hall, entry.start()),
                        wallClock(hall, entry.end()),
                        entry.start(),
                        entry.end()));
        for (int i = 0; i < entry.segments().size(); i++) {
            Segment segment = entry.segments().get(i);
            int position = i + 1;
            sink.accept(
                    SEGMENTS,
                    Sql.row(
                            schedule,
                            nr,
                            position,
                            wallClock(hall, segment.start()),
                            wallClock(hall, segment.end()),
                            segment.start(),
                            segment.end()));
            segment.crew()
                    .bySkill()
                    .forEach((skill, units) -> units.forEach(unit ->
                            sink.accept(CREWS, Sql.row(schedule, nr, position, Sql.cut(skill), Sql.cut(unit)))));
        }
    }

    void add(DesignResult result) {
        result.design().kpis().forEach((name, amount) -> value("kpi", name, amount));
        flatten("", result.design().content());
    }

    /** Paths are JSON pointers. */
    private void flatten(String path, Object value) {
        if (value instanceof Data data) {
            data.values()
                    .forEach((name, member) ->
                            flatten(path + "/" + name.replace("~", "~0").replace("/", "~1"), member));
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                flatten(path + "/" + i, list.get(i));
            }
        } else {
            value("design", path, value);
        }
    }

    private void value(String part, String name, Object value) {
        boolean number = value instanceof Double;
        sink.accept(
                VALUES,
                Sql.row(
                        schedule,
                        ++values,
                        part,
                        Sql.cut(name),
                        number ? value : null,
                        number ? null : Sql.cut(value.toString())));
    }

    /** Derby's timestamps have no zone, and {@link Sql} writes a moment as it reads in UTC. */
    static Instant wallClock(Scenario hall, int time) {
        return hall.dateTime(time).withOffsetSameLocal(ZoneOffset.UTC).toInstant();
    }
}
