package org.sbop.api.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;

/** Finds out which features a network uses. */
final class FeatureSurvey {
    private final Scenario scenario;
    private final Set<Product> products = Collections.newSetFromMap(new IdentityHashMap<>());

    private FeatureSurvey(Scenario scenario) {
        this.scenario = scenario;
        scenario.orders().forEach(order -> order.items().forEach(item -> products.add(item.product())));
    }

    static Set<Feature> of(Scenario scenario) {
        Set<Feature> used = EnumSet.allOf(Feature.class);
        used.removeIf(Predicate.not(new FeatureSurvey(scenario)::uses));
        return Collections.unmodifiableSet(used);
    }

    private boolean uses(Feature feature) {
        return switch (feature) {
            case SHIFTS -> anyResource(resource -> resource.calendar() != null);
            case ABSENCES -> !scenario.absences().isEmpty();
            case MIXED_SKILLS -> mixesSkills();
            case SUBCONTRACTORS -> anyResource(resource -> resource.subcontractors() > 0);
            case QUALIFICATIONS -> !scenario.qualifications().isEmpty();
            case CHANGING_QUALIFICATIONS -> scenario.qualifications().stream().anyMatch(FeatureSurvey::changes);
            case WORKFORCE_CHANGES ->
                scenario.shifts().stream().anyMatch(Shift::optional)
                        || anyResource(resource -> resource.min() < resource.max());
            case INTERRUPTION_RULES -> anyActivity(activity -> activity.interrupt() != Activity.Interrupt.WAIT);
            case BUDGETS -> anyResource(resource -> !resource.renewable());
            case PER_ORDER_RESOURCES -> anyResource(Resource::perOrder);
            case ALTERNATIVES -> anyActivity(activity -> activity.makes() != null);
            case SUPPLIES -> products.stream().anyMatch(FeatureSurvey::needsDeliveries);
            case HOLDS ->
                scenario.orders().stream().anyMatch(order -> !order.holds().isEmpty());
            case LAGS ->
                anyActivity(activity -> activity.after().values().stream().anyMatch(lag -> lag != 0));
            case PINNED_STARTS -> scenario.pins().stream().anyMatch(pin -> pin.start() != Time.NONE);
            case PINNED_MODES_AND_CREWS ->
                scenario.pins().stream()
                        .anyMatch(
                                pin -> pin.mode() >= 0 || !pin.crew().bySkill().isEmpty());
            case PROGRESS -> !scenario.progress().isEmpty();
        };
    }

    private boolean anyResource(Predicate<Resource> test) {
        return scenario.resources().stream().anyMatch(test);
    }

    private boolean anyActivity(Predicate<Activity> test) {
        return products.stream()
                .anyMatch(product -> product.activities().stream().anyMatch(test));
    }

    private boolean mixesSkills() {
        Set<String> offered = new HashSet<>();
        return anyResource(resource -> resource.skills().entrySet().stream()
                .anyMatch(skill -> !offered.add(skill.getKey()) || skill.getValue() < 1));
    }

    private static boolean changes(Qualification row) {
        return row.when() != Qualification.Condition.ALWAYS
                || row.valid().start() > 0
                || row.valid().end() < Time.HORIZON;
    }

    private static boolean needsDeliveries(Product product) {
        Set<String> used = new HashSet<>();
        product.activities().forEach(activity -> used.addAll(activity.uses()));
        product.activities().forEach(activity -> used.remove(activity.makes()));
        return !used.isEmpty();
    }
}
