package org.sbop.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One way to do an activity. A mode without duration takes no crew, but does draw on budgets.
 *
 * @param duration seconds of work at level 1
 * @param needs skill to a positive number of units
 */
public record Mode(int duration, Map<String, Integer> needs) {
    public Mode {
        needs = Collections.unmodifiableMap(new LinkedHashMap<>(needs));
    }

    /** So many seconds of work, which need nobody yet. */
    public static Builder builder(int duration) {
        return new Builder(duration);
    }

    /** A builder that starts from everything in this one. */
    public Builder toBuilder() {
        return builder(duration).needs(needs);
    }

    /** Has the file format's defaults. Not thread-safe. */
    public static final class Builder {
        private int duration;
        private Map<String, Integer> needs = new LinkedHashMap<>();

        private Builder(int duration) {
            this.duration = duration;
        }

        /** Seconds of work at level 1. */
        public Builder duration(int duration) {
            this.duration = duration;
            return this;
        }

        /** Replaces the needs: skill to units. */
        public Builder needs(Map<String, Integer> needs) {
            this.needs = new LinkedHashMap<>(needs);
            return this;
        }

        /** Adds a need for so many units with a skill, or for so much of a budget. */
        public Builder need(String skill, int units) {
            needs.put(skill, units);
            return this;
        }

        /** It is checked with the scenario that it becomes part of. */
        public Mode build() {
            return new Mode(duration, needs);
        }
    }
}
