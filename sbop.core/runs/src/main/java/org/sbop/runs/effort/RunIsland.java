package org.sbop.runs.effort;

import java.util.List;
import org.sbop.api.cluster.Island;
import org.sbop.api.run.Score;

/** What a run shows the cluster, whatever it searches for. */
public abstract class RunIsland<T> implements Island<T> {
    /** Sums may be taken in another order on another machine. */
    private static final double TOLERANCE = 1e-9;

    private final SearchEffort run;
    private long elsewhere;

    public RunIsland(SearchEffort run) {
        this.run = run;
    }

    @Override
    public double secondsLeft() {
        return run.secondsLeft();
    }

    @Override
    public synchronized long evaluations() {
        return run.budget.evaluations() - elsewhere;
    }

    @Override
    public synchronized void count(long evaluations) {
        elsewhere += evaluations;
        run.spend(evaluations);
    }

    @Override
    public void note(String sentence) {
        run.note(sentence);
    }

    public static void requireAsClaimed(Score real, Score claimed) {
        if (!(Math.abs(real.value() - claimed.value()) <= TOLERANCE * Math.max(1, Math.abs(real.value())))
                || !claimed.feasible()) {
            throw new IllegalArgumentException(
                    "Its value was given as " + claimed.value() + ", and is " + real.value() + ".");
        }
    }

    public static void requireNone(List<String> faults) {
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException("It fails verification: " + faults.get(0));
        }
    }
}
