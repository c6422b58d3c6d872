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

    /** One unit that is always on duty, costs nothing, and has its id as a skill. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A builder that starts from everything in this one. */
    public Builder toBuilder() {
        Builder copy = builder(id)
                .count(count)
                .calendar(calendar)
                .subcontractors(subcontractors)
                .rates(rates)
                .renewable(renewable)
                .perOrder(perOrder)
                .breakdowns(breakdowns);
        copy.skills.clear();
        copy.skills.putAll(skills);
        // Limits that leave no room go on following the count.
        copy.min = min == count ? null : min;
        copy.pool = pool == count ? null : pool;
        copy.max = max == pool ? null : max;
        return copy;
    }

    /** Has the file format's defaults. Not thread-safe. */
    public static final class Builder {
        private final String id;
        private int count = 1;
        private @Nullable String calendar;
        private final Map<String, Double> skills = new LinkedHashMap<>();
        private @Nullable Integer min;
        private @Nullable Integer pool;
        private @Nullable Integer max;
        private int subcontractors;
        private Rates rates = Rates.FREE;
        private boolean renewable = true;
        private boolean perOrder;
        private @Nullable Breakdowns breakdowns;

        private Builder(String id) {
            this.id = id;
            skills.put(id, 1.0);
        }

        /** The number of units, or the size of a budget. */
        public Builder count(int count) {
            this.count = count;
            return this;
        }

        /** The calendar of its shifts; without one it is always on duty. */
        public Builder calendar(@Nullable String calendar) {
            this.calendar = calendar;
            return this;
        }

        /** Replaces the skills beside its id: skill to level. */
        public Builder skills(Map<String, Double> further) {
            skills.clear();
            skills.put(id, 1.0);
            skills.putAll(further);
            return this;
        }

        /** Adds a skill, at a level above 0 and at most 1. */
        public Builder skill(String skill, double level) {
            skills.put(skill, level);
            return this;
        }

        /** The fewest units that a plan may keep; by default the count. */
        public Builder min(int min) {
            this.min = min;
            return this;
        }

        /** The most units without hiring; by default the count. */
        public Builder pool(int pool) {
            this.pool = pool;
            return this;
        }

        /** The most units with hiring; by default the pool. */
        public Builder max(int max) {
            this.max = max;
            return this;
        }

        /** The units that can be leased beside its own. */
        public Builder subcontractors(int subcontractors) {
            this.subcontractors = subcontractors;
            return this;
        }

        /** All its prices. */
        public Builder rates(Rates rates) {
            this.rates = rates;
            return this;
        }

        /** One price for an hour's work in every kind of shift. */
        public Builder rate(double rate) {
            rates = new Rates(rate, rate, rate, rates.idle(), rates.lease());
            return this;
        }

        /** False for a budget. */
        public Builder renewable(boolean renewable) {
            this.renewable = renewable;
            return this;
        }

        /** Whether every order has units of its own. */
        public Builder perOrder(boolean perOrder) {
            this.perOrder = perOrder;
            return this;
        }

        /** How its units fail in risk analyses. */
        public Builder breakdowns(@Nullable Breakdowns breakdowns) {
            this.breakdowns = breakdowns;
            return this;
        }

        /** It is checked with the scenario that it becomes part of. */
        public Resource build() {
            int withoutHiring = pool == null ? count : pool;
            return new Resource(
                    id,
                    count,
                    calendar,
                    skills,
                    min == null ? count : min,
                    withoutHiring,
                    max == null ? withoutHiring : max,
                    subcontractors,
                    rates,
                    renewable,
                    perOrder,
                    breakdowns);
        }
    }
}
