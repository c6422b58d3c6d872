package org.sbop.runs.request;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;

/** Who is on duty and who works when, for one schedule. */
public final class Rosters {
    /** Enough to see the end of the shift in which the last order ends. */
    private static final int OVERHANG = 8 * Time.DAY;

    private final PreparedRequest setup;
    private final int end;
    private final Map<String, List<Span>> work = new HashMap<>();

    public Rosters(PreparedRequest setup, Schedule schedule) {
        this.setup = setup;
        end = schedule.entries().stream().mapToInt(Schedule.Entry::end).max().orElse(0);
        for (Schedule.Entry entry : schedule.entries()) {
            for (Segment segment : entry.segments()) {
                segment.crew().units().forEach(unit -> addWork(unit, new Span(segment.start(), segment.end())));
            }
        }
        schedule.holds().forEach(hold -> addWork(hold.unit(), hold.span()));
    }

    private void addWork(String unit, Span span) {
        work.computeIfAbsent(unit, key -> new ArrayList<>()).add(span);
    }

    public static List<Span> spans(UnitRoster unit) {
        return Spans.merged(unit.duties().stream()
                .map(duty -> new Span(duty.start(), duty.end()))
                .toList());
    }

    public List<Span> work(String unit) {
        return work.getOrDefault(unit, List.of());
    }

    /** By unit: the duties up to the last end that it has with one workforce and not with the other. */
    public List<UnitRoster> added(Workforce with, Workforce without) {
        Map<String, List<Span>> anyway = new HashMap<>();
        roster(setup.scenario(), without, end).forEach(unit -> anyway.put(unit.unit(), spans(unit)));
        List<UnitRoster> added = new ArrayList<>();
        for (UnitRoster unit : roster(setup.scenario(), with, end)) {
            List<Span> extra = Spans.minus(spans(unit), anyway.getOrDefault(unit.unit(), List.of()));
            List<UnitRoster.Duty> duties = extra.isEmpty()
                    ? List.of()
                    : unit.duties().stream()
                            .flatMap(duty -> Spans.common(List.of(new Span(duty.start(), duty.end())), extra).stream()
                                    .map(part -> new UnitRoster.Duty(part.start(), part.end(), duty.kind())))
                            .toList();
            if (!duties.isEmpty()) {
                added.add(new UnitRoster(unit.unit(), unit.resource(), unit.subcontractor(), duties));
            }
        }
        return added;
    }

    /** What these duties cost in wages, idle time and leases. */
    public double pay(List<UnitRoster> units) {
        double pay = 0;
        for (UnitRoster unit : units) {
            Resource.Rates rates = unit.resource().rates();
            for (UnitRoster.Duty duty : unit.duties()) {
                int worked = Spans.covered(work(unit.unit()), new Span(duty.start(), duty.end()));
                pay += worked * rates.of(duty.kind())
                        + (unit.subcontractor()
                                ? worked * rates.lease()
                                : (duty.end() - duty.start() - worked) * rates.idle());
            }
        }
        return pay / Time.HOUR;
    }

    /** The optional shifts from now on, as the time that they add to each unit. */
    public List<UnitRoster> optionalDuties(Workforce workforce) {
        return added(workforce, new Workforce(workforce.counts(), past(workforce.opened()), workforce.off()));
    }

    Map<String, List<Span>> past(Map<String, List<Span>> spans) {
        Map<String, List<Span>> past = new HashMap<>();
        spans.forEach((key, list) -> past.put(
                key, Spans.minus(list, List.of(new Span(setup.scenario().now(), Time.NONE)))));
        return past;
    }

    /** The workforce without optional time after the last work in it, and with nothing that lies past the last end. */
    public Workforce trimmed(Workforce workforce) {
        Map<String, List<Span>> opened = past(workforce.opened());
        for (UnitRoster unit : optionalDuties(workforce)) {
            for (Span shift : spans(unit)) {
                List<Span> worked = Spans.common(List.of(shift), work(unit.unit()));
                if (!worked.isEmpty()) {
                    Span used = new Span(
                            shift.start(), worked.get(worked.size() - 1).end());
                    opened.merge(Objects.requireNonNull(unit.resource().calendar()), List.of(used), Spans::union);
                }
            }
        }
        Map<String, List<Span>> off = new HashMap<>();
        for (UnitRoster unit : shifts(new Workforce(workforce.counts(), opened, Map.of()))) {
            List<Span> shifts = spans(unit);
            int limit = unit.resource().calendar() == null
                    ? end
                    : shifts.stream()
                            .filter(shift -> shift.start() < end)
                            .mapToInt(Span::end)
                            .max()
                            .orElse(0);
            off.put(
                    unit.unit(),
                    workforce.off().getOrDefault(unit.unit(), List.of()).stream()
                            .filter(span -> span.start() < end && Spans.covered(shifts, span) > 0)
                            .map(span ->
                                    limit < end + OVERHANG ? new Span(span.start(), Math.min(span.end(), limit)) : span)
                            .filter(span -> span.length() > 0)
                            .toList());
        }
        return new Workforce(workforce.counts(), opened, off);
    }

    /** Whole shifts, which absences would cut. */
    private List<UnitRoster> shifts(Workforce workforce) {
        return roster(setup.scenario().withoutAbsences(), workforce, end + OVERHANG);
    }

    private List<UnitRoster> roster(Scenario scenario, Workforce workforce, int until) {
        return setup.services.simulator.roster(scenario, workforce, until);
    }
}
