package org.sbop.nsga;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Anything that has been evaluated in several objectives. Nobody changes it afterwards.
 *
 * @param violation 0 if it is feasible
 * @param values lower is better
 */
@SuppressWarnings("ArrayRecordComponent") // Two evaluations are two solutions, even with equal values.
public record Solution<T>(T genome, double violation, double[] values) {
    /** By violation, and then by the objectives in their order. Nothing dominates a solution that comes before it. */
    public static final Comparator<Solution<?>> IN_ORDER = Comparator.<Solution<?>>comparingDouble(Solution::violation)
            .thenComparing(Solution::values, Arrays::compare);

    /** Whether it has less violation, or as much and no value that is worse. */
    public boolean covers(Solution<?> other) {
        if (violation != other.violation) {
            return violation < other.violation;
        }
        for (int objective = 0; objective < values.length; objective++) {
            if (values[objective] > other.values[objective]) {
                return false;
            }
        }
        return true;
    }
}
