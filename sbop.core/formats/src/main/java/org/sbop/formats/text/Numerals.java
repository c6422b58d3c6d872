package org.sbop.formats.text;

import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads digits with decimal marks and thousands separators, as any country writes them. */
public final class Numerals {
    /** Digits with what may stand between them. */
    public static final Pattern NUMERAL = Pattern.compile("[.,]?\\d++(?:[.,'\u2019]\\d++| \\d{3}(?!\\d)){0,8}+");

    // The third choice is India's 12,34,567.
    private static final Pattern WITH_POINT = Pattern.compile(
            "(\\d*|[1-9]\\d{0,2}([,'\u2019 ])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:\\.(\\d+))?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(\\d*|[1-9]\\d{0,2}([.'\u2019 ])\\d{3}(?:\\2\\d{3})*)(?:,(\\d+))?");

    // K, T and M before a sign are thousands and millions.
    private static final String SIGN =
            "((?![KTM]\\p{Sc})[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|S?Fr\\.?|kr\\.?|z\u0142|K\u010D|Ft)";
    private static final Pattern MONEY =
            Pattern.compile("(?:" + SIGN + " ?)?(-?[\\d.,'\u2019 ]*\\d)(?:[.,][-\u2013]{1,2})? ?" + SIGN + "?");

    /** An amount and its currency, which may be empty. */
    public record Money(String amount, String currency) {}

    private Numerals() {}

    /** The numeral with only a decimal point, if it can be read with that decimal mark. */
    public static Optional<String> read(String numeral, boolean decimalComma) {
        Matcher parts = (decimalComma ? WITH_COMMA : WITH_POINT).matcher(numeral);
        return parts.matches()
                ? Optional.of(
                        parts.group(1).replaceAll("\\D", "") + (parts.group(3) == null ? "" : "." + parts.group(3)))
                : Optional.empty();
    }

    public static Money money(String text) {
        Matcher parts = MONEY.matcher(text);
        if (!parts.matches()) {
            return new Money(text, "");
        }
        String currency = Objects.toString(parts.group(1), "") + Objects.toString(parts.group(3), "");
        boolean unknownCode = currency.matches("[A-Z]{3,}")
                && Currency.getAvailableCurrencies().stream()
                        .noneMatch(known -> known.getCurrencyCode().equals(currency));
        return unknownCode ? new Money(text, "") : new Money(parts.group(2).strip(), currency);
    }

    public static boolean digitsMeet(String left, String right) {
        return !left.isEmpty()
                && !right.isEmpty()
                && Character.isDigit(left.charAt(left.length() - 1))
                && Character.isDigit(right.charAt(0));
    }
}
