package org.sbop.project.conversion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes strands and helpers as activities, with their lags, dates, pins and progress. */
final class Activities {
    private static final int MOST_UNITS = 100_000;

    private record Step(LeafTask job, String id, long duration, WorkTime time, NetworkMoment entry) {}

    private final ScenarioRows rows;
    private final Calendars calendars;
    private final Notes notes;
    private final long now;
    private final Map<String, UniqueNames> names = new HashMap<>();
    private final Map<NetworkMoment.Node, String> ids = new HashMap<>();
    /** For work without resources: a resource that stands for a calendar, with a unit for all that can run at once. */
    private final Map<WorkTime, String> clocks = new LinkedHashMap<>();

    private final Map<String, Integer> clockUnits = new HashMap<>();
    /** The clocks' units that are free once an activity has ended, and that no successor has taken over yet. */
    private final Map<NetworkMoment.Node, List<String>> handsOn = new HashMap<>();

    Activities(ScenarioRows rows, Calendars calendars, Notes notes, long now) {
        this.rows = rows;
        this.calendars = calendars;
        this.notes = notes;
        this.now = now;
    }

    void write(List<LeafTask> jobs, List<NetworkMoment.Helper> helpers) {
        jobs.forEach(job -> names(job).unique(job.name));
        Deque<NetworkMoment.Helper> left = new ArrayDeque<>(helpers);
        for (LeafTask job : jobs) {
            while (!left.isEmpty() && left.element().owner.equals(job)) {
                NetworkMoment.Helper helper = left.remove();
                String id = names(job).unique(job.name + (helper.duration > 0 ? " (lag)" : " (ready)"));
                write(
                        helper,
                        new Step(job, id, helper.duration, helper.time, helper.entry),
                        Map.of(),
                        false,
                        ProjectClock.FUTURE);
            }
            job.strands.forEach(this::write);
        }
        clocks.forEach((time, id) -> rows.add(
                "resources",
                rows.row("calendar '" + calendars.title(time) + "'")
                        .text("id", id)
                        .number("count", Math.min(MOST_UNITS, clockUnits.getOrDefault(id, 1)))
                        .text("calendar", calendars.written(time))));
    }

    private UniqueNames names(LeafTask job) {
        return names.computeIfAbsent(job.order, key -> new UniqueNames());
    }

    private void write(TaskWork strand) {
        LeafTask job = strand.job;
        NetworkMoment entry = job.entry.and(NetworkMoment.at(strand.release));
        long from = 0;
        int part = 0;
        for (long to : strand.ends) {
            String suffix = (job.strands.size() > 1 ? " (" + calendars.title(strand.time) + ")" : "")
                    + (strand.ends.size() > 1 ? " (part " + (part + 1) + " of " + strand.ends.size() + ")" : "");
            Step step = new Step(
                    job,
                    suffix.isEmpty() ? job.name : names(job).unique(job.name + suffix),
                    to - from,
                    strand.time,
                    entry);
            NetworkMoment.End end = new NetworkMoment.End(strand, to);
            Map<String, Integer> needs = write(
                    end,
                    step,
                    to > from ? strand.needs : Map.of(),
                    strand.timedByResources,
                    to == strand.duration ? job.due : ProjectClock.FUTURE);
            job.activities.add(step.id());
            if (part == 0 && job.begun()) {
                addProgress(step, end, needs);
            } else if (part == 0 && job.pinned) {
                rows.add("pins", about(step).time("start", job.release));
            }
            entry = end.done() ? NetworkMoment.of(end).and(job.resumption) : NetworkMoment.of(end);
            from = to;
            part++;
        }
    }

    /** Returns all that the activity needs. */
    private Map<String, Integer> write(
            NetworkMoment.Node node, Step step, Map<String, Integer> resources, boolean timed, long due) {
        ids.put(node, step.id());
        Map<String, Integer> needs = new LinkedHashMap<>(resources);
        List<String> free = new ArrayList<>();
        step.entry()
                .after()
                .keySet()
                .forEach(before -> free.addAll(Objects.requireNonNullElse(handsOn.remove(before), List.of())));
        handsOn.put(node, free);
        if (!timed && step.duration() > 0 && !step.time().equals(WorkTime.ALWAYS)) {
            needs.put(clock(step, free), 1);
        }
        String product = step.job().order;
        List<String> after = new ArrayList<>();
        step.entry().after().forEach((before, lag) -> {
            String id = Objects.requireNonNull(ids.get(before));
            after.add(id);
            if (lag > 0) {
                rows.add(
                        "lags",
                        row(step)
                                .text("product", product)
                                .text("activity", step.id())
                                .names("after", List.of(id))
                                .duration("lag", lag));
            }
        });
        rows.add(
                "activities",
                row(step)
                        .text("product", product)
                        .text("id", step.id())
                        .names("after", after)
                        .duration("duration", step.duration())
                        .counts("needs", needs));
        ScenarioRows.Row dates = about(step);
        boolean released = step.entry().release() > now;
        if (released) {
            dates.time("release", step.entry().release());
        }
        if (due < ProjectClock.FUTURE) {
            dates.time("due", due);
        }
        if (released || due < ProjectClock.FUTURE) {
            rows.add("dates", dates);
        }
        return needs;
    }

    private String clock(Step step, List<String> free) {
        notes.add("Work without resources keeps to its calendar by a free resource whose name begins with 'calendar'");
        String clock = clocks.computeIfAbsent(
                step.time(), time -> calendars.names.unique("calendar " + calendars.title(time)));
        if (!free.contains(clock)) {
            free.add(clock);
            clockUnits.merge(clock, 1, Integer::sum);
        }
        return clock;
    }

    private void addProgress(Step step, NetworkMoment.End end, Map<String, Integer> needs) {
        LeafTask job = step.job();
        ScenarioRows.Row row = about(step).time("start", job.actualStart());
        if (end.done()) {
            long worked = Math.min(now, step.time().plus(job.actualStart(), end.offset()));
            // Without a crew, the work would cost nothing.
            Map<String, List<String>> crew = new LinkedHashMap<>();
            needs.forEach((id, count) -> crew.put(
                    id,
                    IntStream.rangeClosed(1, count)
                            .mapToObj(unit -> id + "#" + unit)
                            .toList()));
            row.time("end", job.done() ? job.actualEnd() : worked).crew("crew", crew);
        } else {
            row.duration("remaining", end.offset() - end.strand().worked);
        }
        if (job.needsResources()) {
            notes.add("Actual costs are left out; only finished work is priced in the past, at today's rates");
        }
        rows.add("progress", row);
    }

    private ScenarioRows.Row about(Step step) {
        return row(step).text("order", step.job().order).text("activity", step.id());
    }

    private ScenarioRows.Row row(Step step) {
        return rows.row("task '" + step.job().name + "'");
    }
}
