package org.sbop.runs.effort;

import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;

/** The bounds that a run has been told. One that a workable plan beats was never proven, and does not count. */
final class Bounds {
    /** Values are sums of doubles, so one that is this close to a bound or a target has reached it. */
    private static final double TOLERANCE = 1e-9;

    /** Solvers round their bounds more coarsely than that. */
    private static final double SOLVER_TOLERANCE = 1e-6;

    private final double sign;

    /** As lower bounds. */
    private final NavigableSet<Double> claimed = new TreeSet<>();

    Bounds(boolean maximized) {
        sign = maximized ? -1 : 1;
    }

    void add(double bound) {
        if (Double.isFinite(bound)) {
            claimed.add(sign * bound);
        }
    }

    /** The strongest that the value leaves standing; not finite if there is none. */
    double standing(Attained best) {
        return sign * Objects.requireNonNullElse(claimed.floor(limit(best)), Double.NEGATIVE_INFINITY);
    }

    /** The strongest that the value beats. */
    Optional<Double> contradicted(Attained best) {
        return claimed.isEmpty() || claimed.last() <= limit(best)
                ? Optional.empty()
                : Optional.of(sign * claimed.last());
    }

    /** Whether the value is as good as a bound or a target. */
    boolean reaches(Attained best, double goal) {
        return Double.isFinite(goal) && sign * (best.value() - goal) <= slack(best, TOLERANCE);
    }

    private double limit(Attained best) {
        return sign * best.value() + slack(best, SOLVER_TOLERANCE);
    }

    /** Lateness must not widen it, or a late plan would pass for optimal whatever it cost. */
    private static double slack(Attained best, double tolerance) {
        double size = best.levels() == null ? best.value() : best.levels().objective();
        return Double.isFinite(best.value()) ? tolerance * Math.max(1, Math.abs(size)) + 8 * Math.ulp(best.value()) : 0;
    }
}
