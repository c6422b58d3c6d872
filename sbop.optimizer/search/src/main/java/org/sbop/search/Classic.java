package org.sbop.search;

import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Run;
import org.sbop.moves.Lane;
import org.sbop.moves.Lanes;
import org.sbop.moves.LowerBound;
import org.sbop.moves.SearchSpace;
import org.sbop.moves.Searcher;
import org.sbop.moves.StartingPlans;

/** Runs one of the classic searches in every lane, from the run's best plan, for the whole budget. */
final class Classic {
    private Classic() {}

    static void search(Run run, BiFunction<Lane, Plan, Searcher> method) {
        StartingPlans.noteFixedWorkforce(run);
        LowerBound.report(run);
        Plan start = StartingPlans.placed(run, run.best().plan());
        new Lanes(run, new SearchSpace(run, start.workforce()), new SplittableRandom(run.seed()))
                .search(1, Long.MAX_VALUE, lane -> method.apply(lane, start.copy()));
    }
}
