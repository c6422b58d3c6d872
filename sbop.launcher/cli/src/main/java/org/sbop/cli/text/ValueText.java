package org.sbop.cli.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Levels;

/** An objective's value for people. Where it has levels, they are shown in its place. */
public final class ValueText {
    private ValueText() {}

    static boolean late(@Nullable Levels levels) {
        return levels != null && levels.hoursLate() > 0;
    }

    /** What follows the word "best". */
    public static String best(String objective, double value, @Nullable Levels levels) {
        if (levels != null && late(levels)) {
            return "plan " + lateness(levels) + " in all";
        }
        return objective + " " + Text.number(levels == null ? value : levels.objective());
    }

    /** For a table, where plans that are equally late must be told apart. */
    public static String cell(double value, @Nullable Levels levels) {
        if (levels == null) {
            return Text.amount(value);
        }
        if (Double.isNaN(levels.objective())) {
            return lateness(levels);
        }
        return (late(levels) ? lateness(levels) + ", " : "") + Text.amount(levels.objective());
    }

    /** Rounded up below an hour, so that a late plan never reads as 0 late. */
    private static String lateness(Levels levels) {
        double hours = levels.hoursLate();
        return hours < 1
                ? (long) Math.ceil(60 * hours - 0.01) + " min late"
                : String.format(Locale.ROOT, "%,.1f h late", hours);
    }
}
