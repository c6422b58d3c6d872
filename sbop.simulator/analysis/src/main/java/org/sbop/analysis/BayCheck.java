package org.sbop.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sbop.api.model.Task;

/** Says whether an order could not begin at a moment for want of a bay or fixture. */
final class BayCheck {
    private BayCheck() {}

    static Optional<Delay> at(ScheduleIndex schedule, Task task, int time, int limit) {
        if (task.order().holds().isEmpty()) {
            return Optional.empty();
        }
        return schedule.holds(task.order()).stream()
                .filter(held -> time < held.span().start())
                .flatMap(held -> shortage(
                        schedule, task, held, time, Math.min(limit, held.span().start()))
                        .stream())
                .max(Comparator.comparingInt(Delay::end));
    }

    /** Tells an unforced delay more exactly, if the bay that the plan gives the order goes to another one first. */
    static Delay refine(ScheduleIndex schedule, Task task, Delay unforced) {
        Task own = schedule.last(task.order().id()).orElseThrow();
        for (ScheduleIndex.Held held : schedule.holds(task.order())) {
            Unit.Booking first = held.unit().bookingFrom(unforced.start(), own);
            if (first != null && first.end() <= held.span().start()) {
                int end = Math.min(unforced.end(), first.end());
                return new Delay(
                        unforced.start(),
                        end,
                        Reason.CHOSEN_UNITS,
                        held.unit().resource.id(),
                        List.of(first.task()),
                        first.end() == end ? first.task() : null);
            }
        }
        return unforced;
    }

    /** A unit will do if it is free for as long as the order holds one. */
    private static Optional<Delay> shortage(
            ScheduleIndex schedule, Task task, ScheduleIndex.Held held, int time, int limit) {
        Task own = schedule.last(task.order().id()).orElseThrow();
        List<Unit.Booking> obstacles = new ArrayList<>();
        for (Candidate bay : schedule.units.withSkill(held.unit().resource.id(), task)) {
            Unit.Booking booking = bay.unit().bookingFrom(time, own);
            if (booking == null || booking.start() >= time + held.span().length()) {
                return Optional.empty();
            }
            obstacles.add(booking);
        }
        List<Task> blockers = obstacles.stream().map(Unit.Booking::task).toList();
        return obstacles.stream()
                .min(Comparator.comparingInt(Unit.Booking::end))
                .map(first -> new Delay(
                        time,
                        Math.min(limit, first.end()),
                        Reason.HOLD,
                        held.unit().resource.id(),
                        blockers,
                        first.end() <= limit ? first.task() : null));
    }
}
