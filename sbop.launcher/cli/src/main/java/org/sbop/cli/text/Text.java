package org.sbop.cli.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words and numbers for people, the same in every locale. */
public final class Text {
    /** Control characters, line separators, and the marks that reverse the direction of writing. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private Text() {}

    /** Spells out the characters that would steer a terminal. */
    public static String printable(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(String.format(
                        Locale.ROOT, "\\u%04x", (int) found.group().charAt(0))));
    }

    /** With two decimals, as for money. */
    public static String amount(double value) {
        return String.format(Locale.ROOT, "%,.2f", Math.abs(value) < 0.005 ? 0.0 : value);
    }

    /** With decimals only where it has any. */
    public static String number(double value) {
        String text = amount(value);
        return text.endsWith(".00") ? text.substring(0, text.length() - 3) : text;
    }

    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    public static String count(long count, String one, String many) {
        return number((double) count) + " " + (count == 1 ? one : many);
    }

    /** {@code MODE_SELECTOR} becomes {@code mode-selector}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
