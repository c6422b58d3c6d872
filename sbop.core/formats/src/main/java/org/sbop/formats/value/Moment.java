package org.sbop.formats.value;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sbop.formats.text.InvalidValue;

/**
 * A date or date-time as written, not yet in a zone.
 *
 * @param wholeDay whether it is a bare date
 */
public record Moment(LocalDateTime wallClock, @Nullable ZoneOffset offset, boolean wholeDay) {
    private static final Pattern FORM = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)"
            + "(?:(?:[Tt]| +)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(\\.\\d+)?)? ?([Zz]|[+-]\\d\\d(?::?\\d\\d){0,2})?)?");

    public static Moment parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InvalidValue("is not a date", "Write it like 2027-03-01 or 2027-03-01 14:00.");
        }
        try {
            LocalDate date = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
            boolean endOfDay = number(parts, 4) == 24 && number(parts, 5) == 0 && number(parts, 6) == 0;
            LocalDateTime time = endOfDay
                    ? date.plusDays(1).atStartOfDay()
                    : date.atTime(number(parts, 4), number(parts, 5), number(parts, 6));
            boolean roundUp = parts.group(7) != null && Double.parseDouble(parts.group(7)) >= 0.5;
            ZoneOffset offset =
                    parts.group(8) == null ? null : ZoneOffset.of(parts.group(8).toUpperCase(Locale.ROOT));
            return new Moment(roundUp ? time.plusSeconds(1) : time, offset, parts.group(4) == null);
        } catch (DateTimeException e) {
            throw new InvalidValue(
                    "is not in the calendar",
                    "Check the day, month and time. Dates with dots begin with the day; 2027-03-01 is the first of March.");
        }
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    /** As the end of a span: a bare date includes its day. */
    public Moment asEnd() {
        return wholeDay ? new Moment(wallClock.plusDays(1), null, false) : this;
    }

    /** A time that a clock change skips or repeats takes the offset from before the change. */
    public Instant in(ZoneId zone) {
        return wallClock.atZone(offset == null ? zone : offset).toInstant();
    }
}
