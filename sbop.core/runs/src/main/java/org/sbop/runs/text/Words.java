package org.sbop.runs.text;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;

/** Amounts, days and lists as a planner writes them. */
public final class Words {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM", Locale.ENGLISH);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final int MOST_NAMES = 6;

    private Words() {}

    public static String amount(double amount) {
        return format(amount, Math.abs(amount) < 100 ? "#,##0.##" : "#,##0");
    }

    public static String hours(long seconds) {
        double hours = (double) seconds / Time.HOUR;
        return format(hours, hours < 10 ? "0.##" : "#,##0.#") + " h";
    }

    private static String format(double number, String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(number);
    }

    public static String day(Scenario scenario, int time) {
        return DAY.format(scenario.dateTime(time));
    }

    public static String moment(Scenario scenario, int time) {
        return day(scenario, time) + " at " + CLOCK.format(scenario.dateTime(time));
    }

    public static String list(List<String> names) {
        if (names.size() > MOST_NAMES) {
            return String.join(", ", names.subList(0, MOST_NAMES - 1)) + " and " + (names.size() - MOST_NAMES + 1)
                    + " more";
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    public static String orders(List<String> ids) {
        return (ids.size() == 1 ? "order " : "orders ") + list(ids);
    }
}
