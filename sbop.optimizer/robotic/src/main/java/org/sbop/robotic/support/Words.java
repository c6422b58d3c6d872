package org.sbop.robotic.support;

import java.util.Locale;

/** Numbers and lists in sentences. */
public final class Words {
    private Words() {}

    public static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** With thousands apart, and at most two decimals. */
    public static String number(double value) {
        return String.format(Locale.ROOT, "%,.2f", value).replaceAll("\\.?0+$", "");
    }

    public static double rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale + 0.0;
    }
}
