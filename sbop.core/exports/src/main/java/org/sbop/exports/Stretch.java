package org.sbop.exports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sbop.api.model.Segment;
import org.sbop.api.model.TaskId;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Result;

/**
 * Work that one unit does without a pause.
 *
 * @param number among the unit's stretches of this activity, from 1
 */
record Stretch(String unit, String skill, TaskId task, int number, Segment segment) {
    /** Each unit's work in order of time. Units are in the scenario's order; those of a single order are left out. */
    static Map<String, List<Stretch>> byUnit(Result result) {
        Map<String, Integer> positions = new HashMap<>();
        result.scenario().resources().stream()
                .filter(resource -> !resource.perOrder())
                .forEach(resource -> positions.put(resource.id(), positions.size()));
        Map<String, List<Stretch>> work = new HashMap<>();
        for (Schedule.Entry entry : result.schedule().entries()) {
            Map<String, Integer> numbers = new HashMap<>();
            for (Segment segment : entry.segments()) {
                segment.crew()
                        .bySkill()
                        .forEach((skill, units) -> units.stream()
                                .filter(unit -> positions.containsKey(resource(unit)))
                                .forEach(unit -> work.computeIfAbsent(unit, key -> new ArrayList<>())
                                        .add(new Stretch(
                                                unit,
                                                skill,
                                                entry.task(),
                                                numbers.merge(unit, 1, Integer::sum),
                                                segment))));
            }
        }
        Map<String, List<Stretch>> sorted = new LinkedHashMap<>();
        work.keySet().stream()
                .sorted(Comparator.comparing((String unit) -> positions.getOrDefault(resource(unit), 0))
                        .thenComparing(unit -> unit.contains("#s"))
                        .thenComparing(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(unit -> sorted.put(
                        unit,
                        work.getOrDefault(unit, List.of()).stream()
                                .sorted(Comparator.comparingInt(
                                        stretch -> stretch.segment().start()))
                                .toList()));
        return sorted;
    }

    private static String resource(String unit) {
        return unit.substring(0, unit.indexOf('#'));
    }

    /** The rest of the crew. */
    String colleagues() {
        return segment.crew().units().stream()
                .filter(other -> !other.equals(unit))
                .collect(Collectors.joining(", "));
    }
}
