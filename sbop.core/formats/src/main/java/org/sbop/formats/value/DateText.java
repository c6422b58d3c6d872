package org.sbop.formats.value;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.formats.text.InvalidValue;

/** Turns dates and times, as people write them, into the year-month-day form that {@link Moment} reads. */
public final class DateText {
    private static final String TIME = "(?:(?:T|,? +(?:at )?)(\\d\\d?[: a-zA-Z].*))?";
    private static final String WEEKDAY = "(?:(?i:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
    private static final String MONTH = "(?<month>\\p{L}{3,})\\.?";
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";

    private static final Pattern EITHER_ORDER =
            Pattern.compile(WEEKDAY + "(\\d\\d?)(?:/|-(?=\\d\\d?-\\d{4}))(\\d\\d?)[/-]" + YEAR + TIME);
    private static final List<Pattern> ONE_ORDER = Stream.of(
                    "(?<year>\\d{4})[-/.\u5E74] ?(?<month>\\d\\d?)[-/.\u6708] ?(?<day>\\d\\d?)[.\u65E5]?",
                    "(?<day>\\d\\d?)\\. ?(?<month>\\d\\d?)\\. ?" + YEAR,
                    DAY + "\\.?[ /-]?" + MONTH + ",?[ /-]?" + YEAR,
                    MONTH + " " + DAY + ",? (?<year>\\d{4})",
                    "(?<year>[12]\\d{3})(?<month>\\d\\d)(?<day>\\d\\d)")
            .map(date -> Pattern.compile(WEEKDAY + date + TIME))
            .toList();
    private static final Pattern TWELVE_HOURS =
            Pattern.compile("(0?\\d|1[0-2])((?::\\d\\d){0,2}) ?([ap])\\.?m\\.?", Pattern.CASE_INSENSITIVE);
    private static final Pattern FULL_YEAR = Pattern.compile("\\d{4}");
    private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "it", "nl", "pt");
    private static final int MONTHS = 12;
    private static final int LONGEST = 80;

    /** A date such as {@code 7/11/2027}, whose first two numbers are the day and the month in some order. */
    public record EitherOrder(
            int first, int second, String year, @Nullable String time) {
        /** Whether the day comes first, if the numbers tell. */
        public Optional<Boolean> dayFirst() {
            return (first > MONTHS) == (second > MONTHS) ? Optional.empty() : Optional.of(first > MONTHS);
        }

        public boolean ambiguous() {
            return first != second && Math.max(first, second) <= MONTHS && Math.min(first, second) > 0;
        }

        public String iso(boolean dayFirst) {
            return join(year, dayFirst ? second : first, dayFirst ? first : second, time);
        }

        public InvalidValue unsettled(String remedy) {
            return new InvalidValue("may be " + spoken(first, second) + " or " + spoken(second, first), remedy);
        }

        private static String spoken(int day, int month) {
            return day + " " + Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        }
    }

    private DateText() {}

    public static Optional<EitherOrder> eitherOrder(String text) {
        Matcher parts = EITHER_ORDER.matcher(text);
        return parts.matches()
                ? Optional.of(new EitherOrder(
                        Integer.parseInt(parts.group(1)),
                        Integer.parseInt(parts.group(2)),
                        parts.group(3),
                        parts.group(4)))
                : Optional.empty();
    }

    /** For a date on its own. What is no date stays as it is. */
    public static String iso(String text) {
        for (Pattern form : text.length() > LONGEST ? List.<Pattern>of() : ONE_ORDER) {
            Matcher parts = form.matcher(text);
            int month = parts.matches() ? month(parts.group("month")) : -1;
            if (month >= 0) {
                return join(parts.group("year"), month, Integer.parseInt(parts.group("day")), parts.group(4));
            }
        }
        EitherOrder date = eitherOrder(text).orElse(null);
        if (date != null && date.ambiguous()) {
            throw date.unsettled("Write it as year-month-day.");
        }
        return date == null ? text : date.iso(date.dayFirst().orElse(true));
    }

    public static boolean lacksCentury(String text) {
        return !FULL_YEAR.matcher(text).find();
    }

    /** Turns {@code 2:30 PM} into {@code 14:30}, and leaves all else. */
    static String on24Hours(String time) {
        Matcher parts = TWELVE_HOURS.matcher(time);
        if (!parts.matches()) {
            return time;
        }
        int hour = Integer.parseInt(parts.group(1)) % 12 + (parts.group(3).equalsIgnoreCase("p") ? 12 : 0);
        return hour + (parts.group(2).isEmpty() ? ":00" : parts.group(2));
    }

    private static String join(String year, int month, int day, @Nullable String time) {
        return (year.length() == 2 ? "20" : "")
                + year
                + (month < 10 ? "-0" : "-")
                + month
                + (day < 10 ? "-0" : "-")
                + day
                + (time == null ? "" : " " + on24Hours(time).replace("UTC", "Z").replace("GMT", "Z"));
    }

    /** From 1, or -1. */
    private static int month(String written) {
        if (Character.isDigit(written.charAt(0))) {
            return Integer.parseInt(written);
        }
        // German Excel has its own short form of March.
        String name = written.toLowerCase(Locale.ROOT).replace("mrz", "mar");
        for (String language : LANGUAGES) {
            Locale locale = Locale.forLanguageTag(language);
            List<Month> fitting = Arrays.stream(Month.values())
                    .filter(month -> month.getDisplayName(TextStyle.FULL, locale)
                            .toLowerCase(locale)
                            .startsWith(name))
                    .toList();
            if (fitting.size() == 1) {
                return fitting.get(0).getValue();
            }
        }
        return -1;
    }
}
