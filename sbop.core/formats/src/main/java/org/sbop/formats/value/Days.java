package org.sbop.formats.value;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.formats.text.InvalidValue;

/** The days that a shift is worked on: days of the week, or one date. */
public record Days(Set<DayOfWeek> weekdays, @Nullable LocalDate date) {
    static Days parse(List<String> parts) {
        if (parts.isEmpty()) {
            throw invalid();
        }
        if (parts.size() == 1 && Character.isDigit(parts.get(0).charAt(0))) {
            Moment moment = Moment.parse(parts.get(0));
            if (!moment.wholeDay()) {
                throw invalid();
            }
            return new Days(Set.of(), moment.wallClock().toLocalDate());
        }
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : parts) {
            String[] ends = part.split("[-\u2013]", 2);
            DayOfWeek last = day(ends[ends.length - 1]);
            for (DayOfWeek day = day(ends[0]); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return new Days(days, null);
    }

    private static DayOfWeek day(String text) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        for (DayOfWeek day : DayOfWeek.values()) {
            if (name.length() >= 3 && day.name().startsWith(name)) {
                return day;
            }
        }
        throw invalid();
    }

    private static InvalidValue invalid() {
        return new InvalidValue(
                "names no days", "Write it like Mon-Fri, Sat or \"Mon,Wed\", or give one date such as 2027-03-06.");
    }
}
