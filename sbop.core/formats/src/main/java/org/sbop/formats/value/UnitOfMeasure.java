package org.sbop.formats.value;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbop.api.model.Time;
import org.sbop.formats.text.Numerals;
import org.sbop.formats.text.Words;

/**
 * A unit of measure as people write it: {@code min}, {@code pcs}, {@code k$}, {@code EUR per day}.
 *
 * @param seconds the length of a unit of time, or of the time that an amount is for; else {@link #EACH} or 0
 */
public record UnitOfMeasure(UnitOfMeasure.Of of, int seconds) {
    /** What it measures. */
    public enum Of {
        TIME,
        PIECES,
        MONEY,
        /** Thousands or millions of a currency. */
        MUCH_MONEY
    }

    /** In place of the seconds, for the price of one piece. */
    public static final int EACH = -1;

    public static final int YEAR = 365 * Time.DAY;

    private static final Map<Pattern, Integer> TIMES = Map.of(
            Pattern.compile("s|secs?|seconds?|sek|sekunden?"),
            1,
            Pattern.compile("m|mins?|minutes?|minuten"),
            60,
            Pattern.compile("h|hrs?|hours?|std|stunden?"),
            Time.HOUR,
            Pattern.compile("d|days?|tage?n?"),
            Time.DAY,
            Pattern.compile("w|wks?|weeks?|wochen?"),
            7 * Time.DAY,
            Pattern.compile("months?|monate?n?"),
            30 * Time.DAY,
            Pattern.compile("years?|yrs?|jahre?n?"),
            YEAR);
    private static final Pattern PIECES = Pattern.compile(
            "x|\u00D7|pcs?|pieces?|ea|each|units?|items?|parts?|spots?|st|stk|st\u00FCck|people|persons?|pers|personen|workers?|fte");
    private static final Pattern PER = Pattern.compile("(?i)(.*?) ?(?:/|\\b(?:per|an?|pro|je) ) ?(\\p{L}+)\\.?");
    private static final Pattern MULTIPLE =
            Pattern.compile("(?i)(?:[ktm]|tsd|mio|thousands?|millions?|1?[,.' ]?000)\\.? ?(.+)");
    private static final Pattern WRAPPING = Pattern.compile("(?i)^[(\\[]? ?(?:in )?| ?[)\\]]$");
    private static final int LONGEST = 40;

    public static Optional<UnitOfMeasure> parse(String written) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = WRAPPING.matcher(Words.tidy(written)).replaceAll("");
        if (seconds(text) > 0) {
            return Optional.of(new UnitOfMeasure(Of.TIME, seconds(text)));
        }
        if (PIECES.matcher(word(text)).matches()) {
            return Optional.of(new UnitOfMeasure(Of.PIECES, 0));
        }
        Matcher per = PER.matcher(text);
        int seconds = !per.matches() ? 0 : PIECES.matcher(word(per.group(2))).matches() ? EACH : seconds(per.group(2));
        String money = seconds != 0 ? per.group(1) : text;
        if (seconds > 0 && PIECES.matcher(word(money)).matches()) {
            return Optional.of(new UnitOfMeasure(Of.PIECES, seconds));
        }
        if (isCurrency(money) || (seconds > 0 && money.isEmpty())) {
            return Optional.of(new UnitOfMeasure(Of.MONEY, seconds));
        }
        Matcher multiple = MULTIPLE.matcher(money);
        return multiple.matches() && isCurrency(multiple.group(1))
                ? Optional.of(new UnitOfMeasure(Of.MUCH_MONEY, seconds))
                : Optional.empty();
    }

    private static boolean isCurrency(String text) {
        Numerals.Money money = Numerals.money("1 " + text);
        return (money.amount().equals("1") && !money.currency().isEmpty())
                || word(text).matches("euros?|dollars?");
    }

    private static int seconds(String text) {
        String word = word(text);
        return TIMES.entrySet().stream()
                .filter(time -> time.getKey().matcher(word).matches())
                .mapToInt(Map.Entry::getValue)
                .findAny()
                .orElse(0);
    }

    private static String word(String text) {
        return (text.endsWith(".") ? text.substring(0, text.length() - 1) : text).toLowerCase(Locale.ROOT);
    }
}
