package org.sbop.moves;

import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;

/** One line of search, with its own simulation, random numbers and best plan. One thread at a time works on it. */
public final class Lane {
    public final SearchSpace space;
    public final Simulation simulation;
    public final SplittableRandom random;

    private final Plan best;
    private Score bestScore = Score.HOPELESS;
    private @Nullable Outcome outcome;
    long evaluations;
    long quota;

    /** In the whole phase, as far as can be told by now. */
    public double expectedEvaluations;

    Lane(SearchSpace space, Simulation simulation, SplittableRandom random) {
        this.space = space;
        this.simulation = simulation;
        this.random = random;
        best = new Plan(space.network);
    }

    public Score evaluate(Plan plan) {
        return evaluate(plan, Double.POSITIVE_INFINITY);
    }

    /** Gives {@link Score#HOPELESS} if the value is found to exceed the cutoff before the schedule is complete. */
    public Score evaluate(Plan plan, double cutoff) {
        if (evaluations >= quota) {
            return Score.HOPELESS;
        }
        evaluations++;
        outcome = simulation.run(plan, space.goal, cutoff);
        Score score = Score.of(space.goal, outcome);
        if (score.beats(bestScore)) {
            bestScore = score;
            best.copyFrom(plan);
        }
        return score;
    }

    /** Justifies the plan that was evaluated last, and completely, and evaluates it again: two evaluations. */
    public Score justify(Plan plan) {
        if (evaluations + 2 > quota) {
            evaluations = quota;
            return Score.HOPELESS;
        }
        evaluations++;
        simulation.justify(plan, space.goal.basis() != Goal.Basis.MAKESPAN);
        return evaluate(plan);
    }

    /** The outcome of the last evaluation. */
    public Outcome outcome() {
        return Objects.requireNonNull(outcome, "nothing has been evaluated");
    }

    boolean hasReached(Score score) {
        return !score.beats(bestScore);
    }

    void offerBest(Run run) {
        if (bestScore.beats(Score.HOPELESS)) {
            run.offer(best, bestScore);
        }
    }
}
