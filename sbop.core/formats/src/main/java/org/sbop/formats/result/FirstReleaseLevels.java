package org.sbop.formats.result;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Figures;
import org.sbop.api.result.FrontPoint;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;

/**
 * Release 1.0 wrote values without their levels. Those of its final plans follow from their figures; those of its cycles
 * are lost.
 */
final class FirstReleaseLevels {
    /**
     * The objectives of that release whose values include lateness, each with the figure that holds the rest. No figure
     * holds the balance. Later results state their levels, so this table never grows.
     */
    private static final Map<String, Function<Figures, Double>> REST = Map.of(
            "on-time-cost", figures -> figures.cost().total(),
            "slack", figures -> figures.kpis().getOrDefault("total_slack", Double.NaN),
            "balance", figures -> Double.NaN);

    private FirstReleaseLevels() {}

    /** A later result, which has contributions or levels, stays as it is. */
    static Result addTo(Result result) {
        Search search = result.search();
        if (search == null || search.levels() != null || !search.contributions().isEmpty()) {
            return result;
        }
        return new Result(
                result.scenario(),
                result.schedule(),
                result.figures(),
                search.withLevels(derive(search.objective(), search.value(), result.figures())
                        .orElse(null)),
                result.risk(),
                result.moves(),
                result.notes(),
                result.advice(),
                result.front().stream().map(FirstReleaseLevels::addTo).toList());
    }

    private static FrontPoint addTo(FrontPoint point) {
        Map<String, Levels> levels = new LinkedHashMap<>(point.levels());
        point.values()
                .forEach((objective, value) -> derive(
                                objective, value, point.result().figures())
                        .ifPresent(derived -> levels.putIfAbsent(objective, derived)));
        return new FrontPoint(point.values(), point.result(), levels);
    }

    private static Optional<Levels> derive(String objective, double value, Figures figures) {
        double hoursLate = figures.kpis().getOrDefault("total_tardiness", 0.0)
                + figures.kpis().getOrDefault("milestone_tardiness", 0.0);
        return Optional.ofNullable(REST.get(objective))
                .map(rest -> new Levels(hoursLate, hoursLate > 0 ? rest.apply(figures) : value));
    }
}
