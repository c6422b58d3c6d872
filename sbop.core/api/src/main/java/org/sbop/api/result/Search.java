package org.sbop.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Levels;

/**
 * How an optimization went.
 *
 * @param bound a value that is proven not to be beaten; not finite if there is none
 * @param cycles in order, thinned out where there were very many
 * @param levels the parts of the value; null unless the objective puts due dates first
 * @param contributions one for each strategy that took part, in the order of their first turns
 * @param turns who had the budget when, in order; of very many, some are left out
 */
public record Search(
        String strategy,
        String objective,
        long seed,
        double value,
        double bound,
        long evaluations,
        double seconds,
        Stop stop,
        List<Cycle> cycles,
        @Nullable Levels levels,
        List<Contribution> contributions,
        List<Turn> turns) {

    /** Why a search ended. {@code FINISHED} means that the strategy had nothing left to try. */
    public enum Stop {
        TIME,
        EVALUATIONS,
        TARGET,
        OPTIMAL,
        FINISHED,
        CANCELLED,
        FAILED
    }

    /**
     * The state at the end of one optimization cycle.
     *
     * @param value the best so far
     * @param measures whatever else the strategy follows, such as {@code slack} or {@code utilization:fitters}
     * @param levels the parts of the value; null unless the objective puts due dates first
     */
    public record Cycle(
            int number,
            long evaluations,
            double value,
            Map<String, Double> measures,
            @Nullable Levels levels) {
        public Cycle {
            measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        }

        public Cycle(int number, long evaluations, double value, Map<String, Double> measures) {
            this(number, evaluations, value, measures, null);
        }
    }

    /**
     * What one strategy added. Plans from other machines count for {@code cluster}.
     *
     * @param improvements how often it found a new best plan that can be worked
     * @param gain by how much the value fell with those plans
     * @param levels by how much each part of the value fell; null unless the objective puts due dates first
     */
    public record Contribution(
            String strategy,
            int improvements,
            double gain,
            @Nullable Levels levels) {}

    /**
     * A stretch of the run in which one strategy searched.
     *
     * @param situation the one that it answered, such as {@code STALLED}; empty if it was asked by name
     * @param from the evaluations that the run had made before it
     * @param to the evaluations that the run had made after it
     */
    public record Turn(Contribution contribution, String situation, long from, long to) {}

    public Search {
        cycles = List.copyOf(cycles);
        contributions = List.copyOf(contributions);
        turns = List.copyOf(turns);
    }

    /** A search without levels, contributions or turns. */
    public Search(
            String strategy,
            String objective,
            long seed,
            double value,
            double bound,
            long evaluations,
            double seconds,
            Stop stop,
            List<Cycle> cycles) {
        this(strategy, objective, seed, value, bound, evaluations, seconds, stop, cycles, null, List.of(), List.of());
    }

    /** With these levels in place of its own. */
    public Search withLevels(@Nullable Levels levels) {
        return new Search(
                strategy,
                objective,
                seed,
                value,
                bound,
                evaluations,
                seconds,
                stop,
                cycles,
                levels,
                contributions,
                turns);
    }

    /** With these contributions and turns in place of its own. */
    public Search withContributions(List<Contribution> contributions, List<Turn> turns) {
        return new Search(
                strategy,
                objective,
                seed,
                value,
                bound,
                evaluations,
                seconds,
                stop,
                cycles,
                levels,
                contributions,
                turns);
    }

    /** How far the value lies from the bound, as a share of the value; not finite without a bound, or short of it at 0. */
    public double gap() {
        return value == bound ? 0 : Math.abs((value - bound) / value);
    }
}
