package org.sbop.exact.problem;

import org.sbop.api.plan.Goal;
import org.sbop.api.run.Score;

/** How late each order can end in a plan that is no worse than the best one known. */
public final class Deadlines {
    private final int[] latest;

    /** No plan that is better than the known one and misses a deadline has a value below this. */
    public final double beyond;

    /** Starts from a time for each order, {@code earliest}, before which it cannot end. */
    public Deadlines(Problem problem, Goal goal, int[] earliest, Score known) {
        latest = new int[earliest.length];
        // A restricted model may have nothing as good as the known plan, and the engine may still improve on what it
        // has.
        double limit = known.feasible() && problem.restrictions.isEmpty()
                ? known.value() + 1e-6 * Math.max(1, Math.abs(known.value()))
                : Double.POSITIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        int[] ends = earliest.clone();
        for (int order = 0; order < ends.length; order++) {
            int fine = earliest[order];
            int tooLate = problem.until + 1;
            ends[order] = tooLate;
            if (goal.bound(ends) <= limit) {
                fine = problem.until;
                least = problem.calendars ? Math.min(least, goal.bound(ends)) : least;
            }
            while (fine + 1 < tooLate) {
                ends[order] = (fine + tooLate) >>> 1;
                if (goal.bound(ends) <= limit) {
                    fine = ends[order];
                } else {
                    tooLate = ends[order];
                }
            }
            latest[order] = fine;
            ends[order] = earliest[order];
        }
        beyond = least;
    }

    public int of(int order) {
        return latest[order];
    }
}
