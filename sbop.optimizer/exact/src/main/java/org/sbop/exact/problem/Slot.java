package org.sbop.exact.problem;

import java.util.List;
import org.sbop.api.model.Span;

/**
 * When one task runs, and with how many units of which groups.
 *
 * @param worked its stretches of work
 */
public record Slot(int mode, int start, int end, List<Booking> crew, List<Span> worked) {
    public record Booking(Role role, int units, int from, int to) {}

    boolean hasOneCrew() {
        return crew.stream().allMatch(booking -> booking.from() == start && booking.to() == end);
    }

    public int units(UnitGroup group) {
        return crew.stream()
                .filter(booking -> booking.role().group().equals(group))
                .mapToInt(Booking::units)
                .sum();
    }

    public int units(Role role) {
        int units = 0;
        for (Booking booking : crew) {
            units += booking.role().equals(role) ? booking.units() : 0;
        }
        return units;
    }
}
