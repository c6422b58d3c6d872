package org.sbop.staffing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;

/** Fits the work to a given workforce by local search. */
public final class LocalSearch {
    private static final int STEPS = 8;

    private final TrialRunner runner;

    public LocalSearch(TrialRunner runner) {
        this.runner = runner;
    }

    /** How many evaluations without a gain show that this network has no easy ones left. */
    public int patience() {
        return Math.min(300, 10 + 12 * runner.network().size());
    }

    /** Searches until nothing is late, {@code most} evaluations are spent, or it gains no more. */
    public Trial meetDueDates(Trial start, long most) {
        return search(start, 0, most, Trial::onTime);
    }

    /** Changes work from a time on, so that the simulations resume there, until {@code most} are spent or it gains no more. */
    public Trial improve(Trial start, int from, long most) {
        return search(start, from, most, trial -> false);
    }

    private Trial search(Trial start, int from, long most, Predicate<Trial> enough) {
        Trial current = start;
        long first = runner.evaluations();
        long lastGain = first;
        while (runner.network().size() > 0
                && !enough.test(current)
                && runner.evaluations() - first < most
                && runner.evaluations() - lastGain < patience()) {
            Trial found = runner.bestOf(runner.tryAll(
                    Collections.nCopies(runner.width(), current),
                    STEPS,
                    (experiment, trial) -> climb(experiment, trial, from, enough)));
            lastGain = runner.better(found, current) ? runner.evaluations() : lastGain;
            current = runner.betterOf(found, current);
        }
        return current;
    }

    /** Goes on until the experiment's evaluations are used up, unless it has enough before. */
    private void climb(Experiment experiment, Trial start, int from, Predicate<Trial> enough) {
        Trial current = start;
        while (!enough.test(current) && runner.network().size() > 0) {
            current = runner.betterOf(experiment.run(new TaskMoves(experiment, current).next(from)), current);
        }
    }

    /** The trial's plan with one random change from a time on. */
    public Plan varied(Experiment experiment, Trial trial, int from) {
        return runner.network().size() == 0 ? trial.plan() : new TaskMoves(experiment, trial).next(from);
    }

    /** Simulates the plan with another workforce. If that leaves more late, the experiment's other evaluations go to mending it. */
    public void restaff(Experiment experiment, Trial trial, Workforce workforce) {
        Plan plan = trial.plan();
        plan.setWorkforce(workforce);
        climb(experiment, experiment.run(plan), 0, found -> !found.complete() || found.lateness() <= trial.lateness());
    }

    /**
     * Tries the edits of the workforce in turn, and keeps those that pay.
     *
     * @param most evaluations for each
     */
    public Trial keepWhatPays(Trial start, List<UnaryOperator<Workforce>> options, int most) {
        Trial current = start;
        Deque<UnaryOperator<Workforce>> waiting = new ArrayDeque<>(options);
        while (!waiting.isEmpty()) {
            Trial base = current;
            List<UnaryOperator<Workforce>> batch = new ArrayList<>();
            while (!waiting.isEmpty() && batch.size() < runner.width()) {
                UnaryOperator<Workforce> edit = waiting.pop();
                if (!edit.apply(base.workforce()).equals(base.workforce())) {
                    batch.add(edit);
                }
            }
            List<Trial> trials = runner.tryAll(
                    batch, most, (experiment, edit) -> restaff(experiment, base, edit.apply(base.workforce())));
            int[] paying = IntStream.range(0, trials.size())
                    .filter(index -> runner.better(trials.get(index), base))
                    .toArray();
            if (paying.length > 0) {
                current = trials.get(paying[0]);
            }
            for (int index = paying.length - 1; index > 0; index--) {
                waiting.push(batch.get(paying[index]));
            }
        }
        return current;
    }
}
