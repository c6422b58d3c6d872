package org.sbop.robotic.support;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sbop.api.run.Effort;

/** Hands out a run's evaluations as search steps. */
public final class StepBudget {
    public static final int STEPS_PER_EVALUATION = 1000;

    private final Effort effort;
    private long spent;

    public StepBudget(Effort effort) {
        this.effort = effort;
    }

    public boolean over() {
        return effort.over();
    }

    public long seed() {
        return effort.seed();
    }

    /** All steps so far. */
    public long spent() {
        return spent;
    }

    /** Runs a search of at most so many steps. */
    public <T> T within(long most, Function<StepAllowance, T> search) {
        StepAllowance steps = allow(most, 1);
        T result = search.apply(steps);
        spend(steps.used());
        return result;
    }

    /** Runs searches side by side, and gives their results in the same order. */
    public <T> List<T> together(long most, List<Function<StepAllowance, T>> searches) {
        List<StepAllowance> steps = Stream.generate(() -> allow(most, searches.size()))
                .limit(searches.size())
                .toList();
        Map<Integer, T> results = Collections.synchronizedMap(new TreeMap<>());
        effort.parallel(searches.size(), i -> results.put(i, searches.get(i).apply(steps.get(i))));
        spend(steps.stream().mapToLong(StepAllowance::used).sum());
        return List.copyOf(results.values());
    }

    public void spend(long steps) {
        long due = (spent + steps) / STEPS_PER_EVALUATION - spent / STEPS_PER_EVALUATION;
        spent += steps;
        effort.spend(Math.min(due, effort.evaluationsLeft()));
    }

    private StepAllowance allow(long most, int sharers) {
        long left = Math.min(effort.evaluationsLeft(), Long.MAX_VALUE / STEPS_PER_EVALUATION);
        return new StepAllowance(Math.min(most, left * STEPS_PER_EVALUATION / sharers), effort::over);
    }
}
