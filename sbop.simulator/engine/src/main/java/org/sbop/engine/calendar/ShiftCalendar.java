package org.sbop.engine.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;

/** One calendar's shifts, turned from wall-clock rows into times. */
final class ShiftCalendar {
    private final Scenario scenario;
    private final List<Shift> rows;
    private final List<Span> opened;

    ShiftCalendar(Scenario scenario, String name, Workforce workforce) {
        this.scenario = scenario;
        opened = workforce.opened().getOrDefault(name, List.of());
        rows = scenario.shifts().stream()
                .filter(shift -> shift.calendar().equals(name) && (!shift.optional() || !opened.isEmpty()))
                .toList();
    }

    /** The shifts that touch the window; they may overlap. */
    List<UnitRoster.Duty> within(int from, int to) {
        List<UnitRoster.Duty> duties = new ArrayList<>();
        LocalDate last = scenario.dateTime(to).toLocalDate();
        for (LocalDate day = scenario.dateTime(from).toLocalDate().minusDays(2);
                !day.isAfter(last);
                day = day.plusDays(1)) {
            for (Shift row : rows) {
                if (row.date() != null ? row.date().equals(day) : row.days().contains(day.getDayOfWeek())) {
                    long start = Math.max(from, time(day, row.from()));
                    long end = Math.min(to, time(day, row.to()));
                    for (Span open : row.optional() ? opened : List.of(new Span(from, to))) {
                        if (Math.max(start, open.start()) < Math.min(end, open.end())) {
                            duties.add(new UnitRoster.Duty(
                                    (int) Math.max(start, open.start()), (int) Math.min(end, open.end()), row.kind()));
                        }
                    }
                }
            }
        }
        return duties;
    }

    /** The times up to which this calendar differs from one week to the next. */
    LongStream irregularities() {
        return LongStream.concat(
                opened.stream().flatMapToLong(span -> LongStream.of(span.start(), span.end())),
                rows.stream()
                        .flatMapToLong(row ->
                                row.date() == null ? LongStream.empty() : LongStream.of(time(row.date(), row.to()))));
    }

    private long time(LocalDate day, int wallClock) {
        return day.atStartOfDay().plusSeconds(wallClock).atZone(scenario.zone()).toEpochSecond()
                - scenario.start().getEpochSecond();
    }
}
