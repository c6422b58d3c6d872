package org.sbop.project.export;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectFile;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Result;
import org.sbop.project.conversion.ProjectClock;

/** Gives each unit a Project calendar: its shifts as the week, and an exception for each day of the plan that differs. */
final class UnitCalendars {
    private static final List<Span> WHOLE_DAY = List.of(new Span(0, Time.DAY));

    final ProjectCalendar always;
    private final Scenario scenario;
    private final ProjectFile project;
    private final Map<String, org.sbop.api.model.Resource> groups = new HashMap<>();
    private final Map<String, ProjectCalendar> bases = new HashMap<>();
    private final Map<String, List<Span>> work = new HashMap<>();
    private final int end;

    UnitCalendars(Result result, ProjectFile project) {
        this.project = project;
        scenario = result.scenario();
        always = base("24 Hours", day -> WHOLE_DAY);
        scenario.resources().forEach(resource -> groups.put(resource.id(), resource));
        result.schedule().entries().stream()
                .flatMap(entry -> entry.segments().stream())
                .forEach(segment -> segment.crew()
                        .units()
                        .forEach(unit -> work.computeIfAbsent(unit, key -> new ArrayList<>())
                                .add(new Span(segment.start(), segment.end()))));
        end = result.schedule().entries().stream()
                .mapToInt(Schedule.Entry::end)
                .max()
                .orElse(0);
    }

    boolean isPerOrder(String group) {
        return Objects.requireNonNull(groups.get(group)).perOrder();
    }

    ProjectCalendar of(String unit, String group, String name) {
        String shifts = Objects.requireNonNull(groups.get(group)).calendar();
        ProjectCalendar calendar = project.addDefaultDerivedCalendar();
        calendar.setName(name);
        calendar.setParent(
                shifts == null
                        ? always
                        : bases.computeIfAbsent(shifts, key -> base(key, day -> hours(key, day, false))));
        Map<LocalDate, List<Span>> away = byDay(scenario.absences().stream()
                .filter(absence -> absence.who().equals(unit)
                        || absence.who().equals(group)
                        || absence.who().equals(shifts))
                .map(Absence::span)
                .toList());
        // Work outside the shifts is in optional ones that the plan has opened.
        Map<LocalDate, List<Span>> busy = byDay(work.getOrDefault(unit, List.of()));
        for (LocalDate day = time(0).toLocalDate(); !day.isAfter(time(end).toLocalDate()); day = day.plusDays(1)) {
            List<Span> hours = Spans.union(
                    Spans.minus(
                            shifts == null ? WHOLE_DAY : hours(shifts, day, true), away.getOrDefault(day, List.of())),
                    busy.getOrDefault(day, List.of()));
            if (!hours.equals(shifts == null ? WHOLE_DAY : hours(shifts, day, false))) {
                fill(calendar.addCalendarException(day), hours);
            }
        }
        return calendar;
    }

    private ProjectCalendar base(String name, Function<LocalDate, List<Span>> hours) {
        ProjectCalendar calendar = project.addCalendar();
        calendar.setName(name);
        LocalDate.EPOCH.datesUntil(LocalDate.EPOCH.plusWeeks(1)).forEach(day -> {
            calendar.setWorkingDay(day.getDayOfWeek(), !hours.apply(day).isEmpty());
            fill(calendar.addCalendarHours(day.getDayOfWeek()), hours.apply(day));
        });
        return calendar;
    }

    /** With the end of the night shift of the day before. */
    private List<Span> hours(String calendar, LocalDate day, boolean dated) {
        List<Span> spans = new ArrayList<>();
        for (Shift shift : scenario.shifts()) {
            for (int back = 0; back <= 1 && shift.calendar().equals(calendar) && !shift.optional(); back++) {
                LocalDate begins = day.minusDays(back);
                if (shift.date() == null
                        ? shift.days().contains(begins.getDayOfWeek())
                        : dated && begins.equals(shift.date())) {
                    spans.add(new Span(shift.from() - back * Time.DAY, shift.to() - back * Time.DAY));
                }
            }
        }
        return Spans.common(spans, WHOLE_DAY);
    }

    private Map<LocalDate, List<Span>> byDay(List<Span> spans) {
        Map<LocalDate, List<Span>> days = new HashMap<>();
        for (Span span : Spans.common(spans, List.of(new Span(-Time.DAY, end + Time.DAY)))) {
            long from = ProjectClock.of(time(span.start()), 0);
            long to = ProjectClock.of(time(span.end()), 0);
            for (long day = ProjectClock.day(from); day * Time.DAY < to; day++) {
                days.computeIfAbsent(LocalDate.ofEpochDay(day), key -> new ArrayList<>())
                        .add(new Span((int) Math.max(0, from - day * Time.DAY), (int)
                                Math.min(Time.DAY, to - day * Time.DAY)));
            }
        }
        return days;
    }

    private static void fill(ProjectCalendarHours hours, List<Span> spans) {
        spans.forEach(span -> hours.add(new LocalTimeRange(
                LocalTime.ofSecondOfDay(span.start()), LocalTime.ofSecondOfDay(span.end() % Time.DAY))));
    }

    private LocalDateTime time(int time) {
        return scenario.dateTime(time).toLocalDateTime();
    }
}
