package org.sbop.analysis.explain;

import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Task;

/** How one candidate for one role stands at one moment. */
final class Prospect {
    final SkilledUnit candidate;
    final Unit unit;
    final int role;
    final double level;
    /** Another task's booking that is under way, or else the next. */
    final Unit.@Nullable Booking booking;
    /** The worst thing that keeps it from taking up the work. */
    Reason obstacle;

    Prospect(SkilledUnit candidate, int role, Task task, int time) {
        this.candidate = candidate;
        this.role = role;
        unit = candidate.unit();
        level = candidate.level(time, time + 1, task);
        booking = unit.bookingFrom(time, task);
        if (level == 0) {
            obstacle = Reason.UNQUALIFIED;
        } else if (!unit.duty.contains(time)) {
            obstacle = unit.shifts.contains(time) ? Reason.ABSENT : Reason.OFF_SHIFT;
        } else {
            obstacle = booking != null && booking.start() <= time ? Reason.BUSY : Reason.NONE;
        }
    }

    void note(Reason reason) {
        if (reason.compareTo(obstacle) > 0) {
            obstacle = reason;
        }
    }

    int nextChange(int time, Task task) {
        int next = candidate.nextChange(time, task);
        return booking == null ? next : Math.min(next, booking.start() > time ? booking.start() : booking.end());
    }
}
