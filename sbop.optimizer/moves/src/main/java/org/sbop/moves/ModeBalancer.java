package org.sbop.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sbop.api.plan.Plan;

/**
 * Chooses modes within the budgets without simulating, by annealing an estimate: the load on the scarcest skills plus the
 * length of the longest paths.
 */
final class ModeBalancer {
    private static final long STEPS_PER_TASK = 300;

    /** Each step walks one order's links, and this keeps all of them to a fraction of a second. */
    private static final long MOST_LINKS = 40_000_000;

    private final SearchSpace space;
    private final SplittableRandom random;
    private final ModeChanges changes;
    private final int[] lengths;
    private final int[] starts;
    private final int[] ends;

    ModeBalancer(Lane lane) {
        space = lane.space;
        random = lane.random;
        changes = new ModeChanges(lane);
        lengths = new int[space.size];
        starts = new int[space.size];
        ends = new int[space.size];
    }

    /** The weight is what a second of an order's longest path counts against a second of load. */
    void balance(Plan plan, double pathWeight) {
        int[] modes = plan.modes();
        int[] old = modes.clone();
        double[] totals = space.loads.totals(modes);
        double[] trial = totals.clone();
        int orders = space.network.orderCount();
        double[] path = new double[orders];
        Arrays.setAll(path, order -> path(modes, order));
        double load = Loads.softMaximum(totals);
        double scale = (load + pathWeight * Arrays.stream(path).sum() / orders) / space.size;
        long links = IntStream.range(0, space.size)
                .mapToLong(task -> 1 + space.network.predecessors(task).length)
                .sum();
        long perStep = links / orders + space.size / 8 + 1;
        long steps = Math.min(STEPS_PER_TASK * space.multiMode.length, MOST_LINKS / perStep);
        for (long step = 0; step < steps; step++) {
            int task = space.multiMode[random.nextInt(space.multiMode.length)];
            int order = space.orderOf[task];
            int from = space.sharedBudgets ? 0 : space.network.firstTask(order);
            int to = space.sharedBudgets ? space.size : space.network.firstTask(order + 1);
            boolean keep = changes.change(plan, task);
            if (keep) {
                System.arraycopy(totals, 0, trial, 0, trial.length);
                for (int other = from; other < to; other++) {
                    if (modes[other] != old[other]) {
                        space.loads.add(trial, other, old[other], -1);
                        space.loads.add(trial, other, modes[other], 1);
                    }
                }
                double newLoad = Loads.softMaximum(trial);
                double newPath = path(modes, order);
                double temperature = scale * 0.3 * Math.pow(0.02, (double) step / steps);
                keep = newLoad - load + pathWeight * (newPath - path[order]) / orders
                        < temperature * random.nextExponential();
                if (keep) {
                    load = newLoad;
                    path[order] = newPath;
                    System.arraycopy(trial, 0, totals, 0, trial.length);
                }
            }
            System.arraycopy(keep ? modes : old, from, keep ? old : modes, from, to - from);
        }
    }

    private double path(int[] modes, int order) {
        int first = space.network.firstTask(order);
        int limit = space.network.firstTask(order + 1);
        for (int task = first; task < limit; task++) {
            lengths[task] = space.duration[task][modes[task]];
            starts[task] = 0;
        }
        space.network.links().forward(first, limit, lengths, starts, ends);
        int longest = 0;
        for (int task = first; task < limit; task++) {
            longest = Math.max(longest, ends[task]);
        }
        return longest;
    }
}
