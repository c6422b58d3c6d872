package org.sbop.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Run;

/**
 * Runs searchers side by side, in rounds. Between rounds their best plans go to the run, in a fixed order. Under an
 * evaluation limit there are always four lanes and a round is a number of evaluations, so neither threads nor the clock
 * affect the result. Otherwise there is a lane for each thread, and a round is a slice of time, so that none waits.
 */
public final class Lanes {
    private static final int REPRODUCIBLE_LANES = 4;
    private static final long SLICE_NANOS = 25_000_000;
    private static final int EVALUATIONS_PER_SLICE = 20;
    private static final int TASKS_PER_ROUND = 400_000;

    private final Run run;
    private final List<Lane> lanes = new ArrayList<>();
    private double evaluationsPerSecond;

    public Lanes(Run run, SearchSpace space, SplittableRandom random) {
        this.run = run;
        for (int index = 0; index < (run.reproducible() ? REPRODUCIBLE_LANES : run.threads()); index++) {
            lanes.add(new Lane(space, run.openSimulation(), random.split()));
        }
    }

    /** How many evaluations one lane will make until the run's progress reaches {@code until}, going by the last round. */
    public double expectedEvaluations(double until) {
        double share = Math.max(0, until - run.progress()) / Math.max(1e-9, 1 - run.progress());
        return share
                * (run.reproducible() ? run.evaluationsLeft() : run.secondsLeft() * evaluationsPerSecond)
                / lanes.size();
    }

    public int count() {
        return lanes.size();
    }

    /**
     * Searches until the run's progress reaches {@code until}.
     *
     * @param mostEvaluations of all lanes together, if that comes first
     * @param method makes a lane's searcher; it is called on the run's threads
     */
    public void search(double until, long mostEvaluations, Function<Lane, Searcher> method) {
        search(until, mostEvaluations, method, () -> false);
    }

    /** The same, but between rounds it asks whether it is outdated, and then ends. */
    void search(double until, long mostEvaluations, Function<Lane, Searcher> method, BooleanSupplier outdated) {
        double from = run.progress();
        if (run.over() || until <= from) {
            return;
        }
        Searcher[] made = new Searcher[lanes.size()];
        run.parallel(made.length, index -> made[index] = method.apply(lanes.get(index)));
        List<Searcher> searchers = List.of(made);
        long spent = 0;
        Candidate known = run.best();
        while (!outdated.getAsBoolean() && !run.over()) {
            double progress = Math.max((run.progress() - from) / (until - from), (double) spent / mostEvaluations);
            if (progress >= 1) {
                break;
            }
            double expected = Math.min(
                    (double) mostEvaluations / lanes.size(),
                    (double) spent / lanes.size() + expectedEvaluations(until));
            lanes.forEach(lane -> lane.expectedEvaluations = expected);
            long allowed = Math.min(run.evaluationsLeft(), mostEvaluations - spent);
            spent += round(searchers, progress, allowed, until - from);
            Candidate best = run.best();
            searchers.forEach(searcher -> searcher.meet(best, progress));
            if (best.score().beats(known.score()) && isFromElsewhere(best)) {
                searchers.forEach(searcher -> searcher.welcome(best));
            }
            known = best;
            run.endCycle(Map.of());
        }
    }

    private boolean isFromElsewhere(Candidate best) {
        return lanes.stream().noneMatch(lane -> lane.hasReached(best.score()))
                && lanes.get(0).space.holds(best.plan());
    }

    private long round(List<Searcher> searchers, double progress, long allowed, double share) {
        boolean timed = !run.reproducible();
        // At least fifty rounds to a phase, so that a schedule of temperatures is followed closely.
        double left = Math.max(1e-9, 1 - run.progress());
        long steps = timed
                ? Math.min(allowed / lanes.size(), Integer.MAX_VALUE) + 1
                : (long) Math.max(
                        3,
                        Math.min(
                                (double) TASKS_PER_ROUND / lanes.get(0).space.size,
                                Math.min((double) allowed, run.evaluationsLeft() / left * share) / 50 / lanes.size()));
        // Lanes wait for each other's last evaluation, so a slice must hold many of them.
        double slice = Math.max(
                SLICE_NANOS,
                evaluationsPerSecond == 0 ? 0 : EVALUATIONS_PER_SLICE * 1e9 * lanes.size() / evaluationsPerSecond);
        long began = System.nanoTime();
        long deadline = began + (long) Math.min(slice, run.secondsLeft() / left * share / 50 * 1e9);
        for (int index = 0; index < lanes.size(); index++) {
            lanes.get(index).evaluations = 0;
            lanes.get(index).quota = allowed / lanes.size() + (index < allowed % lanes.size() ? 1 : 0);
        }
        run.parallel(lanes.size(), index -> {
            Lane lane = lanes.get(index);
            // Counting steps too ends the round where a searcher finds nothing to evaluate.
            for (long step = 0; step < steps && lane.evaluations < Math.min(steps, lane.quota) && !run.over(); step++) {
                searchers.get(index).step(progress);
                if (timed && System.nanoTime() - deadline > 0) {
                    break;
                }
            }
        });
        long spent =
                Math.max(1, lanes.stream().mapToLong(lane -> lane.evaluations).sum());
        evaluationsPerSecond = spent * 1e9 / Math.max(1, System.nanoTime() - began);
        lanes.forEach(lane -> lane.offerBest(run));
        run.spend(spent);
        return spent;
    }
}
