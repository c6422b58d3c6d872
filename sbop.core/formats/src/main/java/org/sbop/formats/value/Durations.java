package org.sbop.formats.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.formats.text.InvalidValue;

/** Reads lengths of time, and times of day. */
public final class Durations {
    private static final String AMOUNT = "(\\d+\\.?\\d*+|\\.\\d+)";
    private static final Pattern UNITS = Pattern.compile(
            "(?:" + AMOUNT + " ?h(?:ours?|rs?)? ?)?(?:" + AMOUNT + " ?m(?:in(?:ute)?s?)? ?)?(?:" + AMOUNT
                    + " ?s(?:ec(?:ond)?s?)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COLONS = Pattern.compile("(\\d+):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");
    private static final Pattern BARE_MINUTES = Pattern.compile("(\\d+) ?[hH] ?([0-5]\\d)");
    private static final String FORMS = "Write it like 4h, 3h20m, 90m, 45s or 3:20, or as a number of hours.";
    private static final int LONGEST_TEXT = 60;

    private Durations() {}

    public static int parse(String text) {
        return (int) Math.rint(exact(text));
    }

    /** In seconds, to the millisecond. */
    public static double parseFinely(String text) {
        return Math.rint(exact(text) * 1000) / 1000;
    }

    private static double exact(String text) {
        boolean negative = text.startsWith("-");
        double seconds = seconds(negative ? text.substring(1) : text);
        if (Double.isNaN(seconds)) {
            throw new InvalidValue("is not a duration", FORMS);
        }
        if (seconds < 0 || (negative && seconds > 0)) {
            throw new InvalidValue("is negative", "Give a duration of 0 or more.");
        }
        if (seconds > Time.HORIZON) {
            throw new InvalidValue("is longer than 30 years", "Give a shorter duration; a bare number counts hours.");
        }
        return seconds;
    }

    /** Seconds after midnight, up to 24:00. */
    static int timeOfDay(String text) {
        // 6.30 may mean half past six, so it is not taken for 6.3 hours.
        String clock = DateText.on24Hours(text);
        double seconds = clock.contains(".") ? Double.NaN : seconds(clock);
        if (!(seconds >= 0 && seconds <= Time.DAY)) {
            throw new InvalidValue("is not a time of day", "Write it like 06:30, from 00:00 to 24:00.");
        }
        return (int) Math.rint(seconds);
    }

    private static double seconds(String text) {
        if (text.isEmpty() || text.length() > LONGEST_TEXT) {
            return Double.NaN;
        }
        Matcher parts = (text.indexOf(':') < 0 ? UNITS : COLONS).matcher(text);
        if (parts.matches()) {
            return amount(parts.group(1)) * Time.HOUR + amount(parts.group(2)) * 60 + amount(parts.group(3));
        }
        Matcher bare = BARE_MINUTES.matcher(text);
        if (bare.matches()) {
            return amount(bare.group(1)) * Time.HOUR + amount(bare.group(2)) * 60;
        }
        return Numbers.isNumber(text) ? Double.parseDouble(text) * Time.HOUR : Double.NaN;
    }

    private static double amount(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits);
    }
}
