package org.sbop.robotic;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sbop.api.run.Effort;

/** Hands out a run's evaluations as search steps. */
final class Budget {
    static final int STEPS_PER_EVALUATION = 1000;

    private final Effort effort;
    private long spent;

    Budget(Effort effort) {
        this.effort = effort;
    }

    boolean over() {
        return effort.over();
    }

    long seed() {
        return effort.seed();
    }

    /** All steps so far. */
    long spent() {
        return spent;
    }

    /** Runs a search of at most so many steps. */
    <T> T within(long most, Function<Steps, T> search) {
        Steps steps = allow(most, 1);
        T result = search.apply(steps);
        spend(steps.used());
        return result;
    }

    /** Runs searches side by side, and gives their results in the same order. */
    <T> List<T> together(long most, List<Function<Steps, T>> searches) {
        List<Steps> steps = Stream.generate(() -> allow(most, searches.size()))
                .limit(searches.size())
                .toList();
        Map<Integer, T> results = Collections.synchronizedMap(new TreeMap<>());
        effort.parallel(searches.size(), i -> results.put(i, searches.get(i).apply(steps.get(i))));
        spend(steps.stream().mapToLong(Steps::used).sum());
        return List.copyOf(results.values());
    }

    void spend(long steps) {
        long due = (spent + steps) / STEPS_PER_EVALUATION - spent / STEPS_PER_EVALUATION;
        spent += steps;
        effort.spend(Math.min(due, effort.evaluationsLeft()));
    }

    private Steps allow(long most, int sharers) {
        long left = Math.min(effort.evaluationsLeft(), Long.MAX_VALUE / STEPS_PER_EVALUATION);
        return new Steps(Math.min(most, left * STEPS_PER_EVALUATION / sharers), effort::over);
    }
}
