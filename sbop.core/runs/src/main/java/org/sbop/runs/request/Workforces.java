package org.sbop.runs.request;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;

/** The workforces that runs start from. */
public final class Workforces {
    private Workforces() {}

    /** The scenario's own, with the changes of the previous result that have begun. */
    public static Workforce given(PreparedRequest setup) {
        Scenario scenario = setup.scenario();
        int now = scenario.now();
        if (now == 0 || setup.request.previous().isEmpty()) {
            return Workforce.UNCHANGED;
        }
        Workforce previous = allowed(setup.request.previous().get().workforce(), scenario);
        return new Workforce(previous.counts(), begun(previous.opened(), now), begun(previous.off(), now));
    }

    /** The most that can be had from now on, after the given past. */
    public static Workforce largest(PreparedRequest setup) {
        Workforce past = given(setup);
        Workforce largest = Workforce.largest(setup.scenario());
        int now = setup.scenario().now();
        Map<String, List<Span>> opened = new HashMap<>();
        largest.opened()
                .forEach((calendar, future) -> opened.put(
                        calendar,
                        Stream.concat(
                                        past.opened().getOrDefault(calendar, List.of()).stream()
                                                .map(span -> new Span(span.start(), Math.min(span.end(), now))),
                                        future.stream())
                                .toList()));
        return new Workforce(largest.counts(), opened, filtered(past.off(), span -> span.end() <= now));
    }

    /** An earlier schedule's own, unless that would rewrite the past of the schedule that is being worked to. */
    public static Workforce of(Schedule earlier, PreparedRequest setup, Consumer<String> notes) {
        Scenario scenario = setup.scenario();
        Workforce own = allowed(earlier.workforce(), scenario);
        Schedule previous = setup.request.previous().orElse(null);
        if (previous == null || scenario.now() == 0) {
            return own;
        }
        Workforce worked = allowed(previous.workforce(), scenario);
        if (own.equals(worked)
                || (onDutyUntilNowAtLeast(own, worked, setup)
                        && onDutyUntilNowAtLeast(Reinforcements.largest(setup), own, setup))) {
            return own;
        }
        notes.accept("The given plan has other people on duty before now than the previous result,"
                + " so it was taken with the previous result's workforce.");
        return worked;
    }

    private static boolean onDutyUntilNowAtLeast(Workforce one, Workforce other, PreparedRequest setup) {
        Map<String, List<Span>> duties = dutiesUntilNow(one, setup);
        return dutiesUntilNow(other, setup).entrySet().stream()
                .allMatch(unit -> Spans.minus(unit.getValue(), duties.getOrDefault(unit.getKey(), List.of()))
                        .isEmpty());
    }

    private static Map<String, List<Span>> dutiesUntilNow(Workforce workforce, PreparedRequest setup) {
        return setup
                .services
                .simulator
                .roster(setup.scenario(), workforce, setup.scenario().now())
                .stream()
                .collect(Collectors.toMap(UnitRoster::unit, Rosters::spans));
    }

    /** Those of an earlier result's changes that the scenario still allows. */
    private static Workforce allowed(Workforce earlier, Scenario scenario) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, List<Span>> off = new HashMap<>();
        for (Resource resource : scenario.resources()) {
            int count = Math.max(resource.min(), Math.min(resource.max(), earlier.count(resource)));
            if (count != resource.count()) {
                counts.put(resource.id(), count);
            }
            for (int number = resource.min() + 1;
                    number <= count && !earlier.off().isEmpty();
                    number++) {
                String unit = resource.id() + "#" + number;
                off.put(unit, earlier.off().getOrDefault(unit, List.of()));
            }
        }
        Map<String, List<Span>> opened = new HashMap<>(earlier.opened());
        opened.keySet().retainAll(Workforce.largest(scenario).opened().keySet());
        return new Workforce(counts, opened, off);
    }

    public static boolean canChange(PreparedRequest setup) {
        return setup.network.features().contains(Feature.WORKFORCE_CHANGES);
    }

    /** Refuses a scenario that has an activity which can never run with this workforce. */
    public static void requireWorkable(PreparedRequest setup, Workforce workforce) {
        List<Fault> faults = new ArrayList<>(obstacles(setup, workforce));
        if (faults.isEmpty()) {
            return;
        }
        Workforce largest = largest(setup);
        if (!largest.equals(workforce) && obstacles(setup, largest).isEmpty()) {
            faults.add(new Fault(
                    "",
                    "Everything can run with the extra people and optional shifts that the scenario allows.",
                    "Use 'optimize', which may call on them."));
        }
        throw new BadInputException(faults);
    }

    public static List<Fault> obstacles(PreparedRequest setup, Workforce workforce) {
        return setup.services.simulator.obstacles(setup.network, workforce);
    }

    private static Map<String, List<Span>> begun(Map<String, List<Span>> spans, int now) {
        return filtered(spans, span -> span.start() < now);
    }

    private static Map<String, List<Span>> filtered(Map<String, List<Span>> spans, Predicate<Span> keep) {
        Map<String, List<Span>> kept = new HashMap<>();
        spans.forEach((key, list) -> kept.put(key, list.stream().filter(keep).toList()));
        return kept;
    }
}
