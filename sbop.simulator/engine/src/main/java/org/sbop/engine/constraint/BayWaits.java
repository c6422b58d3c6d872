package org.sbop.engine.constraint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.WaitCause;
import org.sbop.engine.calendar.UnitLayout;

/** The times in which other orders had every unit that would do. */
final class BayWaits implements WaitCause {
    /** @param last the task that ends the order */
    private record Stay(Span span, String resource, String unit, Task last) {}

    private final Map<String, List<Stay>> byOrder = new HashMap<>();

    /** By resource and unit, in the order of their ends. */
    private final Map<String, Map<String, NavigableMap<Integer, Stay>>> byUnit = new HashMap<>();

    BayWaits(FinishedSchedule schedule) {
        Map<String, Task> lastOfOrder = new HashMap<>();
        schedule.network.tasks().stream()
                .filter(schedule::runs)
                .forEach(task -> lastOfOrder.merge(
                        task.order().id(),
                        task,
                        (one, later) -> schedule.end(one) > schedule.end(later) ? one : later));
        Set<String> held = new HashSet<>();
        schedule.network.scenario().orders().forEach(order -> held.addAll(order.holds()));
        for (Resource resource : schedule.network.scenario().resources()) {
            int count =
                    held.contains(resource.id()) ? schedule.schedule.workforce().count(resource) : 0;
            // One unit more than there are orders is enough to show that some unit is always free.
            for (int number = 1; number <= Math.min(count, lastOfOrder.size() + 1); number++) {
                stays(resource.id(), resource.id() + "#" + number);
            }
        }
        for (Schedule.Hold hold : schedule.schedule.holds()) {
            Task last = lastOfOrder.get(hold.order());
            if (last != null) {
                Stay stay = new Stay(hold.span(), UnitLayout.resourceOf(hold.unit()), hold.unit(), last);
                byOrder.computeIfAbsent(hold.order(), order -> new ArrayList<>())
                        .add(stay);
                if (hold.span().length() > 0) {
                    stays(stay.resource(), stay.unit()).put(hold.span().end(), stay);
                }
            }
        }
    }

    private NavigableMap<Integer, Stay> stays(String resource, String unit) {
        return byUnit.computeIfAbsent(resource, key -> new LinkedHashMap<>())
                .computeIfAbsent(unit, key -> new TreeMap<>());
    }

    /** Another order's stay that is under way at that time, or else the next. */
    private static Optional<Stay> next(NavigableMap<Integer, Stay> stays, Stay own, int time) {
        return stays.tailMap(time, false).values().stream()
                .filter(stay -> !stay.last().equals(own.last()))
                .findFirst();
    }

    @Override
    public Explanation.Cause cause() {
        return Explanation.Cause.HOLD;
    }

    @Override
    public Optional<Hindrance> at(Task task, int time) {
        return byOrder.getOrDefault(task.order().id(), List.of()).stream()
                .filter(own -> time < own.span().start())
                .flatMap(own -> shortage(own, time).stream())
                .max(Comparator.comparingInt(Hindrance::until));
    }

    /** A unit will do if it is free for as long as the order holds one. */
    private Optional<Hindrance> shortage(Stay own, int time) {
        List<Stay> obstacles = new ArrayList<>();
        for (NavigableMap<Integer, Stay> stays :
                byUnit.getOrDefault(own.resource(), Map.of()).values()) {
            Optional<Stay> other = next(stays, own, time)
                    .filter(stay -> stay.span().start() < time + own.span().length());
            if (other.isEmpty()) {
                return Optional.empty();
            }
            obstacles.add(other.get());
        }
        int begins = own.span().start();
        return obstacles.stream()
                .min(Comparator.comparingInt(stay -> stay.span().end()))
                .map(first -> new Hindrance(
                        Math.min(begins, first.span().end()),
                        own.resource(),
                        obstacles.stream().map(Stay::last).toList(),
                        first.span().end() <= begins ? first.last() : null));
    }

    @Override
    public Optional<Hindrance> onChosenUnits(Task task, int time) {
        return byOrder.getOrDefault(task.order().id(), List.of()).stream()
                .flatMap(own -> next(stays(own.resource(), own.unit()), own, time)
                        .filter(first -> first.span().end() <= own.span().start())
                        .stream())
                .findFirst()
                .map(first -> new Hindrance(first.span().end(), first.resource(), List.of(first.last()), first.last()));
    }

    @Override
    public String describe(Hindrance whole, Wording wording) {
        return whole.subject() + " was taken by "
                + wording.names(whole.blockers().stream()
                        .map(blocker -> "order " + blocker.order().id())
                        .distinct()
                        .toList());
    }
}
