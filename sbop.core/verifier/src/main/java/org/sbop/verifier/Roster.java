package org.sbop.verifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Order;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.plan.Workforce;

/** Which units exist, and when they are on duty. Units without absences of their own share their resource's hours. */
final class Roster {
    private static final Pattern NAME = Pattern.compile("(?s)(.*)#(s?)([1-9][0-9]{0,8})");

    private final Scenario scenario;
    private final Workforce workforce;
    private final Calendars calendars;
    private final Map<String, Resource> resources = new HashMap<>();
    private final Map<String, List<Span>> away = new HashMap<>();
    private final Map<String, SpanSet> sharedDuty = new HashMap<>();
    private final Map<String, Optional<Unit>> named = new HashMap<>();
    private final Map<String, List<Unit>> byResource = new HashMap<>();

    Roster(Scenario scenario, Workforce workforce, Calendars calendars, List<Absence> breakdowns) {
        this.scenario = scenario;
        this.workforce = workforce;
        this.calendars = calendars;
        scenario.resources().stream()
                .filter(Resource::renewable)
                .forEach(resource -> resources.put(resource.id(), resource));
        Stream.concat(scenario.absences().stream(), breakdowns.stream())
                .forEach(absence -> away.computeIfAbsent(absence.who(), who -> new ArrayList<>())
                        .add(absence.span()));
        workforce.off().forEach((unit, spans) -> {
            if (NAME.matcher(unit).matches()) {
                away.computeIfAbsent(unit, who -> new ArrayList<>()).addAll(spans);
            }
        });
    }

    /** The internal units, or a budget's size; for a per-order resource, those of the order. */
    int count(Resource resource, @Nullable Order order) {
        if (resource.perOrder() && order != null) {
            return order.capacities().getOrDefault(resource.id(), resource.count());
        }
        // A count out of range is reported once, and must not make millions of units.
        return Math.max(0, Math.min(Math.max(resource.max(), resource.count()), workforce.count(resource)));
    }

    /** The unit, if the hall has it under this workforce. */
    @Nullable
    Unit find(String name, @Nullable Order order) {
        Unit unit = anyNumber(name);
        if (unit == null) {
            return null;
        }
        int last = unit.subcontractor() ? unit.resource().subcontractors() : count(unit.resource(), order);
        return unit.number() <= last ? unit : null;
    }

    /** The unit of that name, also where its resource does not have so many. */
    @Nullable
    Unit anyNumber(String name) {
        return named.computeIfAbsent(name, this::parse).orElse(null);
    }

    private Optional<Unit> parse(String name) {
        Matcher parts = NAME.matcher(name);
        Resource resource = parts.matches() ? resources.get(parts.group(1)) : null;
        if (resource == null) {
            return Optional.empty();
        }
        SpanSet duty = dutyOf(resource).minus(SpanSet.union(away.getOrDefault(name, List.of())));
        return Optional.of(new Unit(
                name,
                resource,
                Integer.parseInt(parts.group(3)),
                !parts.group(2).isEmpty(),
                calendars.of(resource.calendar()),
                duty));
    }

    private SpanSet dutyOf(Resource resource) {
        return sharedDuty.computeIfAbsent(
                resource.id(),
                id -> calendars
                        .of(resource.calendar())
                        .all()
                        .minus(SpanSet.union(away.getOrDefault(id, List.of())))
                        .minus(SpanSet.union(away.getOrDefault(resource.calendar(), List.of()))));
    }

    /** The internal units, then the subcontractors. */
    List<Unit> unitsOf(Resource resource, Order order) {
        int count = count(resource, order);
        return byResource.computeIfAbsent(
                resource.id() + "#" + count,
                key -> Stream.concat(
                                IntStream.rangeClosed(1, count).mapToObj(number -> "#" + number),
                                IntStream.rangeClosed(1, resource.subcontractors())
                                        .mapToObj(number -> "#s" + number))
                        .flatMap(suffix -> Stream.ofNullable(anyNumber(resource.id() + suffix)))
                        .toList());
    }

    /** By resource: the seconds that its internal units are on duty up to a time. */
    Map<String, Long> secondsOnDuty(int until) {
        Map<String, Long> seconds = new HashMap<>();
        for (Resource resource : resources.values()) {
            long units = resource.perOrder()
                    ? scenario.orders().stream()
                            .mapToLong(order -> count(resource, order))
                            .sum()
                    : count(resource, null);
            seconds.put(resource.id(), units * dutyOf(resource).seconds(0, until));
        }
        for (String who : away.keySet()) {
            Unit unit = find(who, null);
            if (unit != null && !unit.subcontractor()) {
                seconds.merge(
                        unit.resource().id(),
                        unit.duty().seconds(0, until) - dutyOf(unit.resource()).seconds(0, until),
                        Long::sum);
            }
        }
        return seconds;
    }

    /** When all of a crew is on duty between two times; a unit that the hall does not have never is. */
    SpanSet together(Crew crew, Order order, int start, int end) {
        SpanSet common = SpanSet.of(start, end);
        SpanSet last = null;
        for (String name : crew.units()) {
            Unit unit = find(name, order);
            SpanSet duty = unit == null ? SpanSet.NONE : unit.duty();
            common = duty.equals(last) ? common : common.and(duty);
            last = duty;
        }
        return common;
    }
}
