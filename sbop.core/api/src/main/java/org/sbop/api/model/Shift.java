package org.sbop.api.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of a calendar. It applies on {@code date} if there is one, else on {@code days}.
 *
 * @param from wall-clock seconds after the midnight that begins the day
 * @param to likewise, and always after {@code from}: past 24 h where the shift ends on the next day
 * @param optional closed until a {@code Workforce} opens it
 */
public record Shift(
        String calendar, Set<DayOfWeek> days, @Nullable LocalDate date, int from, int to, Kind kind, boolean optional) {

    /** Where rows overlap, the later kind holds. */
    public enum Kind {
        REGULAR,
        OVERTIME,
        SPECIAL
    }

    public Shift {
        days = Set.copyOf(days);
    }

    /** A regular shift, which still needs its days and hours. */
    public static Builder builder(String calendar) {
        return new Builder(calendar);
    }

    /** A builder that starts from everything in this one. */
    public Builder toBuilder() {
        Builder copy = builder(calendar).days(days).date(date).kind(kind).optional(optional);
        copy.from = from;
        copy.to = to;
        return copy;
    }

    /** Has the file format's defaults. Not thread-safe. */
    public static final class Builder {
        private final String calendar;
        private Set<DayOfWeek> days = Set.of();
        private @Nullable LocalDate date;
        private int from;
        private int to;
        private Kind kind = Kind.REGULAR;
        private boolean optional;

        private Builder(String calendar) {
            this.calendar = calendar;
        }

        /** The days of the week on which it begins. */
        public Builder days(Set<DayOfWeek> days) {
            this.days = Set.copyOf(days);
            return this;
        }

        /** The one day on which it begins, in place of the days of the week. */
        public Builder date(@Nullable LocalDate date) {
            this.date = date;
            return this;
        }

        /** Wall-clock seconds after midnight. An end that is not after the start is on the next day. */
        public Builder hours(int from, int to) {
            this.from = from;
            this.to = to <= from ? to + Time.DAY : to;
            return this;
        }

        /** Which rate its work is paid at. */
        public Builder kind(Kind kind) {
            this.kind = kind;
            return this;
        }

        /** Whether it is closed until a {@code Workforce} opens it. */
        public Builder optional(boolean optional) {
            this.optional = optional;
            return this;
        }

        /** It is checked with the scenario that it becomes part of. */
        public Shift build() {
            return new Shift(calendar, days, date, from, to, kind, optional);
        }
    }
}
