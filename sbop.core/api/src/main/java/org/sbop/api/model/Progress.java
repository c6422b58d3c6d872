package org.sbop.api.model;

import java.util.List;

/**
 * An activity that is done or under way at {@link Scenario#now()}. What has happened is a fact: it is kept even where
 * it breaks the scenario's rules. An activity has progress or a pin, never both.
 *
 * @param mode from 0
 * @param end or {@link Time#NONE} while it is under way
 * @param remaining seconds of work at level 1 left at {@code now}, or {@link Time#NONE} for what the past work leaves
 * @param crew who works on it, possibly nobody known. It carries on, except where the activity may replace its crew.
 * @param worked the work before {@code now}. If empty, the crew worked whenever all of it was on duty.
 */
public record Progress(TaskId task, int mode, int start, int end, int remaining, Crew crew, List<Segment> worked) {
    public Progress {
        worked = List.copyOf(worked);
    }

    /** Whether the activity has ended. */
    public boolean done() {
        return end != Time.NONE;
    }

    /** An activity that is under way in its first mode, with nobody known to work on it. */
    public static Builder builder(TaskId task, int start) {
        return new Builder(task, start);
    }

    /** A builder that starts from everything in this one. */
    public Builder toBuilder() {
        return builder(task, start)
                .mode(mode)
                .end(end)
                .remaining(remaining)
                .crew(crew)
                .worked(worked);
    }

    /** Has the file format's defaults. Not thread-safe. */
    public static final class Builder {
        private final TaskId task;
        private int mode;
        private int start;
        private int end = Time.NONE;
        private int remaining = Time.NONE;
        private Crew crew = Crew.NOBODY;
        private List<Segment> worked = List.of();

        private Builder(TaskId task, int start) {
            this.task = task;
            this.start = start;
        }

        /** From 0. */
        public Builder mode(int mode) {
            this.mode = mode;
            return this;
        }

        /** When it began. */
        public Builder start(int start) {
            this.start = start;
            return this;
        }

        /** When it ended, or {@link Time#NONE}. */
        public Builder end(int end) {
            this.end = end;
            return this;
        }

        /** Seconds of work left at level 1, or {@link Time#NONE} for what the past work leaves. */
        public Builder remaining(int remaining) {
            this.remaining = remaining;
            return this;
        }

        /** Who works on it. */
        public Builder crew(Crew crew) {
            this.crew = crew;
            return this;
        }

        /** The work so far, stretch by stretch. */
        public Builder worked(List<Segment> worked) {
            this.worked = List.copyOf(worked);
            return this;
        }

        /** It is checked with the scenario that it becomes part of. */
        public Progress build() {
            return new Progress(task, mode, start, end, remaining, crew, worked);
        }
    }
}
