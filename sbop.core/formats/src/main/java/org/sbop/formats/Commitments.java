package org.sbop.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Resource;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;

/** Reads what is fixed before planning begins: the time now, progress and pins. */
final class Commitments {
    final List<Pin> pins = new ArrayList<>();
    final List<Progress> progress = new ArrayList<>();

    private final Workbook book;
    private final Staff staff;
    private final OrderBook orders;
    private final Crews crews;
    private final CommitmentLinks links;
    private final Map<String, TaskId> workingOn = new HashMap<>();

    /** Absent if it is faulty, or missing where it is needed. */
    private final @Nullable Integer now;

    Commitments(Workbook book, Staff staff, OrderBook orders) {
        this.book = book;
        this.staff = staff;
        this.orders = orders;
        crews = new Crews(book, staff);
        links = new CommitmentLinks(book);
        now = readNow(book);
        book.rows(Hall.PROGRESS).forEach(this::readProgress);
        book.rows(Hall.PINS).forEach(this::readPin);
        links.check(pins);
    }

    static String name(TaskId task) {
        return Faults.quote(task.activity()) + " of " + Faults.quote(task.order());
    }

    int now() {
        return now == null ? 0 : now;
    }

    private static @Nullable Integer readNow(Workbook book) {
        if (!book.settings.has(Column.NOW)) {
            if (book.rows(Hall.PROGRESS).isEmpty()) {
                return 0;
            }
            book.faults.add(
                    book.rows(Hall.PROGRESS).get(0).place(),
                    "The scenario reports progress, but has no 'now'.",
                    "Add the time of the report, such as 'now: 2027-03-02 10:00'.");
            return null;
        }
        return timeFromStart(book, book.settings, Column.NOW);
    }

    private static @Nullable Integer timeFromStart(Workbook book, Row row, Column<Moment> column) {
        Integer time = book.time(row, column);
        if (time != null && time < 0) {
            row.reject(column, "is before the scenario's start", "Correct it, or let the scenario start earlier.");
            return null;
        }
        return time;
    }

    private void readPin(Row row) {
        Integer start = timeFromStart(book, row, Column.START);
        if (start != null && now != null && start < now) {
            row.reject(
                    Column.START,
                    "is before " + book.settings.quoted(Column.NOW),
                    "Move the pin, or report the activity under 'progress'.");
        }
        OrderBook.Target target = orders.targetOf(row);
        Activity activity = target == null ? null : links.add(target, row, false);
        if (target == null || activity == null) {
            return;
        }
        if (book.time(row, Column.START, Time.NONE) < target.release()) {
            row.reject(Column.START, "is before the release of " + name(target.id()), "Move the pin or the release.");
        }
        Crew crew = crews.named(row, target.capacities());
        List<Integer> modes = crew == null ? List.of() : fittingModes(row, activity, crew, false);
        if (crew != null && !modes.isEmpty()) {
            pins.add(new Pin(
                    target.id(),
                    book.time(row, Column.START, Time.NONE),
                    row.get(Column.MODE, 0) - 1,
                    crews.fitted(crew, activity.modes().get(modes.get(0)))));
        }
    }

    private void readProgress(Row row) {
        Integer start = pastTime(row, Column.START);
        Integer end = pastTime(row, Column.END);
        if (start != null && end != null && end < start) {
            row.reject(Column.END, "is before " + row.quoted(Column.START), "Correct one of the two.");
        }
        if (row.has(Column.END) && row.get(Column.REMAINING, 0) > 0) {
            row.reject(
                    Column.REMAINING,
                    "is work left on an activity that has an 'end'",
                    "Keep 'end' if it is done, or 'remaining' if it is under way.");
        }
        OrderBook.Target target = orders.targetOf(row);
        Activity activity = target == null ? null : links.add(target, row, true);
        if (target == null || activity == null) {
            book.markDamaged(Hall.PROGRESS);
            return;
        }
        boolean underWay = row.lacks(Column.END);
        Crew crew = crews.named(row, target.capacities());
        List<Integer> modes = crew == null ? List.of() : fittingModes(row, activity, crew, true);
        if (crew == null || modes.isEmpty()) {
            return;
        }
        if (modes.size() > 1 && row.lacks(Column.MODE)) {
            book.faults.add(
                    row.place(),
                    "It is not clear in which mode " + name(target.id()) + " began.",
                    "Add 'mode', from 1 to " + activity.modes().size() + ".");
        }
        Mode mode = activity.modes().get(modes.get(0));
        if (underWay) {
            checkUnderWay(row, target.id(), crew, mode);
        }
        progress.add(new Progress(
                target.id(),
                modes.get(0),
                start == null ? 0 : start,
                end == null ? Time.NONE : end,
                underWay ? row.get(Column.REMAINING, Time.NONE) : Time.NONE,
                crews.fitted(crew, mode),
                List.of()));
    }

    private void checkUnderWay(Row row, TaskId task, Crew crew, Mode mode) {
        if (crew.units().isEmpty()
                && row.lacks(Column.REMAINING)
                && !crews.crewNeeds(mode).isEmpty()) {
            book.faults.add(
                    row.place(),
                    "It is not clear how far " + name(task) + " has come.",
                    "Add its 'crew' or the work 'remaining', or its 'end' if it is done.");
        }
        for (String unit : crew.units()) {
            Resource resource = staff.resourceOf(unit);
            TaskId other = workingOn.putIfAbsent(resource.perOrder() ? unit + "#" + task.order() : unit, task);
            if (other != null) {
                book.faults.add(
                        row.place(Column.CREW),
                        Faults.quote(unit) + " is at work on both " + name(other) + " and " + name(task) + ".",
                        "Take it out of one crew, or give the finished activity its 'end'.");
            }
        }
    }

    private @Nullable Integer pastTime(Row row, Column<Moment> column) {
        Integer time = timeFromStart(book, row, column);
        if (time != null && now != null && time > now) {
            row.reject(
                    column,
                    "is after " + book.settings.quoted(Column.NOW),
                    "Progress reports what has happened; fix the future with 'pins'.");
            return null;
        }
        return time;
    }

    /** The modes, from 0, that the row allows and the crew fits; none after a fault. */
    private List<Integer> fittingModes(Row row, Activity activity, Crew crew, boolean complete) {
        int count = activity.modes().size();
        Integer named = row.get(Column.MODE);
        if (!book.isWhole(Hall.MODES) || row.unsure(Column.MODE)) {
            return List.of();
        }
        if (named != null && (named < 1 || named > count)) {
            row.reject(
                    Column.MODE,
                    "is not a mode of " + Faults.quote(activity.id()),
                    count == 1 ? "It has only mode 1." : "Give 1 to " + count + ".");
            return List.of();
        }
        List<Integer> allowed =
                named == null ? IntStream.range(0, count).boxed().toList() : List.of(named - 1);
        List<Integer> fitting = allowed.stream()
                .filter(mode -> crews.misfit(crew, activity.modes().get(mode), complete) == null)
                .toList();
        if (fitting.isEmpty()) {
            String which = allowed.size() > 1 ? " in any mode. In mode 1, " : ": ";
            book.faults.add(
                    row.place(Column.CREW),
                    "The crew does not fit " + Faults.quote(activity.id()) + which
                            + crews.misfit(crew, activity.modes().get(allowed.get(0)), complete) + ".",
                    "Change the crew" + (count > 1 ? " or the mode." : "."));
        }
        return fitting;
    }
}
