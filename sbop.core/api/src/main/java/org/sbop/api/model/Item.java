package org.sbop.api.model;

import java.util.HashMap;
import java.util.Map;

/**
 * One product to be built for an order.
 *
 * @param id unique within the order; the product's id unless the order has that product more than once
 * @param activityDates by activity id, for those that have their own
 */
public record Item(String id, Product product, Dates dates, Map<String, Dates> activityDates) {
    public Item {
        activityDates = Map.copyOf(activityDates);
    }

    /** An item without dates of its own. */
    public static Builder builder(String id, Product product) {
        return new Builder(id, product);
    }

    /** A builder that starts from everything in this one. */
    public Builder toBuilder() {
        return builder(id, product).dates(dates).activityDates(activityDates);
    }

    /** Has the file format's defaults. Not thread-safe. */
    public static final class Builder {
        private final String id;
        private Product product;
        private Dates dates = Dates.OPEN;
        private Map<String, Dates> activityDates = new HashMap<>();

        private Builder(String id, Product product) {
            this.id = id;
            this.product = product;
        }

        /** What is built. */
        public Builder product(Product product) {
            this.product = product;
            return this;
        }

        /** Its own dates, which hold beside the order's. */
        public Builder dates(Dates dates) {
            this.dates = dates;
            return this;
        }

        /** Replaces the dates of single activities. */
        public Builder activityDates(Map<String, Dates> activityDates) {
            this.activityDates = new HashMap<>(activityDates);
            return this;
        }

        /** Gives one activity dates of its own. */
        public Builder activityDates(String activity, Dates dates) {
            activityDates.put(activity, dates);
            return this;
        }

        /** It is checked with the scenario that it becomes part of. */
        public Item build() {
            return new Item(id, product, dates, activityDates);
        }
    }
}
