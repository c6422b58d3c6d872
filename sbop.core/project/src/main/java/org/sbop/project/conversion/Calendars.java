package org.sbop.project.conversion;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.DayType;
import org.mpxj.ProjectCalendar;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.model.Time;

/** The file's calendars as shifts and absences. Each is written once, when something first needs it. */
final class Calendars {
    /** An absence names a calendar or a resource, so the two share their names. */
    final UniqueNames names = new UniqueNames();

    private final ScenarioRows rows;
    private final long start;
    private final IdentityHashMap<ProjectCalendar, WorkTime> times = new IdentityHashMap<>();
    private final Map<WorkTime, WorkTime> distinct = new HashMap<>();
    private final Map<WorkTime, String> titles = new HashMap<>();
    private final Map<WorkTime, String> written = new HashMap<>();

    Calendars(ScenarioRows rows, long start) {
        this.rows = rows;
        this.start = start;
    }

    WorkTime of(@Nullable ProjectCalendar calendar) {
        if (calendar == null) {
            return WorkTime.ALWAYS;
        }
        WorkTime time = times.get(calendar);
        if (time == null) {
            time = distinct.computeIfAbsent(
                    onlyInherits(calendar) ? of(calendar.getParent()) : WorkTime.of(calendar, start), same -> same);
            times.put(calendar, time);
            titles.putIfAbsent(time, UniqueNames.of(calendar.getName(), "Calendar"));
        }
        return time;
    }

    /** As most resources' calendars do. */
    private static boolean onlyInherits(ProjectCalendar calendar) {
        return calendar.isDerived()
                && calendar.getCalendarExceptions().isEmpty()
                && calendar.getWorkWeeks().isEmpty()
                && Stream.of(DayOfWeek.values()).allMatch(day -> calendar.getCalendarDayType(day) == DayType.DEFAULT);
    }

    WorkTime both(WorkTime one, WorkTime other) {
        WorkTime both = one.and(other);
        titles.putIfAbsent(both, title(one) + " and " + title(other));
        return both;
    }

    String title(WorkTime time) {
        return titles.getOrDefault(time, "Calendar").replace("#", "No. ");
    }

    /** Its name in the scenario. */
    String written(WorkTime time) {
        return written.computeIfAbsent(time, this::write);
    }

    private String write(WorkTime time) {
        String name = names.unique(title(time) + " hours");
        Map<Span, List<String>> days = new LinkedHashMap<>();
        for (DayOfWeek day : DayOfWeek.values()) {
            time.week()
                    .get(day.ordinal())
                    .forEach(span -> days.computeIfAbsent(span, key -> new ArrayList<>())
                            .add(day.name().substring(0, 3)));
        }
        days.forEach((span, weekdays) -> shift(name, String.join(",", weekdays), span));
        time.exceptions().forEach((day, hours) -> {
            Spans.minus(hours, time.usual(day))
                    .forEach(span -> shift(name, LocalDate.ofEpochDay(day).toString(), span));
            List<Span> off = Spans.minus(time.usual(day), hours);
            for (Span span : hours.isEmpty() ? List.of(new Span(0, Time.DAY)) : off) {
                rows.add(
                        "absences",
                        row(name)
                                .text("who", name)
                                .time("from", day * Time.DAY + span.start())
                                .time("to", day * Time.DAY + span.end()));
            }
        });
        return name;
    }

    private void shift(String name, String days, Span span) {
        rows.add(
                "shifts",
                row(name)
                        .text("calendar", name)
                        .text("days", days)
                        .text("from", LocalTime.ofSecondOfDay(span.start()).toString())
                        .text(
                                "to",
                                span.end() == Time.DAY
                                        ? "24:00"
                                        : LocalTime.ofSecondOfDay(span.end()).toString()));
    }

    private ScenarioRows.Row row(String name) {
        return rows.row("calendar '" + name + "'");
    }
}
