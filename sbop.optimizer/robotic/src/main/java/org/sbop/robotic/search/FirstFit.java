package org.sbop.robotic.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.StepBudget;
import org.sbop.robotic.tools.ChangeRhythm;

/**
 * Algorithm 1 of the thesis. Each pass gives the longest ready operation to the first station that can take it; the
 * next pass must beat its cycles by a second.
 */
public final class FirstFit {
    /** One pass that placed every operation, under its bounds on the cycles. */
    public record Pass(List<Integer> bounds, Layout layout) {}

    private record Task(int model, int position) {}

    private final Line line;
    private final List<Task> sequence = new ArrayList<>();

    public FirstFit(Line line) {
        this.line = line;
        // Which operation is ready never depends on the stations, so all passes take them in one order.
        List<int[]> orders = line.models().stream().map(PartModel::order).toList();
        int[] taken = new int[orders.size()];
        while (true) {
            Optional<Task> next = IntStream.range(0, taken.length)
                    .filter(h -> taken[h] < orders.get(h).length)
                    .mapToObj(h -> new Task(h, orders.get(h)[taken[h]]))
                    .min(Comparator.comparingLong(task -> -operation(task).time()));
            if (next.isEmpty()) {
                break;
            }
            sequence.add(next.get());
            taken[next.get().model()]++;
        }
    }

    /** Makes passes until all bounds are below the cycles that still earn something. The first is always made. */
    public void run(SearchObjective target, StepBudget budget, Consumer<Pass> listener) {
        int[] least = line.models().stream().mapToInt(this::leastCycle).toArray();
        int[] bounds = firstBounds(least);
        do {
            Optional<Layout> layout = pass(bounds);
            List<Integer> used = Arrays.stream(bounds).boxed().toList();
            layout.ifPresent(found -> listener.accept(new Pass(used, found)));
            budget.spend(Math.max(StepBudget.STEPS_PER_EVALUATION, (long) sequence.size() * line.limit()));
            int[] reached = layout.map(found -> found.cycles).orElse(bounds);
            Arrays.setAll(bounds, h -> reached[h] - 1);
        } while (!budget.over()
                && IntStream.range(0, bounds.length).allMatch(h -> bounds[h] >= least[h])
                && IntStream.range(0, bounds.length).anyMatch(h -> bounds[h] >= target.shortestUseful(line.model(h))));
    }

    /** A first design, close to the shortest cycles, for a search that may get no further. */
    public Optional<Layout> quick() {
        int[] bounds = line.models().stream().mapToInt(this::leastCycle).toArray();
        while (true) {
            Arrays.setAll(bounds, h -> Math.min(line.model(h).maxCycle(), bounds[h] + bounds[h] / 8 + 1));
            Optional<Layout> layout = pass(bounds).or(() -> pass(bounds, true));
            if (layout.isPresent() || Arrays.equals(bounds, line.maxCycles())) {
                return layout;
            }
        }
    }

    private int leastCycle(PartModel model) {
        long longest =
                model.operations().stream().mapToLong(Operation::time).max().orElseThrow();
        return line.cycleFor(line.leastHandling() + Math.max(longest, model.work() / line.limit()));
    }

    /** Without a longest cycle, twice the least has room for a line that is half empty. */
    private int[] firstBounds(int[] least) {
        int[] bounds = line.maxCycles();
        for (int h = 0; h < bounds.length; h++) {
            if (!line.model(h).capped()) {
                long roomy = 2L * Math.max(least[h], line.model(h).market().cycle());
                bounds[h] = (int) Math.min(bounds[h], roomy);
            }
        }
        return bounds;
    }

    public Optional<Layout> pass(int[] bounds) {
        return pass(bounds, false);
    }

    /** @param slowed whether tools need last only at the pace of the bounds, though the line could run faster */
    private Optional<Layout> pass(int[] bounds, boolean slowed) {
        int count = line.stations().size();
        int[][] stations =
                line.models().stream().map(model -> new int[model.size()]).toArray(int[][]::new);
        long[][] loads = new long[bounds.length][count];
        int[][] spots = new int[bounds.length][count];
        long[] busiest = Arrays.stream(bounds)
                .mapToLong(bound -> slowed ? (long) bound * line.ticks() : 0)
                .toArray();
        long tightest = (long) Arrays.stream(bounds).min().orElseThrow() * line.ticks();
        BitSet used = new BitSet();
        for (Task task : sequence) {
            Operation operation = operation(task);
            int h = task.model();
            int j = operation.after().stream()
                    .mapToInt(i -> stations[h][i])
                    .max()
                    .orElse(0);
            for (; j < count; j++) {
                Station station = line.station(j);
                long load = station.handling() + loads[h][j] + operation.time();
                if (operation.stations().get(j)
                        && (used.get(j) || (used.cardinality() < line.limit() && station.handling() <= tightest))
                        && load <= (long) bounds[h] * line.ticks()
                        && ChangeRhythm.lasts(station.life(), wearWith(task, j, load, spots, busiest)) > 0) {
                    busiest[h] = Math.max(busiest[h], load);
                    break;
                }
            }
            if (j == count) {
                return Optional.empty();
            }
            stations[h][task.position()] = j;
            loads[h][j] += operation.time();
            spots[h][j] += operation.spots();
            used.set(j);
        }
        return Optional.of(Layout.tight(line, stations));
    }

    /** Each model counts as running at the pace of its busiest station so far. */
    private double wearWith(Task task, int station, long load, int[][] spots, long[] busiest) {
        double wear = 0;
        for (int h = 0; h < busiest.length; h++) {
            boolean own = h == task.model();
            int cycle = line.cycleFor(own ? Math.max(busiest[h], load) : busiest[h]);
            wear += line.parts(h, cycle)
                    * (spots[h][station] + (own ? operation(task).spots() : 0));
        }
        return wear;
    }

    private Operation operation(Task task) {
        return line.model(task.model()).operation(task.position());
    }
}
