package org.sbop.api.model;

/**
 * When an order, an item or an activity may start and should end.
 *
 * @param release never negative
 * @param due or {@link Time#NONE}
 * @param penalty per {@link Costs#period()} late
 */
public record Dates(int release, int due, double penalty) {
    /** Released at the start, and never due. */
    public static final Dates OPEN = new Dates(0, Time.NONE, 0);

    /** Whether there is a due date. */
    public boolean hasDue() {
        return due != Time.NONE;
    }

    /** Released at the start, and never due. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from everything in this one. */
    public Builder toBuilder() {
        return builder().release(release).due(due).penalty(penalty);
    }

    /** Has the file format's defaults. Not thread-safe. */
    public static final class Builder {
        private int release;
        private int due = Time.NONE;
        private double penalty;

        private Builder() {}

        /** The earliest start. */
        public Builder release(int release) {
            this.release = release;
            return this;
        }

        /** When it should end, or {@link Time#NONE}. */
        public Builder due(int due) {
            this.due = due;
            return this;
        }

        /** The price of each {@link Costs#period()} late. */
        public Builder penalty(double penalty) {
            this.penalty = penalty;
            return this;
        }

        /** It is checked with the scenario that it becomes part of. */
        public Dates build() {
            return new Dates(release, due, penalty);
        }
    }
}
