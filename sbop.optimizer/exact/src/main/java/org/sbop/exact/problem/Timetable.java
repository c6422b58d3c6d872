package org.sbop.exact.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Schedule;

/** A schedule in the terms of the models. A task that does not run, or is not planned yet, has no slot. */
public final class Timetable {
    private final @Nullable Slot[] slots;

    public Timetable(int size) {
        slots = new Slot[size];
    }

    /** Reads a complete outcome, rounding down to the problem's ticks. */
    public static Timetable of(Problem problem, Outcome outcome) {
        Timetable table = new Timetable(problem.size());
        if (problem.rigid && !problem.calendars && problem.scenario.progress().isEmpty()) {
            // Naming the crews takes far longer than simulating, and here it tells nothing new.
            for (int task = 0; task < problem.size(); task++) {
                if (outcome.runs(task)) {
                    table.put(task, rigidSlot(problem, outcome, task));
                }
            }
        } else {
            for (Schedule.Entry entry : outcome.schedule().entries()) {
                Task task = problem.network.find(entry.task()).orElseThrow();
                table.put(task.index(), slot(problem, task, entry));
            }
        }
        return table;
    }

    private static Slot rigidSlot(Problem problem, Outcome outcome, int task) {
        int start = problem.floor(outcome.start(task));
        int end = problem.floor(outcome.end(task));
        List<Slot.Booking> crew = new ArrayList<>();
        for (Way way : problem.ways(task)) {
            if (way.mode() == outcome.mode(task)) {
                way.needs()
                        .forEach(need -> crew.add(new Slot.Booking(need.roles().get(0), need.count(), start, end)));
            }
        }
        return new Slot(
                outcome.mode(task),
                start,
                end,
                crew,
                TimeSet.between(start, end).all());
    }

    private static Slot slot(Problem problem, Task task, Schedule.Entry entry) {
        int now = problem.scenario.now();
        int end = problem.floor(entry.end());
        List<Segment> ahead =
                entry.segments().stream().filter(segment -> segment.end() > now).toList();
        List<Slot.Booking> crew = new ArrayList<>();
        if (task.activity().interrupt() == Activity.Interrupt.REPLACE) {
            ahead.forEach(segment -> book(problem, task, segment, crew));
        } else if (!ahead.isEmpty()) {
            book(problem, task, new Segment(entry.start(), end, ahead.get(0).crew()), crew);
        }
        return new Slot(
                entry.mode(),
                problem.floor(entry.start()),
                end,
                crew,
                ahead.stream()
                        .map(segment ->
                                new Span(problem.floor(Math.max(now, segment.start())), problem.floor(segment.end())))
                        .toList());
    }

    private static void book(Problem problem, Task task, Segment segment, List<Slot.Booking> crew) {
        Map<Role, Integer> counts = new LinkedHashMap<>();
        segment.crew()
                .bySkill()
                .forEach((skill, units) -> units.forEach(unit -> problem.staff
                        .groupOf(unit, task.orderIndex())
                        .ifPresent(group -> counts.merge(new Role(skill, group), 1, Integer::sum))));
        int from = problem.floor(Math.max(problem.scenario.now(), segment.start()));
        counts.forEach((role, units) -> crew.add(new Slot.Booking(role, units, from, problem.floor(segment.end()))));
    }

    public Timetable copy() {
        Timetable copy = new Timetable(slots.length);
        System.arraycopy(slots, 0, copy.slots, 0, slots.length);
        return copy;
    }

    public boolean has(int task) {
        return slots[task] != null;
    }

    public Slot get(int task) {
        return Objects.requireNonNull(slots[task]);
    }

    public @Nullable Slot find(int task) {
        return slots[task];
    }

    public void put(int task, @Nullable Slot slot) {
        slots[task] = slot;
    }

    public IntStream tasks() {
        return IntStream.range(0, slots.length).filter(this::has);
    }

    /** The last end among the tasks from {@code first} up to {@code limit}. */
    public int end(int first, int limit) {
        int end = 0;
        for (int task = first; task < limit; task++) {
            end = has(task) ? Math.max(end, get(task).end()) : end;
        }
        return end;
    }

    public int end() {
        return end(0, slots.length);
    }
}
