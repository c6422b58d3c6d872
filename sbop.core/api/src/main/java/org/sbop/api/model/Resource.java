package org.sbop.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A group of like units: people, machines, or a budget.
 *
 * @param skills skill to level; it includes the resource's own id at level 1
 * @param renewable false for a budget: each activity that needs it uses up so much for good, and it is in no crew
 * @param perOrder every order has its own {@code count} units, or as many as {@link Order#capacities()} says. Such a
 *     resource has no calendar, absences, further skills, subcontractors, idle rate or room to change its count.
 */
public record Resource(
        String id,
        int count,
        @Nullable String calendar,
        Map<String, Double> skills,
        int min,
        int pool,
        int max,
        int subcontractors,
        Rates rates,
        boolean renewable,
        boolean perOrder,
        @Nullable Breakdowns breakdowns) {

    /** Prices per hour. */
    public record Rates(double regular, double overtime, double special, double idle, double lease) {
        /** Nothing costs anything. */
        public static final Rates FREE = new Rates(0, 0, 0, 0, 0);

        /** The price of an hour's work in that kind of shift. */
        public double of(Shift.Kind kind) {
            return switch (kind) {
                case REGULAR -> regular;
                case OVERTIME -> overtime;
                case SPECIAL -> special;
            };
        }
    }

    /** Each unit fails and is repaired after exponential times with these means, in elapsed seconds. */
    public record Breakdowns(int meanTimeBetween, int meanRepairTime) {}

    public Resource {
        skills = Collections.unmodifiableMap(new LinkedHashMap<>(skills));
    }
}
