package org.sbop.engine.constraint;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.model.Product;
import org.sbop.api.model.Supply;
import org.sbop.api.model.Task;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.WaitCause;

/** The times in which a supplied article was out of stock. */
final class DeliveryWaits implements WaitCause {
    private final FinishedSchedule schedule;

    /** By article: the deliveries that ended a shortage. */
    private final Map<String, NavigableSet<Integer>> relief = new HashMap<>();

    private final Map<String, Set<String>> madeByProduct = new HashMap<>();

    DeliveryWaits(FinishedSchedule schedule) {
        this.schedule = schedule;
        Map<String, TreeMap<Integer, Long>> changes = new HashMap<>();
        for (Supply supply : schedule.network.scenario().supplies()) {
            changes.computeIfAbsent(supply.article(), article -> new TreeMap<>())
                    .merge(supply.at(), (long) supply.quantity(), Long::sum);
            relief.computeIfAbsent(supply.article(), article -> new TreeSet<>()).add(supply.at());
        }
        schedule.network.tasks().stream()
                .filter(schedule::runs)
                .forEach(task -> suppliedArticles(task)
                        .forEach(article -> changes.computeIfAbsent(article, key -> new TreeMap<>())
                                .merge(schedule.start(task), -1L, Long::sum)));
        relief.forEach((article, deliveries) -> {
            long stock = 0;
            for (Map.Entry<Integer, Long> change :
                    changes.getOrDefault(article, new TreeMap<>()).entrySet()) {
                if (stock > 0) {
                    deliveries.remove(change.getKey());
                }
                stock += change.getValue();
            }
        });
    }

    private Stream<String> suppliedArticles(Task task) {
        Product product = task.item().product();
        Set<String> made = madeByProduct.computeIfAbsent(
                product.id(),
                id -> product.activities().stream()
                        .flatMap(activity -> Stream.ofNullable(activity.makes()))
                        .collect(Collectors.toSet()));
        return task.activity().uses().stream().filter(article -> !made.contains(article));
    }

    /** Since when one of an article had been lying spare for a task that takes it at {@code start}. */
    private int spareSince(String article, int start) {
        return Objects.requireNonNullElse(
                relief.getOrDefault(article, Collections.emptyNavigableSet()).floor(start), 0);
    }

    @Override
    public Explanation.Cause cause() {
        return Explanation.Cause.SUPPLY;
    }

    @Override
    public Optional<Hindrance> at(Task task, int time) {
        return suppliedArticles(task)
                .map(article -> new Hindrance(spareSince(article, schedule.start(task)), article, List.of(), null))
                .filter(shortage -> shortage.until() > time)
                .min(Comparator.comparingInt(Hindrance::until));
    }

    @Override
    public String describe(Hindrance whole, Wording wording) {
        return "no " + whole.subject() + " was in stock for it until the delivery at " + wording.time(whole.until());
    }
}
