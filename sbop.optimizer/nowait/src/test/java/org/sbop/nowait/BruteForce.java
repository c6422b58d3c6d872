package org.sbop.nowait;

import java.util.Arrays;
import java.util.List;
import org.sbop.nowait.line.Line;

/** Tries every route, machine and second for every product of a tiny line. */
final class BruteForce {
    private final Line line;
    private final boolean makespan;
    private final int[][] uses;
    private final int[][][] busy;
    private final int[][] waiting;
    private final int horizon;
    private long best;

    private BruteForce(Line line, boolean makespan, long ceiling) {
        this.line = line;
        this.makespan = makespan;
        horizon = (int) line.horizon();
        best = ceiling;
        uses = new int[line.operations.size()][line.stages.size()];
        waiting = new int[line.stages.size()][horizon];
        busy = line.stages.stream()
                .map(stage -> stage.stops().stream()
                        .map(stops -> {
                            int[] taken = new int[horizon];
                            stops.forEach(stop -> Arrays.fill(taken, stop.from(), stop.to(), 1));
                            return taken;
                        })
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
    }

    /** The least value below the ceiling, or else the ceiling. */
    static long optimum(Line line, boolean makespan, long ceiling) {
        BruteForce search = new BruteForce(line, makespan, ceiling);
        search.enter(0, 0);
        return search.best;
    }

    /** Whether there are routes for which the feeders fit. */
    static boolean possible(Line line) {
        return new BruteForce(line, true, 0).routes(0, 0, 0);
    }

    private boolean routes(int variant, int step, int from) {
        if (variant == line.variants.size()) {
            return true;
        }
        if (step == line.steps(variant).size()) {
            return routes(variant + 1, 0, 0);
        }
        int operation = line.steps(variant).get(step).operation();
        boolean found = false;
        for (int stage = from; stage < line.stages.size() && !found; stage++) {
            uses[operation][stage]++;
            found = allowed(operation, stage) && routes(variant, step + 1, stage);
            uses[operation][stage]--;
        }
        return found;
    }

    private boolean allowed(int operation, int stage) {
        long space = 0;
        for (int each = 0; each < uses.length; each++) {
            space += uses[each][stage] > 0 ? line.space[each][stage] : 0;
        }
        return line.operations.get(operation).space().containsKey(stage)
                && space <= line.stages.get(stage).room()
                && (!line.fixedRoutes || Arrays.stream(uses[operation]).sum() == uses[operation][stage]);
    }

    private void enter(int product, long value) {
        if (product == line.products.length) {
            best = value;
        } else {
            next(product, 0, -1, 0, value);
        }
    }

    private void next(int product, int step, int from, int time, long value) {
        for (int stage = from + 1; stage < line.stages.size(); stage++) {
            int arrival = from < 0 ? 0 : time + line.transport[from][stage];
            int start = arrival;
            for (; start < horizon; start++) {
                for (int machine = 0; machine < busy[stage].length; machine++) {
                    work(product, step, stage, machine, start, value);
                }
                if (from >= 0 && waiting[stage][start] == line.stages.get(stage).buffer()) {
                    break;
                }
                waiting[stage][start] += from < 0 ? 0 : 1;
            }
            for (int second = arrival; from >= 0 && second < start; second++) {
                waiting[stage][second]--;
            }
        }
    }

    private void work(int product, int step, int stage, int machine, int start, long before) {
        List<Line.Step> steps = line.steps(line.products[product]);
        int end = start + steps.get(step).seconds();
        long value = before;
        for (int second = start; second < end; second++) {
            value = makespan ? Math.max(value, second + 1) : value + second + 1;
            if (second >= horizon || busy[stage][machine][second] > 0 || value >= best) {
                return;
            }
        }
        int operation = steps.get(step).operation();
        uses[operation][stage]++;
        if (allowed(operation, stage)) {
            Arrays.fill(busy[stage][machine], start, end, 1);
            if (step + 1 == steps.size()) {
                enter(product + 1, value);
            } else {
                work(product, step + 1, stage, machine, end, value);
                next(product, step + 1, stage, end, value);
            }
            Arrays.fill(busy[stage][machine], start, end, 0);
        }
        uses[operation][stage]--;
    }
}
