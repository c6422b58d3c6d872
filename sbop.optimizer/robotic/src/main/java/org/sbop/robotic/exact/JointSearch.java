package org.sbop.robotic.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.search.Incumbent;
import org.sbop.robotic.search.SearchObjective;
import org.sbop.robotic.support.IntArrayKey;
import org.sbop.robotic.support.StepAllowance;
import org.sbop.robotic.tools.ChangeRhythm;
import org.sbop.robotic.tools.Pricing;

/**
 * The cheapest line at given cycles: branch, bound and remember over the stations, with one load of each model at each.
 * For one use.
 */
final class JointSearch {
    private static final int MOST_REMEMBERED = 400_000;

    private final Line line;
    private final boolean countsCost;
    private final Pricing pricing;
    private final CostBound bound;
    private final int[] nextUnlike;
    private final int[] cycles;
    private final double[] parts;
    private final StepAllowance steps;
    private final boolean limited;
    private final int[] lasts;

    /** By station, the operations that are done when each model leaves it; null where it is not built. */
    private final LoadGraph.Node[][] path;

    private final Map<IntArrayKey, Double> reached = new HashMap<>();
    private double cutoff;
    private @Nullable Layout best;
    private boolean unsure;

    JointSearch(Incumbent search, CostBound bound, int[] nextUnlike, int[] cycles, double cutoff, StepAllowance steps) {
        this.bound = bound;
        this.nextUnlike = nextUnlike;
        this.cycles = cycles;
        this.cutoff = cutoff;
        this.steps = steps;
        line = search.line;
        countsCost = search.target.countsCost();
        pricing = search.pricing;
        parts = IntStream.range(0, cycles.length)
                .mapToDouble(h -> line.parts(h, cycles[h]))
                .toArray();
        limited = !line.slots().isEmpty();
        lasts = new int[line.stations().size()];
        Arrays.fill(lasts, ChangeRhythm.FOREVER);
        path = new LoadGraph.Node[lasts.length][0];
    }

    CheapestLine.Answer run(LoadGraph.Node[] roots, int count, boolean complete) {
        visit(0, count, roots, 0, 0);
        return new CheapestLine.Answer(best, cutoff, complete && !unsure && !steps.out());
    }

    private void visit(int station, int left, LoadGraph.Node[] at, double cost, double changes) {
        if (left == 0) {
            cutoff = cost;
            best = layout(station);
            return;
        }
        if (!steps.take(10) || !firstOrCheaper(station, at, cost)) {
            return;
        }
        if (Arrays.stream(at).noneMatch(node -> node.loads.isEmpty())) {
            new Loading(station, left, at, cost, changes).choose(0, 0, Double.POSITIVE_INFINITY);
        }
        LoadGraph.Node[] passed = Arrays.stream(at)
                .map(node -> node.passed)
                .filter(Objects::nonNull)
                .toArray(LoadGraph.Node[]::new);
        if (passed.length == at.length) {
            Arrays.fill(path, station, nextUnlike[station], new LoadGraph.Node[0]);
            visit(nextUnlike[station], left, passed, cost, changes);
        }
    }

    /** Where time for changes is limited, the rest of a line also depends on how long the tools before it last. */
    private boolean firstOrCheaper(int station, LoadGraph.Node[] at, double cost) {
        int[] numbers = new int[at.length + (limited ? station : 0)];
        Arrays.setAll(numbers, k -> k < at.length ? at[k].id : lasts[k - at.length]);
        IntArrayKey key = new IntArrayKey(numbers);
        Double earlier = reached.get(key);
        if (earlier != null && earlier <= cost + 1e-7) {
            return false;
        }
        if (earlier != null || reached.size() < MOST_REMEMBERED) {
            reached.put(key, cost);
        }
        return true;
    }

    private Layout layout(int end) {
        int[][] stations = new int[cycles.length][];
        for (int h = 0; h < stations.length; h++) {
            int[] assigned = new int[line.model(h).size()];
            for (int j = end - 1; j >= 0; j--) {
                int station = j;
                if (path[j].length > 0) {
                    path[j][h].done.stream().forEach(task -> assigned[task] = station);
                }
            }
            stations[h] = assigned;
        }
        return new Layout(stations, cycles.clone());
    }

