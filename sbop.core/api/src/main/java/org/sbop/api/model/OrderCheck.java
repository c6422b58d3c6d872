package org.sbop.api.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the orders, with their items, dates and resources. */
final class OrderCheck {
    private final ResourceIndex resources;
    private final ProductCheck products;
    private final Set<String> withAbsences = new HashSet<>();
    private final Map<String, String> neededQualifications = new HashMap<>();
    private final Set<String> held = new HashSet<>();

    OrderCheck(ResourceIndex resources, ProductCheck products) {
        this.resources = resources;
        this.products = products;
    }

    void check(Scenario scenario, Site root) {
        scenario.absences().forEach(absence -> withAbsences.add(resources.resourceOf(absence.who())));
        scenario.qualifications().stream()
                .filter(row -> products.isNeeded(row.skill()))
                .forEach(row -> neededQualifications.put(resources.resourceOf(row.who()), row.skill()));
        if (scenario.orders().isEmpty()) {
            root.at("orders").fault("The scenario has no orders.", "Add one.");
        }
        Map<String, Site> seen = new HashMap<>();
        root.each("orders", scenario.orders(), (order, site) -> {
            site.unique("order", order.id(), seen);
            dates(order.dates(), site);
            site.amount("The bonus", order.bonus());
            if (order.referenceLeadTime() != Time.NONE) {
                site.duration("The reference lead time", order.referenceLeadTime());
            }
            items(order, site);
            holds(order, site);
            order.capacities().forEach((id, count) -> capacity(id, count, site));
        });
    }

    private void items(Order order, Site inOrder) {
        if (order.items().isEmpty()) {
            inOrder.fault("The order '" + order.id() + "' has no item.", "Add one, with its product.");
        }
        Map<String, Site> seen = new HashMap<>();
        inOrder.each("items", order.items(), (item, site) -> {
            site.unique("item", item.id(), seen);
            dates(item.dates(), site);
            item.activityDates().forEach((activity, dates) -> {
                if (products.activity(item.product(), activity) == null) {
                    site.fault(
                            "There are dates for '" + activity + "', which is no activity of '"
                                    + item.product().id() + "'.",
                            "Correct the name, or remove the dates.");
                }
                dates(dates, site.at("activityDates[" + activity + "]"));
            });
        });
    }

    private static void dates(Dates dates, Site site) {
        site.time("The release", dates.release());
        if (dates.hasDue()) {
            site.time("The due date", dates.due());
        }
        site.amount("The penalty", dates.penalty());
    }

    private void capacity(String id, int count, Site site) {
        Resource resource = resources.resource(id, site);
        if (resource == null) {
            return;
        }
        if (!resource.perOrder()) {
            site.fault(
                    "The capacities name '" + id + "', which all orders share.",
                    "Make that resource per-order, or take it out here.");
        }
        site.range(
                "The capacity of '" + id + "'",
                count,
                0,
                resource.renewable() ? ResourceIndex.MOST_UNITS : Integer.MAX_VALUE);
    }

    private void holds(Order order, Site site) {
        Set<String> seen = new HashSet<>();
        for (String id : order.holds()) {
            Resource resource = resources.resource(id, site);
            if (!seen.add(id)) {
                site.fault(
                        "The order holds '" + id + "' twice.", "An order holds one unit of a resource; name it once.");
            } else if (resource != null && held.add(id)) {
                String obstacle = obstacle(resource);
                if (obstacle != null) {
                    site.fault(
                            "An order cannot hold '" + id + "', since " + obstacle + ".",
                            "Give the bay or fixture a resource of its own, with just a count and rates.");
                }
            }
        }
    }

    private @Nullable String obstacle(Resource resource) {
        if (!ResourceIndex.isOrdinary(resource)) {
            return "it is " + ResourceIndex.kindOf(resource);
        }
        if (resource.calendar() != null || withAbsences.contains(resource.id())) {
            return "it has " + (resource.calendar() != null ? "a calendar" : "absences");
        }
        if (resource.subcontractors() > 0 || resource.breakdowns() != null) {
            return "it has " + (resource.subcontractors() > 0 ? "subcontractors" : "breakdowns");
        }

        if (resource.max() == 0) {
            return "it has no units";
        }
        String skill = resource.skills().keySet().stream()
                .filter(products::isNeeded)
                .findFirst()
                .orElse(neededQualifications.get(resource.id()));
        return skill == null ? null : "an activity needs '" + skill + "'";
    }
}
