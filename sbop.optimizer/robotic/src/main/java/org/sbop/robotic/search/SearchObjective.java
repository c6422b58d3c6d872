package org.sbop.robotic.search;

import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.tools.Pricing;

/** What a search maximizes: a gain that never rises with a cycle time, less the line's cost where that counts. */
public enum SearchObjective {
    PROFIT,
    CYCLE_TIME,
    /** The surrogate problem of Algorithm 2: the longest cycle time plus the sum of all. */
    SURROGATE;

    /** Values that differ by less are equal. */
    public static final double TOLERANCE = 1e-4;

    public double gain(Line line, int[] cycles) {
        if (this == PROFIT) {
            return line.revenue(cycles);
        }
        double longest = 0;
        double sum = 0;
        for (int cycle : cycles) {
            longest = Math.max(longest, cycle);
            sum += cycle;
        }
        return this == CYCLE_TIME ? -longest : -longest - sum;
    }

    public boolean countsCost() {
        return this == PROFIT;
    }

    double value(Line line, Pricing.Priced priced) {
        if (!priced.workable()) {
            return Double.NEGATIVE_INFINITY;
        }
        return gain(line, priced.layout().cycles) - (countsCost() ? priced.cost() : 0);
    }

    /** A shorter cycle gains nothing. */
    public int shortestUseful(PartModel model) {
        return this == PROFIT ? Math.max(1, model.market().minCycle()) : 1;
    }
}
