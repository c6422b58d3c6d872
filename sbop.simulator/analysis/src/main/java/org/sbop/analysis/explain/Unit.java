package org.sbop.analysis.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Task;

/** One person, machine or bay: when it is on duty, and what the schedule gives it to do. */
final class Unit {
    /** For a bay, {@code task} is the last one of the order that holds it. */
    record Booking(int start, int end, Task task) {}

    final String name;
    final Resource resource;
    final DutyTimes duty;
    /** When it would be on duty if nobody were absent. */
    final DutyTimes shifts;

    private Booking[] bookings = {};
    private int[] ends = {};

    Unit(String name, Resource resource, DutyTimes duty, DutyTimes shifts) {
        this.name = name;
        this.resource = resource;
        this.duty = duty;
        this.shifts = shifts;
    }

    /** Gives it all its bookings. */
    void book(List<Booking> all) {
        bookings = all.stream()
                .filter(booking -> booking.end() > booking.start())
                .sorted(Comparator.comparingInt(Booking::end))
                .toArray(Booking[]::new);
        ends = Arrays.stream(bookings).mapToInt(Booking::end).toArray();
    }

    /** By task: lowers the time to that from which it is this unit's next booking. */
    void lowerToTurns(int[] times) {
        for (int next = 0; next < bookings.length; next++) {
            int task = bookings[next].task().index();
            times[task] = Math.min(times[task], next == 0 ? Integer.MIN_VALUE : ends[next - 1]);
        }
    }

    /** The booking under way at a time or else the next one, passing over those of one task. */
    @Nullable
    Booking bookingFrom(int time, Task except) {
        int found = Arrays.binarySearch(ends, time);
        for (int next = found >= 0 ? found + 1 : -found - 1; next < ends.length; next++) {
            if (ends[next] > time && bookings[next].task().index() != except.index()) {
                return bookings[next];
            }
        }
        return null;
    }

    boolean answersTo(String who) {
        return who.equals(name) || who.equals(resource.id());
    }
}
