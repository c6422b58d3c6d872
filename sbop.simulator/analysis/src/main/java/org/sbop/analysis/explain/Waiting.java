package org.sbop.analysis.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Links;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Schedule.Entry;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.WaitCause;

/** Everything that one task waited for, and the task that the chain goes back to from it. */
final class Waiting {
    private final ScheduleIndex schedule;
    private final Task task;
    private final Entry entry;
    private final Mode mode;
    private final List<Role> roles;
    private final List<Delay> delays = new ArrayList<>();
    private int reached;
    private @Nullable Task previous;
    /** What {@link #previous} was when the gap in hand began. */
    private @Nullable Task beforeGap;

    Waiting(ScheduleIndex schedule, List<WaitCause> constraints, Task task) {
        this.schedule = schedule;
        this.task = task;
        entry = schedule.entry(task);
        mode = task.activity().modes().get(entry.mode());
        roles = Role.of(
                schedule.units,
                task,
                mode,
                schedule.network.pin(task.index()).map(Pin::crew).orElse(Crew.NOBODY));
        // A recorded start is a fact that needs no cause.
        if (schedule.network.progress(task.index()).isEmpty()) {
            awaitPredecessors();
            awaitDates();
            awaitConstraintsAndCrew(constraints);
        }
        explainPauses();
    }

    /** In order of time. */
    List<Delay> delays() {
        return delays;
    }

    Optional<Task> previous() {
        return Optional.ofNullable(previous);
    }

    private void awaitPredecessors() {
        int ready = Integer.MIN_VALUE;
        Task latest = null;
        for (Links.Link link : schedule.network.links().into(task.index())) {
            Task other = schedule.network.task(link.from());
            int allowed = schedule.runs(other)
                    ? link.earliestStart(
                            schedule.entry(other).start(), schedule.entry(other).end(), entry.end() - entry.start())
                    : ready;
            if (allowed > ready) {
                ready = allowed;
                latest = other;
            }
        }
        if (latest != null) {
            reached = Math.min(entry.start(), schedule.entry(latest).start());
            await(Math.min(ready, schedule.entry(latest).end()), Reason.PREDECESSOR, List.of(latest));
        }
        previous = latest;
    }

    private void awaitDates() {
        int afterPredecessors = reached;
        await(task.release(), Reason.RELEASE, List.of());
        await(schedule.network.scenario().now(), Reason.NOW, List.of());
        if (reached > afterPredecessors) {
            previous = null;
        }
    }

    private void await(int time, Reason reason, List<Task> blockers) {
        int end = Math.min(time, entry.start());
        if (end > reached) {
            delays.add(new Delay(reached, end, reason, "", blockers, null));
            reached = end;
        }
    }

    private void awaitConstraintsAndCrew(List<WaitCause> constraints) {
        beforeGap = previous;
        Crew first = entry.segments().isEmpty()
                ? Crew.NOBODY
                : entry.segments().get(0).crew();
        CrewCheck check = new CrewCheck(schedule, task, roles, mode.duration(), first);
        while (reached < entry.start()) {
            Delay delay = constraints.stream()
                    .flatMap(
                            constraint -> constraint
                                    .at(task, reached)
                                    .map(found -> Delay.of(reached, entry.start(), found, constraint))
                                    .stream())
                    .findFirst()
                    .orElseGet(() -> refined(check.at(reached, entry.start()), constraints));
            add(delay);
            if (delay.constraint() != null && (delay.blockers().isEmpty() || isPredecessor(delay.freedBy()))) {
                // A date ends the chain, and a link leads to its task, whatever chance is let pass afterwards.
                previous = delay.freedBy();
                beforeGap = previous;
            }
        }
    }

    /** Tells a delay that nothing forced more exactly, if a unit that the plan chose goes to other work first. */
    private Delay refined(Delay delay, List<WaitCause> constraints) {
        return delay.cause() != Explanation.Cause.PLAN
                ? delay
                : constraints.stream()
                        .flatMap(constraint -> constraint.onChosenUnits(task, delay.start()).stream())
                        .findFirst()
                        .map(found -> Delay.of(delay.start(), delay.end(), found, null))
                        .orElse(delay);
    }

    private boolean isPredecessor(@Nullable Task other) {
        return other != null && Arrays.binarySearch(schedule.network.predecessors(task.index()), other.index()) >= 0;
    }

    private void explainPauses() {
        int now = schedule.network.scenario().now();
        boolean replace = task.activity().interrupt() == Activity.Interrupt.REPLACE;
        long left = entry.segments().stream().mapToLong(this::workIn).sum();
        reached = entry.start();
        for (Segment next : entry.segments()) {
            if (reached < next.start()) {
                beforeGap = previous;
                CrewCheck kept =
                        new CrewCheck(schedule, task, Role.of(schedule.units, task, next.crew()), 0, next.crew());
                while (reached < Math.min(now, next.start())) {
                    Delay past = kept.at(reached, Math.min(now, next.start()));
                    boolean offDuty = past.reason() == Reason.OFF_SHIFT || past.reason() == Reason.ABSENT;
                    add(offDuty ? past : new Delay(past.start(), past.end(), Reason.NOW, ""));
                }
                CrewCheck check = replace ? new CrewCheck(schedule, task, roles, (int) left, next.crew()) : kept;
                while (reached < next.start()) {
                    add(check.at(reached, next.start()));
                }
            }
            left -= workIn(next);
            reached = next.end();
        }
    }

    /** The seconds of work at level 1 that a segment gets done. */
    private long workIn(Segment segment) {
        double pace = 1;
        for (Role role : roles) {
            List<String> names = segment.crew().bySkill().getOrDefault(role.skill(), List.of());
            for (SkilledUnit candidate : role.candidates()) {
                double level = names.contains(candidate.unit().name)
                        ? candidate.level(segment.start(), segment.end(), task)
                        : 0;
                pace = level > 0 ? Math.min(pace, level) : pace;
            }
        }
        return (long) ((segment.end() - segment.start()) * pace + 1e-7);
    }

    private void add(Delay delay) {
        delays.add(delay);
        reached = delay.end();
        if (delay.freedBy() != null) {
            previous = delay.freedBy();
        } else if (delay.reason() == Reason.NONE) {
            // It let a chance pass, so whatever held it up earlier in this gap did not set its end.
            previous = beforeGap;
        }
    }
}
