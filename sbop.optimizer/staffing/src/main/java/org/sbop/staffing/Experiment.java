package org.sbop.staffing;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.run.Score;

/** One experiment's simulation and random numbers. It remembers the best of its trials. For one thread. */
public final class Experiment {
    private final TrialRunner runner;
    private final Simulation simulation;
    private final SplittableRandom random;
    private final long allowance;
    private long used;
    private @Nullable Trial best;
    private @Nullable Trial bestByGoal;
    private @Nullable Trial last;

    Experiment(TrialRunner runner, Simulation simulation, SplittableRandom random, long allowance) {
        this.runner = runner;
        this.simulation = simulation;
        this.random = random;
        this.allowance = allowance;
    }

    public SplittableRandom random() {
        return random;
    }

    /** Simulates the plan, which the caller must leave alone afterwards. Unusable modes and overdrafts are repaired. */
    public Trial run(Plan plan) {
        return run(plan, false);
    }

    public Trial runWithSchedule(Plan plan) {
        return run(plan, true);
    }

    private Trial run(Plan plan, boolean withSchedule) {
        Trial trial = simulate(plan, withSchedule);
        if (trial.score().feasible()) {
            return trial;
        }
        Plan repaired = plan.copy();
        simulation.repair(repaired, random);
        boolean same = Arrays.equals(plan.modes(), repaired.modes())
                && Arrays.equals(plan.alternatives(), repaired.alternatives());
        return same ? trial : simulate(repaired, withSchedule);
    }

    private Trial simulate(Plan plan, boolean withSchedule) {
        if (used >= allowance || runner.run().over()) {
            throw new BudgetSpent();
        }
        used++;
        Outcome outcome = simulation.run(plan);
        Trial trial = new Trial(
                plan,
                Score.of(runner.run().goal(), outcome),
                outcome,
                runner.cost(outcome),
                withSchedule && outcome.complete() ? outcome.schedule() : null);
        if (best == null || !runner.better(best, trial)) {
            best = trial;
        }
        if (bestByGoal == null || trial.score().beats(bestByGoal.score())) {
            bestByGoal = trial;
        }
        last = trial;
        return trial;
    }

    /** The trial's plan in the order that pushing everything as late as possible gives. */
    @SuppressWarnings("ReferenceEquality") // the simulation must still hold this very run
    Plan justified(Trial trial, boolean keepOrderEnds) {
        Trial current = last == trial ? trial : simulate(trial.plan(), false);
        Plan plan = current.plan();
        simulation.justify(plan, keepOrderEnds);
        return plan;
    }

    ModeTable modes(Workforce workforce) {
        return runner.modes(workforce, simulation);
    }

    long used() {
        return used;
    }

    Optional<Trial> best() {
        return Optional.ofNullable(best);
    }

    Optional<Trial> bestByGoal() {
        return Optional.ofNullable(bestByGoal);
    }
}
