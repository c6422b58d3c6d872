package org.sbop.costmodel;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Product;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;

/** A labour cost that no schedule goes below: the cheapest mode, units and maker for all work that is certain. */
final class LeastLabour {
    private static final Set<Feature> SUPPORTED = EnumSet.range(Feature.SHIFTS, Feature.PINNED_STARTS);

    /** Where a crew can be slower than level 1, each stint is rounded to a second; this much leaves room for it. */
    private static final double ROUNDING_SHARE = 0.001;

    private final Network network;
    private final Map<String, Double> pricePerWorkHour = new HashMap<>();
    private final IdentityHashMap<Activity, Double> byActivity = new IdentityHashMap<>();
    private boolean rounded;

    private LeastLabour(Network network) {
        this.network = network;
        Scenario scenario = network.scenario();
        Map<String, Double> lowestRates = new HashMap<>();
        for (Resource resource : scenario.resources()) {
            if (resource.renewable()) {
                double rate = lowestRate(scenario, resource);
                lowestRates.put(resource.id(), rate);
                resource.skills().forEach((skill, level) -> offer(skill, level, rate));
            }
        }
        for (Qualification row : scenario.qualifications()) {
            String resource =
                    lowestRates.containsKey(row.who()) ? row.who() : row.who().replaceFirst("#s?\\d+$", "");
            offer(row.skill(), row.level(), lowestRates.getOrDefault(resource, 0.0));
        }
    }

    static double of(Network network) {
        return SUPPORTED.containsAll(network.features()) ? new LeastLabour(network).sum() : 0;
    }

    private static double lowestRate(Scenario scenario, Resource resource) {
        return scenario.shifts().stream()
                .filter(shift -> shift.calendar().equals(resource.calendar()))
                .mapToDouble(shift -> resource.rates().of(shift.kind()))
                .min()
                .orElse(resource.rates().regular());
    }

    private void offer(String skill, double level, double rate) {
        pricePerWorkHour.merge(skill, rate / level, Math::min);
        rounded |= level < 1;
    }

    private double sum() {
        double sum = 0;
        for (Task task : network.tasks()) {
            sum += task.activity().makes() == null ? least(task) : 0;
        }
        Map<String, Set<String>> certain = new HashMap<>();
        for (Network.Choice choice : network.choices()) {
            Product product = choice.makers().get(0).item().product();
            if (certain.computeIfAbsent(product.id(), id -> CertainArticles.of(product))
                    .contains(choice.article())) {
                sum += choice.makers().stream().mapToDouble(this::least).min().orElse(0);
            }
        }
        return sum;
    }

    private double least(Task task) {
        Optional<Progress> progress = network.progress(task.index());
        if (progress.isPresent()) {
            // Past work may have cost nothing, and a crew that carries on need not have the skills.
            return 0;
        }
        int pinned = network.pin(task.index()).map(Pin::mode).orElse(-1);
        if (pinned >= 0) {
            return least(task.activity().modes().get(pinned));
        }
        return byActivity.computeIfAbsent(
                task.activity(),
                activity ->
                        activity.modes().stream().mapToDouble(this::least).min().orElse(0));
    }

    private double least(Mode mode) {
        double price = 0;
        for (Map.Entry<String, Integer> need : mode.needs().entrySet()) {
            price += need.getValue() * pricePerWorkHour.getOrDefault(need.getKey(), 0.0);
        }
        double work = rounded ? Math.max(0, mode.duration() * (1 - ROUNDING_SHARE) - 1) : mode.duration();
        return work * price / Time.HOUR;
    }
}
