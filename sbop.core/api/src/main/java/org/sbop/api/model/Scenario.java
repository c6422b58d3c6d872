package org.sbop.api.model;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A hall with its order book. Immutable, and valid when it comes from a {@code Formats} service or from {@link
 * #builder}. One from the constructor is checked when it is used.
 *
 * @param now nothing new starts before this; 0 unless the scenario is a replanning
 */
public record Scenario(
        String name,
        Instant start,
        ZoneId zone,
        Origin origin,
        Costs costs,
        List<Shift> shifts,
        List<Absence> absences,
        List<Resource> resources,
        List<Qualification> qualifications,
        List<Product> products,
        List<Order> orders,
        List<Supply> supplies,
        int now,
        List<Pin> pins,
        List<Progress> progress) {

    /** What the scenario was read from. A benchmark's period is one hour, and its results give times in periods. */
    public enum Origin {
        HALL,
        PROJECT_BENCHMARK,
        MULTI_PROJECT_BENCHMARK
    }

    public Scenario {
        shifts = List.copyOf(shifts);
        absences = List.copyOf(absences);
        resources = List.copyOf(resources);
        qualifications = List.copyOf(qualifications);
        products = List.copyOf(products);
        orders = List.copyOf(orders);
        supplies = List.copyOf(supplies);
        pins = List.copyOf(pins);
        progress = List.copyOf(progress);
    }

    /** The wall-clock reading of a time. */
    public OffsetDateTime dateTime(int time) {
        return start.plusSeconds(time).atZone(zone).toOffsetDateTime();
    }

    /** This hall with its shifts whole, as if nobody were ever away. */
    public Scenario withoutAbsences() {
        return toBuilder().absences(List.of()).unchecked();
    }

    /** This hall, to be planned again from {@code now}. */
    public Scenario replanned(int now, List<Pin> pins, List<Progress> progress) {
        return toBuilder().now(now).pins(pins).progress(progress).unchecked();
    }

    /**
     * Checks it as a file would be checked, in a time linear in its size.
     *
     * @return this scenario
     * @throws BadInputException with every fault
     */
    public Scenario requireValid() {
        ScenarioCheck.require(this);
        return this;
    }

    /** An empty hall in UTC, without prices. */
    public static Builder builder(Instant start) {
        return new Builder(start);
    }

    /** A builder that starts from everything in this one. */
    public Builder toBuilder() {
        return builder(start)
                .name(name)
                .zone(zone)
                .origin(origin)
                .costs(costs)
                .now(now)
                .shifts(shifts)
                .absences(absences)
                .resources(resources)
                .qualifications(qualifications)
                .products(products)
                .orders(orders)
                .supplies(supplies)
                .pins(pins)
                .progress(progress);
    }

    /** Has the file format's defaults. Not thread-safe. */
    public static final class Builder {
        private String name = "scenario";
        private Instant start;
        private ZoneId zone = ZoneId.of("UTC");
        private Origin origin = Origin.HALL;
        private Costs costs = Costs.NONE;
        private int now;
        private List<Shift> shifts = new ArrayList<>();
        private List<Absence> absences = new ArrayList<>();
        private List<Resource> resources = new ArrayList<>();
        private List<Qualification> qualifications = new ArrayList<>();
        private List<Product> products = new ArrayList<>();
        private List<Order> orders = new ArrayList<>();
        private List<Supply> supplies = new ArrayList<>();
        private List<Pin> pins = new ArrayList<>();
        private List<Progress> progress = new ArrayList<>();

        private Builder(Instant start) {
            this.start = start;
        }

        /** What results call it. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** The instant that all times count from. */
        public Builder start(Instant start) {
            this.start = start;
            return this;
        }

        /** The zone of the shifts' wall clock. */
        public Builder zone(ZoneId zone) {
            this.zone = zone;
            return this;
        }

        /** What it was read from. */
        public Builder origin(Origin origin) {
            this.origin = origin;
            return this;
        }

        /** The hall's own prices. */
        public Builder costs(Costs costs) {
            this.costs = costs;
            return this;
        }

        /** Nothing new starts before this. */
        public Builder now(int now) {
            this.now = now;
            return this;
        }

        /** Replaces the shifts. */
        public Builder shifts(List<Shift> shifts) {
            this.shifts = new ArrayList<>(shifts);
            return this;
        }

        /** Replaces the absences. */
        public Builder absences(List<Absence> absences) {
            this.absences = new ArrayList<>(absences);
            return this;
        }

        /** Replaces the resources. */
        public Builder resources(List<Resource> resources) {
            this.resources = new ArrayList<>(resources);
            return this;
        }

        /** Replaces the qualifications. */
        public Builder qualifications(List<Qualification> qualifications) {
            this.qualifications = new ArrayList<>(qualifications);
            return this;
        }

        /** Replaces the products. Those of the orders need not be listed. */
        public Builder products(List<Product> products) {
            this.products = new ArrayList<>(products);
            return this;
        }

        /** Replaces the orders. */
        public Builder orders(List<Order> orders) {
            this.orders = new ArrayList<>(orders);
            return this;
        }

        /** Replaces the supplies. */
        public Builder supplies(List<Supply> supplies) {
            this.supplies = new ArrayList<>(supplies);
            return this;
        }

        /** Replaces the pins. */
        public Builder pins(List<Pin> pins) {
            this.pins = new ArrayList<>(pins);
            return this;
        }

        /** Replaces the progress. */
        public Builder progress(List<Progress> progress) {
            this.progress = new ArrayList<>(progress);
            return this;
        }

        /** Adds a row of a calendar. */
        public Builder add(Shift shift) {
            shifts.add(shift);
            return this;
        }

        /** Adds time off duty. */
        public Builder add(Absence absence) {
            absences.add(absence);
            return this;
        }

        /** Adds a resource. */
        public Builder add(Resource resource) {
            resources.add(resource);
            return this;
        }

        /** Adds a qualification. */
        public Builder add(Qualification qualification) {
            qualifications.add(qualification);
            return this;
        }

        /** Adds an order. */
        public Builder add(Order order) {
            orders.add(order);
            return this;
        }

        /** Adds a delivery. */
        public Builder add(Supply supply) {
            supplies.add(supply);
            return this;
        }

        /** Adds a pin. */
        public Builder add(Pin pin) {
            pins.add(pin);
            return this;
        }

        /** Adds an activity that has begun. */
        public Builder add(Progress row) {
            progress.add(row);
            return this;
        }

        /**
         * The scenario, whose products include those of its orders.
         *
         * @throws BadInputException with every fault
         */
        public Scenario build() {
            Set<String> listed = products.stream().map(Product::id).collect(Collectors.toCollection(HashSet::new));
            List<Product> all = new ArrayList<>(products);
            orders.stream()
                    .flatMap(order -> order.items().stream())
                    .map(Item::product)
                    .filter(product -> listed.add(product.id()))
                    .forEach(all::add);
            return with(all).requireValid();
        }

        private Scenario unchecked() {
            return with(products);
        }

        private Scenario with(List<Product> all) {
            return new Scenario(
                    name,
                    start,
                    zone,
                    origin,
                    costs,
                    shifts,
                    absences,
                    resources,
                    qualifications,
                    all,
                    orders,
                    supplies,
                    now,
                    pins,
                    progress);
        }
    }
}
