package org.sbop.verifier;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.plan.Workforce;

/** Each calendar's working time from the scenario's start, with the optional shifts that the workforce opens. */
final class Calendars {
    /** Working time, as a whole and by kind of shift. */
    record Hours(SpanSet all, Map<Shift.Kind, SpanSet> byKind) {}

    private static final SpanSet FOREVER = SpanSet.of(0, Integer.MAX_VALUE);
    private static final Hours ALWAYS = new Hours(FOREVER, Map.of(Shift.Kind.REGULAR, FOREVER));

    private final Scenario scenario;
    private final Workforce workforce;
    private final int until;
    private final Map<String, Hours> known = new HashMap<>();

    Calendars(Scenario scenario, Workforce workforce, int until) {
        this.scenario = scenario;
        this.workforce = workforce;
        this.until = until;
    }

    /** Complete up to some days after the schedule's end. */
    Hours of(@Nullable String calendar) {
        return calendar == null ? ALWAYS : known.computeIfAbsent(calendar, this::build);
    }

    private Hours build(String calendar) {
        SpanSet opened = SpanSet.union(workforce.opened().getOrDefault(calendar, List.of()));
        Map<Shift.Kind, SpanSet> byKind = new EnumMap<>(Shift.Kind.class);
        List<Span> taken = new ArrayList<>();
        for (Shift.Kind kind : List.of(Shift.Kind.SPECIAL, Shift.Kind.OVERTIME, Shift.Kind.REGULAR)) {
            List<Span> spans = new ArrayList<>();
            for (Shift row : scenario.shifts()) {
                if (row.calendar().equals(calendar) && row.kind() == kind) {
                    spans.addAll(
                            row.optional()
                                    ? SpanSet.union(occurrences(row))
                                            .and(opened)
                                            .list()
                                    : occurrences(row));
                }
            }
            byKind.put(kind, SpanSet.union(spans).minus(SpanSet.union(taken)));
            taken.addAll(spans);
        }
        return new Hours(SpanSet.union(taken), byKind);
    }

    private List<Span> occurrences(Shift row) {
        LocalDate first = dayOf(0).minusDays(2);
        LocalDate last = dayOf(until).plusDays(3);
        Stream<LocalDate> days = row.date() == null
                ? first.datesUntil(last).filter(day -> row.days().contains(day.getDayOfWeek()))
                : Stream.of(row.date()).filter(day -> !day.isBefore(first) && day.isBefore(last));
        return days.map(day -> new Span(clock(day, row.from()), clock(day, row.to())))
                .toList();
    }

    private LocalDate dayOf(int time) {
        return LocalDate.ofInstant(scenario.start().plusSeconds(time), scenario.zone());
    }

    private int clock(LocalDate day, int wallSeconds) {
        long moment = day.atStartOfDay()
                .plusSeconds(wallSeconds)
                .atZone(scenario.zone())
                .toEpochSecond();
        return (int) Math.max(0, moment - scenario.start().getEpochSecond());
    }
}
