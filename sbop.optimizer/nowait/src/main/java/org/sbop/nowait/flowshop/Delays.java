package org.sbop.nowait.flowshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.StageChoices;
import org.sbop.nowait.line.Timetable;

/**
 * A line on which no product can overtake another, as an asymmetric travelling salesman problem. Node 0 is the empty
 * line, the others are the products, and an arc is as long as its head must start after its tail. A tour is the
 * successor of each node, and its length is the makespan.
 */
public final class Delays {
    private static final int MOST_PRODUCTS = 2_000;

    final int nodes;
    final int[][] arc;
    private final List<Route> routes;

    private Delays(Line line, List<Route> ofVariants) {
        routes = Arrays.stream(line.products).mapToObj(ofVariants::get).toList();
        nodes = routes.size() + 1;
        arc = new int[nodes][nodes];
        int[][] offsets = routes.stream().map(Delays::offsets).toArray(int[][]::new);
        for (int tail = 1; tail < nodes; tail++) {
            Route ahead = routes.get(tail - 1);
            int[] ends = new int[ahead.visits];
            int[] starts = offsets[tail - 1];
            Arrays.setAll(ends, visit -> starts[visit] + ahead.length[visit]);
            arc[tail][0] = ends[ends.length - 1];
            for (int head = 1; head < nodes; head++) {
                int delay = 0;
                for (int visit = 0; visit < ends.length; visit++) {
                    delay = Math.max(delay, ends[visit] - offsets[head - 1][visit]);
                }
                arc[tail][head] = delay;
            }
        }
    }

    /**
     * Present where all products must visit the same single machines, which never stop and have no buffers. Their times
     * between two stages are then the same, so they keep their order.
     */
    public static Optional<Delays> of(Line line, StageChoices choices) {
        List<Route> ofVariants = IntStream.range(0, line.variants.size())
                .mapToObj(choices::earliestRoute)
                .toList();
        Route first = ofVariants.get(0);
        boolean pure = choices.settled()
                && line.products.length <= MOST_PRODUCTS
                && ofVariants.stream()
                        .allMatch(route -> Arrays.equals(route.stage, 0, route.visits, first.stage, 0, first.visits))
                && IntStream.range(0, first.visits).allMatch(visit -> {
                    Line.Stage stage = line.stages.get(first.stage[visit]);
                    return stage.machines() == 1
                            && stage.stops().get(0).isEmpty()
                            && (visit == 0 || stage.buffer() == 0);
                });
        return pure ? Optional.of(new Delays(line, ofVariants)) : Optional.empty();
    }

    private static int[] offsets(Route route) {
        int[] offsets = Arrays.copyOf(route.lead, route.visits);
        for (int visit = 1; visit < offsets.length; visit++) {
            offsets[visit] += offsets[visit - 1];
        }
        return offsets;
    }

    long length(int[] tour) {
        long length = 0;
        for (int node = 0; node < nodes; node++) {
            length += arc[node][tour[node]];
        }
        return length;
    }

    Timetable timetable(int[] tour) {
        List<Timetable.Passage> passages = new ArrayList<>();
        int time = 0;
        for (int node = tour[0]; node != 0; node = tour[node]) {
            int start = time;
            int[] offsets = offsets(routes.get(node - 1));
            passages.add(routes.get(node - 1).passage(visit -> 0, visit -> start + offsets[visit]));
            time += arc[node][tour[node]];
        }
        return new Timetable(passages);
    }
}
