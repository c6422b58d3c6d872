package org.sbop.nowait.annealing;

import java.util.Arrays;
import java.util.List;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;

/** The products' routes in the order of placing, with the feeders that they need. Changes can be taken back. */
final class Sequence {
    final Route[] routes;
    private final Line line;
    private final Route[] kept;

    /** By operation and stage, how many products have it there. */
    private final int[][] uses;

    private final long[] free;
    private int first;
    private int last = -1;
    private boolean rerouted;

    Sequence(Line line, Route[] start) {
        this.line = line;
        routes = start.clone();
        kept = start.clone();
        first = routes.length;
        uses = new int[line.operations.size()][line.stages.size()];
        free = line.stages.stream().mapToLong(Line.Stage::room).toArray();
        for (Route route : routes) {
            count(route, 1);
        }
    }

    /** The first position that was changed; past the end if none was. */
    int firstChanged() {
        return first;
    }

    boolean uses(int operation, int stage) {
        return uses[operation][stage] > 0;
    }

    /** A stage whose feeders do not fit, or -1. */
    int crowdedStage() {
        for (int stage = 0; rerouted && stage < free.length; stage++) {
            if (free[stage] < 0) {
                return stage;
            }
        }
        return -1;
    }

    void reroute(int position, Route route) {
        if (routes[position] != route) {
            count(routes[position], -1);
            count(route, 1);
            routes[position] = route;
            rerouted = true;
            touch(position, position);
        }
    }

    void swap(int one, int other) {
        Route route = routes[one];
        if (route != routes[other]) {
            routes[one] = routes[other];
            routes[other] = route;
            touch(Math.min(one, other), Math.max(one, other));
        }
    }

    /** Lets the products from {@code middle} up to {@code end} go before those from {@code start} on. */
    void rotate(int start, int middle, int end) {
        Route[] ahead = Arrays.copyOfRange(routes, start, middle);
        System.arraycopy(routes, middle, routes, start, end - middle);
        System.arraycopy(ahead, 0, routes, end - ahead.length, ahead.length);
        touch(start, end - 1);
    }

    void keep() {
        if (last >= 0) {
            System.arraycopy(routes, first, kept, first, last - first + 1);
        }
        settle();
    }

    void undo() {
        for (int position = first; position <= last; position++) {
            if (rerouted) {
                reroute(position, kept[position]);
            } else {
                routes[position] = kept[position];
            }
        }
        settle();
    }

    private void settle() {
        first = routes.length;
        last = -1;
        rerouted = false;
    }

    private void touch(int from, int to) {
        first = Math.min(first, from);
        last = Math.max(last, to);
    }

    private void count(Route route, int change) {
        List<Line.Step> steps = line.steps(route.variant);
        for (int step = 0; step < route.stageOfStep.length; step++) {
            int operation = steps.get(step).operation();
            int stage = route.stageOfStep[step];
            uses[operation][stage] += change;
            if (uses[operation][stage] == Math.max(0, change)) {
                free[stage] -= change * line.space[operation][stage];
            }
        }
    }
}
