package org.sbop.api.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the products that are ordered, each once. The others never run. */
final class ProductCheck {
    private record Known(Product product, Map<String, Activity> activities) {}

    private final ResourceIndex resources;
    private final Map<String, Known> byId = new HashMap<>();
    private final Set<String> neededSkills = new HashSet<>();

    ProductCheck(ResourceIndex resources) {
        this.resources = resources;
    }

    void check(Scenario scenario, Site root) {
        IdentityHashMap<Product, Site> listed = new IdentityHashMap<>();
        root.each("products", scenario.products(), listed::putIfAbsent);
        Set<Product> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        root.each(
                "orders",
                scenario.orders(),
                (order, inOrder) -> inOrder.each("items", order.items(), (item, inItem) -> {
                    if (seen.add(item.product())) {
                        product(item.product(), listed.getOrDefault(item.product(), inItem.at("product")));
                    }
                }));
    }

    /** The activity of an ordered product, if it has one of that id. */
    @Nullable
    Activity activity(Product product, String id) {
        Known known = byId.get(product.id());
        return known == null ? null : known.activities().get(id);
    }

    boolean isNeeded(String skill) {
        return neededSkills.contains(skill);
    }

    private void product(Product product, Site site) {
        Known namesake = byId.get(product.id());
        if (namesake != null) {
            if (!namesake.product().equals(product)) {
                site.fault("Two different products have the id '" + product.id() + "'.", "Rename one.");
            }
            return;
        }
        Map<String, Activity> activities = new HashMap<>();
        product.activities().forEach(activity -> activities.putIfAbsent(activity.id(), activity));
        byId.put(product.id(), new Known(product, activities));
        if (activities.isEmpty()) {
            site.fault("The product '" + product.id() + "' has no activities.", "Add one.");
        }
        long ways = product.activities().stream()
                .filter(activity -> product.id().equals(activity.makes()))
                .count();
        Map<String, Site> seen = new HashMap<>();
        site.each("activities", product.activities(), (activity, row) -> {
            Site own = row.or(activity.place());
            own.unique("activity", activity.id(), seen);
            links(product, activity, activities, own);
            modes(activity, own);
            if (activity.makes() == null || (ways == 1 && product.id().equals(activity.makes()))) {
                skills(activity, own);
            }
            Variation variation = activity.variation();
            if (variation != null) {
                variation(variation, own);
            }
        });
        made(product, site);
        if (activities.size() == product.activities().size()) {
            Circles.report(product, site);
        }
    }

    private static void links(Product product, Activity activity, Map<String, Activity> activities, Site site) {
        activity.after().forEach((predecessor, lag) -> {
            if (!activities.containsKey(predecessor)) {
                site.fault(
                        "The product '" + product.id() + "' has no activity '" + predecessor + "'.",
                        "Add it, or take it out of 'after'.");
            }
            site.duration("The lag", lag);
        });
        if (activity.uses().size() > 1
                && Set.copyOf(activity.uses()).size() < activity.uses().size()) {
            site.fault(
                    "'" + activity.id() + "' uses an article twice: " + activity.uses() + ".",
                    "An activity takes one of each article; count a set of parts as one.");
        }
    }

    private void modes(Activity activity, Site site) {
        if (activity.modes().isEmpty()) {
            site.fault("The activity '" + activity.id() + "' has no mode.", "Add one, with its duration.");
        }
        for (Mode mode : activity.modes()) {
            site.duration("The duration", mode.duration());
            mode.needs().forEach((skill, units) -> {
                if (units > 0) {
                    neededSkills.add(skill);
                } else if (units < 0) {
                    site.fault(
                            "'" + activity.id() + "' needs " + units + " of '" + skill + "'.",
                            "Give 1 or more, or leave the need out.");
                }
            });
        }
    }

    /** A mode that nobody can work is passed over, and so is an alternative: only the last way left is a fault. */
    private void skills(Activity activity, Site site) {
        if (activity.modes().stream().noneMatch(mode -> unknownSkills(mode).isEmpty())) {
            activity.modes().stream()
                    .flatMap(mode -> unknownSkills(mode).stream())
                    .distinct()
                    .forEach(skill -> site.fault(
                            "No resource has the skill '" + skill + "'.",
                            "Add it to a resource's skills, or correct the name."));
        }
    }

    private List<String> unknownSkills(Mode mode) {
        return mode.duration() == 0
                ? List.of()
                : mode.needs().keySet().stream()
                        .filter(skill ->
                                !resources.isSkill(skill) && mode.needs().getOrDefault(skill, 0) > 0)
                        .toList();
    }

    private static void variation(Variation variation, Site site) {
        List<String> names = switch (variation.shape()) {
            case UNIFORM -> List.of("low", "high");
            case TRIANGULAR, PERT -> List.of("low", "most likely", "high");
            case NORMAL, LOGNORMAL -> List.of("standard deviation");
            case EXPONENTIAL -> List.of();
        };
        List<Double> values = variation.parameters();
        if (values.size() != names.size()
                || !values.stream().allMatch(value -> Double.isFinite(value) && value >= 0)
                || !values.equals(values.stream().sorted().toList())) {
            site.fault(
                    "The variation " + variation.shape() + " has the parameters " + values + ".",
                    names.isEmpty() ? "Give none." : "Give " + names + ": factors of 0 or more, from low to high.");
        }
    }

    private static void made(Product product, Site site) {
        List<Activity> activities = product.activities();
        if (activities.stream().anyMatch(activity -> activity.makes() != null)
                && activities.stream().noneMatch(activity -> product.id().equals(activity.makes()))) {
            site.fault(
                    "Activities of '" + product.id() + "' make articles, but none makes the product itself.",
                    "Let the last step make '" + product.id() + "'.");
        }
    }
}
