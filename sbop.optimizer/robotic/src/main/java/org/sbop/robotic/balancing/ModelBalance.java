package org.sbop.robotic.balancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.support.Bisection;
import org.sbop.robotic.support.StepAllowance;
import org.sbop.robotic.support.StepBudget;

/**
 * Classic line balancing: the shortest cycle of one model on so many equal stations that can do everything. On any other
 * line that is a bound and a suggestion.
 */
public final class ModelBalance {
    private static final int NARROW = 4;
    private static final int WIDEST = 1 << 17;

    private final Line line;
    private final List<TaskGraph> directions;
    private final int stations;
    private final int shortest;
    private final long handling;
    private final SplittableRandom random;
    private int lower;
    private int upper;
    private int[] assignment;
    private int width;

    /** Cycles below {@code shortest} are not looked for. */
    public ModelBalance(Line line, List<TaskGraph> directions, int stations, int shortest, long seed) {
        this.line = line;
        this.directions = directions;
        this.stations = stations;
        this.shortest = shortest;
        handling = line.leastHandling();
        random = new SplittableRandom(seed);
        TaskGraph graph = directions.get(0);
        assignment = new int[graph.size];
        upper = Math.max(shortest, line.cycleFor(graph.work + handling));
        int least = Math.max(shortest, line.cycleFor(graph.time[graph.byTime[0]] + handling));
        lower = Bisection.first(
                least,
                upper - 1,
                cycle -> new PackingBound(graph, room(cycle)).allows(new long[graph.words], stations));
    }

    /** No cycle is shorter. */
    public int lower() {
        return lower;
    }

    /** The cycle of {@link #assignment}. */
    public int upper() {
        return upper;
    }

    /** By operation, its station in the best balance so far. */
    public int[] assignment() {
        return assignment;
    }

    /** Narrows the gap, with twice the effort of the call before. */
    public void improve(StepBudget budget) {
        width = Math.max(1, Math.min(WIDEST, 2 * width));
        // A beam may fail at one cycle and succeed at a shorter one, so a wide gap is tried throughout.
        if (width <= NARROW || upper - lower > lower / 50) {
            for (int from = lower; from < upper && !budget.over(); ) {
                int cycle = (from + upper - 1) >>> 1;
                attempt(cycle, budget);
                from = upper > cycle ? cycle + 1 : from;
            }
        }
        for (long stride = 1; lower < upper && !budget.over(); ) {
            int cycle = (int) Math.max(lower, upper - stride);
            attempt(cycle, budget);
            if (upper > cycle && stride == 1) {
                break;
            }
            stride = upper > cycle ? 1 : 2 * stride;
        }
        for (long stride = 0; lower + stride < upper - 1 && !budget.over(); stride = 2 * stride + 1) {
            int cycle = (int) (lower + stride);
            attempt(cycle, budget);
            if (lower <= cycle) {
                break;
            }
        }
    }

    private long room(int cycle) {
        return (long) cycle * line.ticks() - handling;
    }

    private void attempt(int cycle, StepBudget budget) {
        List<Function<StepAllowance, BeamSearch.Attempt>> tries = new ArrayList<>();
        for (TaskGraph graph : directions) {
            SplittableRandom own = random.split();
            tries.add(steps -> new BeamSearch(graph, stations, room(cycle), width, own, steps).run());
        }
        for (BeamSearch.Attempt attempt : budget.together(Long.MAX_VALUE, tries)) {
            if (attempt.impossible()) {
                lower = Math.max(lower, cycle + 1);
            } else if (!attempt.stations().isEmpty()) {
                keep(attempt.stations().stream().mapToInt(j -> j).toArray());
            }
        }
    }

    private void keep(int[] found) {
        long[] loads = new long[stations];
        for (int task = 0; task < found.length; task++) {
            loads[found[task]] += directions.get(0).time[task];
        }
        int cycle = Math.max(shortest, line.cycleFor(Arrays.stream(loads).max().orElseThrow() + handling));
        if (cycle < upper) {
            upper = cycle;
            assignment = found;
        }
    }
}
