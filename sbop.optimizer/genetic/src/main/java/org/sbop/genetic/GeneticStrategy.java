package org.sbop.genetic;

import java.util.List;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.moves.LowerBound;
import org.sbop.moves.SearchPhases;
import org.sbop.moves.StartingPlans;

/** The genetic optimizer: drafts found a population in each lane, and the lanes exchange their best towards the end. */
@Component(property = "name=" + GeneticStrategy.NAME)
public final class GeneticStrategy implements Optimizer {
    static final String NAME = "genetic";

    private static final double DRAFTING_SHARE = 0.2;

    /** A caller has a good plan already, and drafts then only show how the orders of the first generation may vary. */
    private static final double DRAFTING_SHARE_AS_HELPER = 0.1;

    @Override
    public String description() {
        return "Evolves sequences, modes, alternatives and crew choices, with justification";
    }

    @Override
    public void optimize(Run run) {
        StartingPlans.noteFixedWorkforce(run);
        SearchPhases phases = new SearchPhases(run, new SplittableRandom(run.seed()));
        if (!run.consulted()) {
            LowerBound.report(run);
            phases.draft(DRAFTING_SHARE);
        } else if (run.network().orderCount() > 1) {
            phases.draft(DRAFTING_SHARE_AS_HELPER);
        }
        phases.search(
                1, (lane, start) -> new Evolution(lane, List.of(start), new Founders(lane, phases.drafter(lane))));
    }
}
