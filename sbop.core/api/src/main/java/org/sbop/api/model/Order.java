package org.sbop.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A customer's order for one or more products.
 *
 * @param holds resources of which it keeps one unit each from its first activity's start to its last one's end. They
 *     have no calendar, absences, subcontractors or breakdowns, and no activity needs them. Held hours are worked hours.
 * @param capacities its own counts of per-order resources, where they differ from the resource's
 * @param referenceLeadTime the lead time that project delay is measured from; {@link Time#NONE} for the critical path
 */
public record Order(
        String id,
        List<Item> items,
        Dates dates,
        double bonus,
        List<String> holds,
        Map<String, Integer> capacities,
        int referenceLeadTime) {

    public Order {
        items = List.copyOf(items);
        holds = List.copyOf(holds);
        capacities = Map.copyOf(capacities);
    }

    /** An order without dates, which still needs an item. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A builder that starts from everything in this one. */
    public Builder toBuilder() {
        return builder(id)
                .items(items)
                .dates(dates)
                .bonus(bonus)
                .holds(holds)
                .capacities(capacities)
                .referenceLeadTime(referenceLeadTime);
    }

    /** Has the file format's defaults. Not thread-safe. */
    public static final class Builder {
        private final String id;
        private List<Item> items = new ArrayList<>();
        private Dates dates = Dates.OPEN;
        private double bonus;
        private List<String> holds = List.of();
        private Map<String, Integer> capacities = Map.of();
        private int referenceLeadTime = Time.NONE;

        private Builder(String id) {
            this.id = id;
        }

        /** Replaces the items. */
        public Builder items(List<Item> items) {
            this.items = new ArrayList<>(items);
            return this;
        }

        /** Adds an item. */
        public Builder item(Item item) {
            items.add(item);
            return this;
        }

        /** Adds an item that is named after its product. */
        public Builder item(Product product) {
            items.add(Item.builder(product.id(), product).build());
            return this;
        }

        /** Its release, due date and penalty. */
        public Builder dates(Dates dates) {
            this.dates = dates;
            return this;
        }

        /** The gain for each {@link Costs#period()} early. */
        public Builder bonus(double bonus) {
            this.bonus = bonus;
            return this;
        }

        /** The resources of which it keeps one unit each while it is built. */
        public Builder holds(List<String> holds) {
            this.holds = List.copyOf(holds);
            return this;
        }

        /** Its own counts of per-order resources. */
        public Builder capacities(Map<String, Integer> capacities) {
            this.capacities = Map.copyOf(capacities);
            return this;
        }

        /** The lead time that project delay is measured from; {@link Time#NONE} for the critical path. */
        public Builder referenceLeadTime(int referenceLeadTime) {
            this.referenceLeadTime = referenceLeadTime;
            return this;
        }

        /** It is checked with the scenario that it becomes part of. */
        public Order build() {
            return new Order(id, items, dates, bonus, holds, capacities, referenceLeadTime);
        }
    }
}