    /** The choice of one station's loads, model by model. */
    private final class Loading {
        private final int position;
        private final Station station;
        private final int left;
        private final LoadGraph.Node[] at;
        private final LoadGraph.Node[] next;
        private final double cost;
        private final double changes;

        /** By model, for it and those after it: the least and the most wear here, and the least on later stations. */
        private final double[] least;

        private final double[] most;
        private final double[][] undecided;

        /** By model, the least wear on later stations of those before it. */
        private final double[][] decided;

        private final double[] lightest;

        Loading(int position, int left, LoadGraph.Node[] at, double cost, double changes) {
            this.position = position;
            this.left = left;
            this.at = at;
            this.cost = cost;
            this.changes = changes;
            station = line.station(position);
            next = at.clone();
            least = new double[at.length + 1];
            most = new double[at.length + 1];
            undecided = new double[at.length + 1][left];
            decided = new double[at.length + 1][left];
            lightest = new double[left];
            for (int h = at.length - 1; h >= 0; h--) {
                List<LoadGraph.Load> loads = at[h].loads;
                int heaviest = loads.get(0).spots();
                least[h] = least[h + 1] + parts[h] * loads.get(loads.size() - 1).spots();
                most[h] = most[h + 1] + parts[h] * heaviest;
                for (int r = 1; r < left; r++) {
                    int spots = Math.max(at[h].lightest[r], at[h].lightest[r + 1] - heaviest);
                    undecided[h][r] = undecided[h + 1][r] + parts[h] * spots;
                }
            }
        }

        void choose(int model, double wearSoFar, double addableSoFar) {
            for (LoadGraph.Load load : at[model].loads) {
                if (!steps.take(1 + left / 4)) {
                    return;
                }
                double wear = wearSoFar + parts[model] * load.spots();
                double addable = Math.min(addableSoFar, parts[model] * load.addable());
                int stretches = ChangeRhythm.lasts(station.life(), wear + least[model + 1]);
                if (stretches == 0 || couldTakeMore(stretches, wear + most[model + 1] + addable)) {
                    continue;
                }
                for (int r = 1; r < left; r++) {
                    decided[model + 1][r] = decided[model][r] + parts[model] * load.next().lightest[r];
                    lightest[r] = decided[model + 1][r] + undecided[model + 1][r];
                }
                double rate = ChangeRhythm.rate(stretches);
                double own = countsCost ? station.cost() + station.toolCost() * line.breaksPerYear() * rate : 0;
                double rest = bound.ofRest(position + 1, left - 1, lightest, changes + rate);
                if (cost + own + rest < cutoff - SearchObjective.TOLERANCE) {
                    next[model] = load.next();
                    if (model + 1 < at.length) {
                        choose(model + 1, wear, addable);
                    } else {
                        goOn(stretches, cost + own, rest);
                    }
                }
            }
        }

        /** A load is not worth trying if one more operation would fit at no cost. */
        private boolean couldTakeMore(int stretches, double wearWithMore) {
            return Double.isFinite(wearWithMore)
                    && ChangeRhythm.lasts(station.life(), wearWithMore) >= (countsCost || limited ? stretches : 1);
        }

        private void goOn(int stretches, double costSoFar, double rest) {
            lasts[position] = stretches;
            double early = limited ? costOfEarlyChanges() : 0;
            if (costSoFar + early + rest < cutoff - SearchObjective.TOLERANCE) {
                path[position] = next;
                visit(
                        position + 1,
                        left - 1,
                        next,
                        costSoFar + (left == 1 ? early : 0),
                        changes + ChangeRhythm.rate(stretches));
            }
            lasts[position] = ChangeRhythm.FOREVER;
        }

        private double costOfEarlyChanges() {
            ChangeRhythm rhythm = pricing.rhythm(lasts, steps);
            unsure |= !rhythm.proven;
            if (Double.isInfinite(rhythm.cost) || !countsCost) {
                return Double.isInfinite(rhythm.cost) ? rhythm.cost : 0;
            }
            double early = rhythm.cost;
            for (int j = 0; j <= position; j++) {
                early -= line.station(j).toolCost() * line.breaksPerYear() * ChangeRhythm.rate(lasts[j]);
            }
            return early;
        }
    }
}
