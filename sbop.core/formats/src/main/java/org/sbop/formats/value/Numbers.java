package org.sbop.formats.value;

import java.util.regex.Pattern;
import org.sbop.formats.text.InvalidValue;

/** Reads numbers, the same way in every locale. */
public final class Numbers {
    private static final int LARGEST_COUNT = 1_000_000_000;
    private static final double LARGEST_AMOUNT = 1e12;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?");

    private Numbers() {}

    static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches();
    }

    public static double signed(String text) {
        double number = isNumber(text) ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw new InvalidValue("is not a number", "Write it like 1250.5, without units.");
        }
        return number;
    }

    public static double amount(String text) {
        double number = signed(text);
        if (number < 0) {
            throw new InvalidValue("is negative", "Give 0 or more.");
        }
        if (number > LARGEST_AMOUNT) {
            throw new InvalidValue("is too large", "Give at most 1e12.");
        }
        return Math.abs(number);
    }

    static int count(String text) {
        double number = amount(text);
        if (number != Math.rint(number)) {
            throw new InvalidValue("is not a whole number", "Round it.");
        }
        if (number > LARGEST_COUNT) {
            throw new InvalidValue("is too large", "Give at most " + LARGEST_COUNT + ".");
        }
        return (int) number;
    }

    static double level(String text) {
        double level = fraction(text);
        if (level <= 0 || level > 1) {
            throw new InvalidValue("is not a level", "Give more than 0 and at most 1, such as 0.8 or 80%.");
        }
        return level;
    }

    public static double share(String text) {
        double share = fraction(text);
        if (share < 0 || share > 1) {
            throw new InvalidValue("is not a share", "Give 0 to 1, such as 0.8 or 80%.");
        }
        return share;
    }

    private static double fraction(String text) {
        return text.endsWith("%") ? signed(text.substring(0, text.length() - 1).strip()) / 100 : signed(text);
    }
}
