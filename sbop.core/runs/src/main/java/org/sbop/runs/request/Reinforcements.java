package org.sbop.runs.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.model.Time;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;

/** The largest workforce as a plan may have it: whoever is added or recalled comes after the shift under way. */
public final class Reinforcements {
    /** How far before the start and after now the ends of a shift are looked for. */
    private static final int REACH = 14 * Time.DAY;

    private Reinforcements() {}

    public static Workforce largest(PreparedRequest setup) {
        Scenario scenario = setup.scenario();
        Workforce largest = Workforces.largest(setup);
        if (scenario.now() == 0) {
            return largest;
        }
        Workforce given = Workforces.given(setup);
        Map<String, List<Span>> off = new HashMap<>(given.off());
        for (UnitRoster unit : everyShift(setup)) {
            Resource resource = unit.resource();
            if (unit.subcontractor() || held(scenario, resource)) {
                continue;
            }
            Span past = past(unit, scenario.now());
            // Nobody can be taken off for part of a shift that never ends.
            if (past.end() >= scenario.now() + REACH) {
                continue;
            }
            int number = Integer.parseInt(unit.unit().substring(unit.unit().lastIndexOf('#') + 1));
            if (number > given.count(resource)) {
                off.put(unit.unit(), List.of(past));
            } else {
                off.computeIfPresent(
                        unit.unit(), (name, spans) -> Spans.minus(spans, List.of(new Span(past.end(), Time.NONE))));
            }
        }
        return new Workforce(largest.counts(), largest.opened(), off);
    }

    private static boolean held(Scenario scenario, Resource resource) {
        return scenario.orders().stream().anyMatch(order -> order.holds().contains(resource.id()));
    }

    /** The time before now, widened to whole shifts. */
    private static Span past(UnitRoster unit, int now) {
        List<Span> begun = unit.resource().calendar() == null
                ? List.of()
                : Spans.merged(unit.duties().stream()
                                .map(duty -> new Span(duty.start() - REACH, duty.end() - REACH))
                                .toList())
                        .stream()
                        .filter(shift -> shift.end() > 0 && shift.start() < now)
                        .toList();
        return Spans.union(begun, List.of(new Span(0, now))).get(0);
    }

    /** All units and shifts, without absences, and counted from {@link #REACH} before the start. */
    private static List<UnitRoster> everyShift(PreparedRequest setup) {
        Scenario scenario = setup.scenario();
        Scenario earlier = scenario.toBuilder()
                .start(scenario.start().minusSeconds(REACH))
                .absences(List.of())
                .now(0)
                .pins(List.of())
                .progress(List.of())
                .build();
        return setup.services.simulator.roster(earlier, Workforce.largest(earlier), scenario.now() + 2 * REACH);
    }
}
