package org.sbop.project.conversion;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarHours;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.model.Time;

/**
 * The hours of a calendar. Calendars with the same hours are equal, whatever their names.
 *
 * @param week from Monday on, in seconds after midnight
 * @param exceptions by the day since 1970; only those that differ from the week
 */
record WorkTime(List<List<Span>> week, SortedMap<Long, List<Span>> exceptions) {
    static final WorkTime ALWAYS =
            new WorkTime(Collections.nCopies(7, List.of(new Span(0, Time.DAY))), new TreeMap<>());
    private static final int DAYS = Time.HORIZON / Time.DAY;

    /** As far as a scenario that starts at that time can reach. */
    static WorkTime of(ProjectCalendar calendar, long start) {
        WorkTime time = new WorkTime(
                Stream.of(DayOfWeek.values())
                        .map(day -> spans(calendar.getHours(day)))
                        .toList(),
                new TreeMap<>());
        for (long day = ProjectClock.day(start); day < ProjectClock.day(start) + DAYS; day++) {
            time.except(day, spans(calendar.getHours(LocalDate.ofEpochDay(day))));
        }
        return time;
    }

    private static List<Span> spans(@Nullable ProjectCalendarHours hours) {
        List<Span> spans = new ArrayList<>();
        for (LocalTimeRange range : hours == null ? List.<LocalTimeRange>of() : hours) {
            if (range.getStart() != null && range.getEnd() != null) {
                int end = range.getEnd().toSecondOfDay();
                spans.add(new Span(range.getStart().toSecondOfDay(), end == 0 ? Time.DAY : end));
            }
        }
        return spans.isEmpty() ? List.of() : Spans.merged(spans);
    }

    private void except(long day, List<Span> hours) {
        if (!hours.equals(usual(day))) {
            exceptions.put(day, hours);
        }
    }

    List<Span> usual(long day) {
        // The first day of 1970 was a Thursday.
        return week.get(Math.floorMod(day + 3, 7));
    }

    private List<Span> on(long day) {
        return exceptions.getOrDefault(day, usual(day));
    }

    boolean isEmpty() {
        return Stream.concat(week.stream(), exceptions.values().stream()).allMatch(List::isEmpty);
    }

    /** The hours that both have. */
    WorkTime and(WorkTime other) {
        if (equals(other) || other.equals(ALWAYS)) {
            return this;
        }
        if (equals(ALWAYS)) {
            return other;
        }
        WorkTime both = new WorkTime(
                IntStream.range(0, 7)
                        .mapToObj(day -> Spans.common(week.get(day), other.week.get(day)))
                        .toList(),
                new TreeMap<>());
        Stream.concat(exceptions.keySet().stream(), other.exceptions.keySet().stream())
                .forEach(day -> both.except(day, Spans.common(on(day), other.on(day))));
        return both;
    }

    /** The working seconds between two times; negative if the second is earlier. */
    long between(long from, long to) {
        if (to < from) {
            return -between(to, from);
        }
        long seconds = 0;
        for (long day = ProjectClock.day(from);
                day <= Math.min(ProjectClock.day(to), ProjectClock.day(from) + DAYS);
                day++) {
            long midnight = day * Time.DAY;
            seconds += Spans.covered(
                    on(day), new Span((int) Math.max(0, from - midnight), (int) Math.min(Time.DAY, to - midnight)));
        }
        return seconds;
    }

    /** The time so much work later, or for a negative amount earlier. The search ends after 30 years. */
    long plus(long time, long work) {
        if (work == 0 || time <= ProjectClock.PAST) {
            return time;
        }
        int step = work > 0 ? 1 : -1;
        long left = Math.abs(work);
        long day = ProjectClock.day(time);
        for (int count = 0; count <= DAYS; count++, day += step) {
            List<Span> spans = on(day);
            for (int index = 0; index < spans.size(); index++) {
                Span span = spans.get(step > 0 ? index : spans.size() - 1 - index);
                long from = day * Time.DAY + span.start();
                long to = day * Time.DAY + span.end();
                long there = step > 0 ? to - Math.max(from, time) : Math.min(to, time) - from;
                if (there >= left) {
                    return step > 0 ? to - there + left : from + there - left;
                }
                left -= Math.max(0, there);
            }
        }
        return day * Time.DAY;
    }

    /** The first working moment from that time on. */
    long nextStart(long time) {
        return plus(time, 1) - 1;
    }
}
