package org.sbop.api.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;

/**
 * The changes that a plan makes to the scenario's workforce. Immutable.
 *
 * @param counts resource to its new count, from {@code min} to {@code max}
 * @param opened calendar to the spans within which its optional shifts are worked
 * @param off unit, numbered above {@code min}, to the spans of whole shifts that it is off the roster
 */
public record Workforce(Map<String, Integer> counts, Map<String, List<Span>> opened, Map<String, List<Span>> off) {
    /** The workforce as the scenario gives it. */
    public static final Workforce UNCHANGED = new Workforce(Map.of(), Map.of(), Map.of());

    public Workforce {
        counts = Collections.unmodifiableMap(new TreeMap<>(counts));
        opened = sorted(opened);
        off = sorted(off);
    }

    private static Map<String, List<Span>> sorted(Map<String, List<Span>> spans) {
        Map<String, List<Span>> copy = new TreeMap<>();
        spans.forEach((key, list) -> {
            if (!list.isEmpty()) {
                copy.put(
                        key,
                        list.stream()
                                .sorted(Comparator.comparingInt(Span::start))
                                .toList());
            }
        });
        return Collections.unmodifiableMap(copy);
    }

    /** Everybody who can be hired, with every optional shift open. */
    public static Workforce largest(Scenario scenario) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, List<Span>> opened = new HashMap<>();
        scenario.resources().stream()
                .filter(resource -> resource.max() > resource.count())
                .forEach(resource -> counts.put(resource.id(), resource.max()));
        scenario.shifts().stream()
                .filter(Shift::optional)
                .forEach(shift -> opened.put(shift.calendar(), List.of(new Span(scenario.now(), Time.HORIZON))));
        return new Workforce(counts, opened, Map.of());
    }

    /** How many internal units the resource has after the changes. */
    public int count(Resource resource) {
        return counts.getOrDefault(resource.id(), resource.count());
    }
}
