package org.sbop.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How an optimization went.
 *
 * @param bound a value that is proven not to be beaten; not finite if there is none
 * @param cycles in order, thinned out where there were very many
 */
public record Search(
        String strategy,
        String objective,
        long seed,
        double value,
        double bound,
        long evaluations,
        double seconds,
        Stop stop,
        List<Cycle> cycles) {

    /** Why a search ended. {@code FINISHED} means that the strategy had nothing left to try. */
    public enum Stop {
        TIME,
        EVALUATIONS,
        TARGET,
        OPTIMAL,
        FINISHED,
        CANCELLED,
        FAILED
    }

    /**
     * The state at the end of one optimization cycle.
     *
     * @param value the best so far
     * @param measures whatever else the strategy follows, such as {@code slack} or {@code utilization:fitters}
     */
    public record Cycle(int number, long evaluations, double value, Map<String, Double> measures) {
        public Cycle {
            measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        }
    }

    public Search {
        cycles = List.copyOf(cycles);
    }

    /** How far the value lies from the bound, as a share of the value; not finite without a bound, or short of it at 0. */
    public double gap() {
        return value == bound ? 0 : Math.abs((value - bound) / value);
    }
}
