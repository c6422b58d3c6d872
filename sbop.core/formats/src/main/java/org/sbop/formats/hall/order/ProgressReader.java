package org.sbop.formats.hall.order;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Progress;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Reads {@code progress}. */
public final class ProgressReader {
    private final List<Progress> progress = new ArrayList<>();
    private final Map<String, TaskId> workingOn = new HashMap<>();
    private final ParsedTables book;
    private final OrderReader orders;
    private final Now now;
    private final NamedCrews crews;
    private final FixedActivities fixed;

    private ProgressReader(ParsedTables book, OrderReader orders, Now now, NamedCrews crews, FixedActivities fixed) {
        this.book = book;
        this.orders = orders;
        this.now = now;
        this.crews = crews;
        this.fixed = fixed;
    }

    public static List<Progress> read(
            ParsedTables book, OrderReader orders, Now now, NamedCrews crews, FixedActivities fixed) {
        ProgressReader reader = new ProgressReader(book, orders, now, crews, fixed);
        book.rows(HallSchema.PROGRESS).forEach(reader::readProgress);
        return reader.progress;
    }

    private void readProgress(Row row) {
        Integer start = now.pastTime(row, Column.START);
        Integer end = now.pastTime(row, Column.END);
        if (start != null && end != null && end < start) {
            row.reject(Column.END, "is before " + row.quoted(Column.START), "Correct one of the two.");
        }
        if (row.has(Column.END) && row.get(Column.REMAINING, 0) > 0) {
            row.reject(
                    Column.REMAINING,
                    "is work left on an activity that has an 'end'",
                    "Keep 'end' if it is done, or 'remaining' if it is under way.");
        }
        NamedTask target = orders.taskOf(row);
        Activity activity = target == null ? null : fixed.add(target, row, true);
        if (target == null || activity == null) {
            book.markDamaged(HallSchema.PROGRESS);
            return;
        }
        boolean underWay = row.lacks(Column.END);
        Crew crew = crews.named(row, target.order().capacities);
        List<Integer> modes = crew == null ? List.of() : crews.fittingModes(row, activity, crew, true);
        if (crew == null || modes.isEmpty()) {
            return;
        }
        if (modes.size() > 1 && row.lacks(Column.MODE)) {
            book.faults.add(
                    row.place(),
                    "It is not clear in which mode " + NamedTask.quote(target.id()) + " began.",
                    "Add 'mode', from 1 to " + activity.modes().size() + ".");
        }
        Mode mode = activity.modes().get(modes.get(0));
        if (underWay) {
            checkUnderWay(row, target.id(), crew, mode);
        }
        progress.add(Progress.builder(target.id(), start == null ? 0 : start)
                .mode(modes.get(0))
                .end(end == null ? Time.NONE : end)
                .remaining(underWay ? row.get(Column.REMAINING, Time.NONE) : Time.NONE)
                .crew(crews.fitted(crew, mode))
                .build());
    }

    private void checkUnderWay(Row row, TaskId task, Crew crew, Mode mode) {
        if (crew.units().isEmpty()
                && row.lacks(Column.REMAINING)
                && !crews.crewNeeds(mode).isEmpty()) {
            book.faults.add(
                    row.place(),
                    "It is not clear how far " + NamedTask.quote(task) + " has come.",
                    "Add its 'crew' or the work 'remaining', or its 'end' if it is done.");
        }
        for (String unit : crew.units()) {
            TaskId other = workingOn.putIfAbsent(crews.isPerOrder(unit) ? unit + "#" + task.order() : unit, task);
            if (other != null) {
                book.faults.add(
                        row.place(Column.CREW),
                        Faults.quote(unit) + " is at work on both " + NamedTask.quote(other) + " and "
                                + NamedTask.quote(task) + ".",
                        "Take it out of one crew, or give the finished activity its 'end'.");
            }
        }
    }
}
