package org.sbop.analysis;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Activity.Interrupt;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Product;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.Supply;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.model.Variation;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Plan.Method;

/** Builds a scenario that starts on a Monday at midnight. Times are hours, and each order has a product of its own. */
public final class Hall {
    /** One activity; it needs one unit for each time that a skill is named. */
    public static final class Step {
        private final String id;
        private final int duration;
        private final Map<String, Integer> needs = new LinkedHashMap<>();
        private final Map<String, Integer> after = new LinkedHashMap<>();
        private final List<String> uses = new ArrayList<>();
        private Interrupt interrupt = Interrupt.WAIT;
        private Variation variation;

        private Step(String id, double hours, String... skills) {
            this.id = id;
            duration = seconds(hours);
            Stream.of(skills).forEach(skill -> needs.merge(skill, 1, Integer::sum));
        }

        Step after(String predecessor, double lag) {
            after.put(predecessor, seconds(lag));
            return this;
        }

        Step uses(String article) {
            uses.add(article);
            return this;
        }

        Step interrupt(Interrupt how) {
            interrupt = how;
            return this;
        }

        public Step varying(Variation.Shape shape, Double... parameters) {
            variation = new Variation(shape, List.of(parameters));
            return this;
        }

        private Activity activity() {
            return new Activity(id, after, List.of(new Mode(duration, needs)), interrupt, uses, null, variation, "");
        }
    }

    private final List<Shift> shifts = new ArrayList<>();
    private final List<Absence> absences = new ArrayList<>();
    private final List<Resource> resources = new ArrayList<>();
    private final List<Qualification> qualifications = new ArrayList<>();
    private final List<Order> orders = new ArrayList<>();
    private final List<Supply> supplies = new ArrayList<>();
    private final List<Pin> pins = new ArrayList<>();
    private final List<Progress> progress = new ArrayList<>();
    private Scenario.Origin origin = Scenario.Origin.HALL;
    private int now;

    public static Step step(String id, double hours, String... skills) {
        return new Step(id, hours, skills);
    }

    static int seconds(double hours) {
        return (int) Math.round(hours * Time.HOUR);
    }

    public static TaskId id(String order, String activity) {
        return new TaskId(order, order, activity);
    }

    /** A shift on every day. */
    Hall shift(String calendar, int from, int to) {
        shifts.add(new Shift(
                calendar, EnumSet.allOf(DayOfWeek.class), null, seconds(from), seconds(to), Shift.Kind.REGULAR, false));
        return this;
    }

    Hall absence(String who, int from, int to) {
        absences.add(new Absence(who, new Span(seconds(from), seconds(to))));
        return this;
    }

    /** At 10 an hour. */
    public Hall resource(
            String id,
            int count,
            String calendar,
            Map<String, Double> further,
            int subcontractors,
            Resource.Breakdowns breakdowns) {
        Map<String, Double> skills = new TreeMap<>(further);
        skills.put(id, 1.0);
        resources.add(new Resource(
                id,
                count,
                calendar,
                skills,
                count,
                count,
                count,
                subcontractors,
                new Resource.Rates(10, 10, 10, 0, 0),
                true,
                false,
                breakdowns));
        return this;
    }

    Hall people(String id, int count, String calendar, String... skills) {
        return resource(
                id,
                count,
                calendar,
                Stream.of(skills).collect(Collectors.toMap(skill -> skill, skill -> 1.0)),
                0,
                null);
    }

    Hall machine(String id, int count) {
        return people(id, count, null);
    }

    Hall perOrder(String id, int count) {
        return perOrder(id, count, null);
    }

    public Hall perOrder(String id, int count, Resource.Breakdowns breakdowns) {
        resources.add(new Resource(
                id, count, null, Map.of(id, 1.0), count, count, count, 0, Resource.Rates.FREE, true, true, breakdowns));
        return this;
    }

    Hall qualification(String who, String skill, int from, int to, Qualification.Condition when, double threshold) {
        qualifications.add(new Qualification(who, skill, 1, new Span(seconds(from), seconds(to)), when, threshold));
        return this;
    }

    Hall supply(String article, int quantity, int at) {
        supplies.add(new Supply(article, quantity, seconds(at)));
        return this;
    }

    public Hall order(String id, double release, Step... steps) {
        return order(id, new Dates(seconds(release), Time.NONE, 0), List.of(), Map.of(), steps);
    }

    Hall order(String id, Dates dates, List<String> holds, Map<String, Integer> capacities, Step... steps) {
        Item item = new Item(
                id, new Product(id, Stream.of(steps).map(Step::activity).toList()), Dates.OPEN, Map.of());
        orders.add(new Order(id, List.of(item), dates, 0, holds, capacities, Time.NONE));
        return this;
    }

    Hall pin(TaskId task, int start, Crew crew) {
        pins.add(new Pin(task, start < 0 ? Time.NONE : seconds(start), -1, crew));
        return this;
    }

    public Hall now(int hour, Progress... rows) {
        now = seconds(hour);
        progress.addAll(List.of(rows));
        return this;
    }

    Hall benchmark() {
        origin = Scenario.Origin.PROJECT_BENCHMARK;
        return this;
    }

    /** Work is taken up in the order in which it was listed. */
    public Plan plan(Method method) {
        List<Product> products =
                orders.stream().map(order -> order.items().get(0).product()).toList();
        Plan plan = new Plan(new Network(new Scenario(
                "hall",
                Instant.parse("2027-03-01T00:00:00Z"),
                ZoneId.of("UTC"),
                origin,
                Costs.NONE,
                shifts,
                absences,
                resources,
                qualifications,
                products,
                orders,
                supplies,
                now,
                pins,
                progress)));
        plan.setMethod(method);
        return plan;
    }
}
