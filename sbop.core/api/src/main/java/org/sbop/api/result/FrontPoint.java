package org.sbop.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sbop.api.plan.Levels;

/**
 * A plan of a Pareto front: no other plan that was found is as good in every objective.
 *
 * @param values by objective, in the order in which the request named them
 * @param result the plan as a verified result of its own, without search, risk or front
 * @param levels the parts of the values, for those objectives that put due dates first
 */
public record FrontPoint(Map<String, Double> values, Result result, Map<String, Levels> levels) {
    public FrontPoint {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        levels = Collections.unmodifiableMap(new LinkedHashMap<>(levels));
    }

    /** A point without levels. */
    public FrontPoint(Map<String, Double> values, Result result) {
        this(values, result, Map.of());
    }
}
