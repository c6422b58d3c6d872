package org.sbop.runs.hall;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.result.Figures;
import org.sbop.api.run.Score;
import org.sbop.runs.effort.RunIsland;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.result.Results;

/** The optimization of a hall in a cluster. A plan from elsewhere is simulated, priced and verified like a result. */
final class HallIsland extends RunIsland<Plan> {
    private final ActiveRun run;
    private final PreparedRequest setup;
    private @Nullable Simulation simulation;

    HallIsland(ActiveRun run, PreparedRequest setup) {
        super(run);
        this.run = run;
        this.setup = setup;
    }

    @Override
    public Optional<Find<Plan>> best() {
        return run.workable().map(best -> new Find<>(best.plan(), best.score()));
    }

    @Override
    public List<Plan> front() {
        return setup.goals.size() > 1 ? run.front() : List.of();
    }

    @Override
    public boolean accept(Find<Plan> find) {
        Score score = verified(find.found());
        requireAsClaimed(score, find.score());
        arrive(find.found());
        return run.offer(find.found(), score, Participant.CLUSTER);
    }

    @Override
    public void acceptPoint(Plan point) {
        run.offer(point, verified(point), Participant.CLUSTER);
        arrive(point);
    }

    private void arrive(Plan plan) {
        if (setup.goals.size() > 1) {
            run.arrived.add(plan);
        }
    }

    private synchronized Score verified(Plan plan) {
        Simulation own = simulation == null ? setup.openSimulation() : simulation;
        // One that a bad plan has broken off is not used again.
        simulation = null;
        Outcome outcome = own.run(plan.copy());
        simulation = own;
        if (!Results.workable(outcome)) {
            throw new IllegalArgumentException("It gives no schedule that can be worked.");
        }
        Figures figures = setup.services.costModel.figures(setup.network, outcome);
        requireNone(setup.services.verifier.verify(setup.scenario(), outcome.schedule(), figures));
        return Score.of(setup.goal, outcome);
    }
}
