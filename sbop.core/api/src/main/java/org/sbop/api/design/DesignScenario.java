package org.sbop.api.design;

import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Tables;
import org.sbop.api.model.Variation;

/**
 * A design problem as a file gave it.
 *
 * @param variation of every step's time in replications
 * @param mtbf the mean seconds between a machine's breakdowns in replications, or 0 for none
 * @param mttr the mean seconds of a repair
 * @param tables as in its {@code Document}; without them it cannot be sent to other machines
 */
public record DesignScenario(
        String kind,
        String name,
        DesignProblem problem,
        @Nullable Variation variation,
        int mtbf,
        int mttr,
        @Nullable Tables tables) {

    /** One without tables. */
    public DesignScenario(
            String kind, String name, DesignProblem problem, @Nullable Variation variation, int mtbf, int mttr) {
        this(kind, name, problem, variation, mtbf, mttr, null);
    }

    /** With the tables that it was read from. */
    public DesignScenario with(Tables source) {
        return new DesignScenario(kind, name, problem, variation, mtbf, mttr, source);
    }
}
