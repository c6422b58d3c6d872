package org.sbop.verifier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Order;
import org.sbop.api.model.Span;
import org.sbop.api.plan.Schedule;

/** Who keeps which unit when: nobody is in two places at once, and orders hold the bays that they must. */
final class Bookings {
    /** A per-order resource's units have the same names in every order, so the order is part of the key. */
    private record Key(String unit, String order) {}

    /** An activity's booking, or with no step an order's hold. */
    private record Booking(int start, int end, @Nullable ScheduledActivity step, Order order) {
        String holder() {
            return step == null ? "order " + order.id() : step.label();
        }
    }

    private final Inspection inspection;
    private final Map<Key, List<Booking>> byUnit = new LinkedHashMap<>();
    /** By resource: the orders that have begun and still hold a unit of it. */
    private final Map<String, Set<String>> begunHolders = new HashMap<>();

    Bookings(Inspection inspection) {
        this.inspection = inspection;
        for (ScheduledActivity step : inspection.steps) {
            if (step.progress != null && inspection.span(step.order()).end() > inspection.scenario.now()) {
                step.order()
                        .holds()
                        .forEach(bay -> begunHolders
                                .computeIfAbsent(bay, id -> new HashSet<>())
                                .add(step.order().id()));
            }
        }
    }

    void check() {
        inspection.steps.forEach(this::book);
        checkHolds();
        byUnit.forEach((key, bookings) -> {
            bookings.sort(Comparator.comparingInt(Booking::start));
            Booking longest = null;
            for (Booking booking : bookings) {
                if (longest != null && booking.start() < longest.end() && !crowdedByFacts(key, longest, booking)) {
                    inspection.add(key.unit() + " is booked twice at " + inspection.at(booking.start()) + ": by "
                            + longest.holder() + " and by " + booking.holder() + ".");
                }
                longest = longest == null || booking.end() > longest.end() ? booking : longest;
            }
        });
    }

    /** Where more orders are under way than there are bays, two of them must share one, and no plan can undo that. */
    private boolean crowdedByFacts(Key key, Booking one, Booking other) {
        Unit unit = inspection.roster.anyNumber(key.unit());
        Set<String> holders = unit == null
                ? Set.of()
                : begunHolders.getOrDefault(unit.resource().id(), Set.of());
        return unit != null
                && holders.size() > inspection.roster.count(unit.resource(), null)
                && holders.contains(one.order().id())
                && holders.contains(other.order().id());
    }

    /** Whether an activity other than the given one keeps the unit at that time. */
    boolean heldByAnother(Unit unit, ScheduledActivity step, int time) {
        List<Booking> bookings = byUnit.getOrDefault(key(unit, step.order()), List.of());
        int found = Collections.binarySearch(
                bookings, new Booking(time, time, step, step.order()), Comparator.comparingInt(Booking::start));
        int last = found >= 0 ? found : -found - 2;
        return last >= 0
                && time < bookings.get(last).end()
                && !step.equals(bookings.get(last).step());
    }

    private void book(ScheduledActivity step) {
        if (!step.keepsCrew()) {
            step.planned.forEach(segment -> segment.crew()
                    .units()
                    .forEach(unit -> book(unit, new Booking(segment.start(), segment.end(), step, step.order()))));
        } else if (!step.planned.isEmpty()) {
            Booking booking =
                    new Booking(step.keptFrom(inspection.scenario.now()), step.entry.end(), step, step.order());
            step.planned.get(0).crew().units().forEach(unit -> book(unit, booking));
        }
    }

    private void book(String name, Booking booking) {
        Unit unit = inspection.roster.find(name, booking.order());
        if (unit != null && booking.start() < booking.end()) {
            byUnit.computeIfAbsent(key(unit, booking.order()), key -> new ArrayList<>())
                    .add(booking);
        }
    }

    private static Key key(Unit unit, Order order) {
        return new Key(unit.name(), unit.resource().perOrder() ? order.id() : "");
    }

    private void checkHolds() {
        Map<String, List<Schedule.Hold>> byOrder = new LinkedHashMap<>();
        inspection
                .schedule
                .holds()
                .forEach(hold -> byOrder.computeIfAbsent(hold.order(), id -> new ArrayList<>())
                        .add(hold));
        for (Order order : inspection.scenario.orders()) {
            List<String> wanted = new ArrayList<>(order.holds());
            for (Schedule.Hold hold : byOrder.getOrDefault(order.id(), List.of())) {
                checkHold(order, hold, wanted);
            }
            byOrder.remove(order.id());
            wanted.forEach(resource -> inspection.add("Order " + order.id() + " holds no unit of " + resource + "."));
        }
        byOrder.keySet().forEach(id -> inspection.add("A unit is held by '" + id + "', which is no order."));
    }

    private void checkHold(Order order, Schedule.Hold hold, List<String> wanted) {
        Unit unit = inspection.roster.find(hold.unit(), order);
        if (unit == null || !wanted.remove(unit.resource().id())) {
            inspection.add("Order " + order.id() + " holds '" + hold.unit() + "', which is not a unit that it needs.");
            return;
        }
        Span span = inspection.span(order);
        if (!hold.span().equals(span)) {
            inspection.add("Order " + order.id() + " holds " + unit.name() + " "
                    + inspection.during(hold.span().start(), hold.span().end()) + ", but runs "
                    + inspection.during(span.start(), span.end()) + ".");
        }
        int from = Math.max(span.start(), inspection.scenario.now());
        if (from < span.end() && !unit.duty().covers(from, span.end())) {
            inspection.add("Order " + order.id() + " holds " + unit.name() + " while it is off the roster.");
        }
        book(unit.name(), new Booking(from, span.end(), null, order));
    }
}
