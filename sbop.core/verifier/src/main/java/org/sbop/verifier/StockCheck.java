package org.sbop.verifier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sbop.api.model.Order;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Supply;

/** What is used up for good: supplies and budgets. Activities with progress take their share, and are never to blame. */
final class StockCheck {
    private final Inspection inspection;

    StockCheck(Inspection inspection) {
        this.inspection = inspection;
    }

    void check() {
        Map<String, List<ScheduledActivity>> takers = new TreeMap<>();
        Map<List<String>, List<ScheduledActivity>> spenders = new LinkedHashMap<>();
        for (ScheduledActivity step : inspection.steps) {
            for (String article : step.activity.uses()) {
                if (step.build.recipe().makersOf(article).isEmpty()) {
                    takers.computeIfAbsent(article, key -> new ArrayList<>()).add(step);
                }
            }
            for (String skill : step.mode.needs().keySet()) {
                Resource resource = inspection.resources.get(skill);
                if (resource != null && !resource.renewable()) {
                    spenders.computeIfAbsent(
                                    List.of(
                                            skill,
                                            resource.perOrder() ? step.order().id() : ""),
                                    key -> new ArrayList<>())
                            .add(step);
                }
            }
        }
        Map<String, List<Supply>> deliveries = inspection.scenario.supplies().stream()
                .sorted(Comparator.comparingInt(Supply::at))
                .collect(Collectors.groupingBy(Supply::article));
        takers.forEach((article, steps) -> checkSupply(article, steps, deliveries.getOrDefault(article, List.of())));
        spenders.forEach(
                (key, steps) -> checkBudget(Objects.requireNonNull(inspection.resources.get(key.get(0))), steps));
    }

    private void checkSupply(String article, List<ScheduledActivity> takers, List<Supply> deliveries) {
        takers.sort(Comparator.comparingInt(step -> step.progress == null ? step.entry.start() : Integer.MIN_VALUE));
        long stock = 0;
        int delivered = 0;
        for (ScheduledActivity step : takers) {
            while (delivered < deliveries.size() && deliveries.get(delivered).at() <= step.entry.start()) {
                stock += deliveries.get(delivered++).quantity();
            }
            if (--stock < 0 && step.progress == null) {
                inspection.add(step.label() + " uses '" + article + "' at " + inspection.at(step.entry.start())
                        + ", when none is in stock.");
            }
        }
    }

    private void checkBudget(Resource budget, List<ScheduledActivity> spenders) {
        Order order = spenders.get(0).order();
        long spent = spenders.stream()
                .mapToLong(step -> step.mode.needs().getOrDefault(budget.id(), 0))
                .sum();
        int size = inspection.roster.count(budget, order);
        if (spent > size && spenders.stream().anyMatch(step -> step.progress == null)) {
            inspection.add("The budget " + budget.id() + (budget.perOrder() ? " of order " + order.id() : "")
                    + " is overdrawn: " + spent + " of " + size + " are used.");
        }
    }
}
