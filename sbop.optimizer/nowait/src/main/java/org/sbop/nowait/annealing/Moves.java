package org.sbop.nowait.annealing;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.StageChoices;

/** Random changes to the order of the products in a window, to their routes and to the feeders. */
final class Moves {
    private static final int MOST_EVICTIONS = 3;

    private final Line line;
    private final StageChoices choices;
    private final Sequence sequence;
    private final Route[] routes;
    private final Window window;
    private final SplittableRandom random;

    Moves(Line line, StageChoices choices, Sequence sequence, Window window, SplittableRandom random) {
        this.line = line;
        this.choices = choices;
        this.sequence = sequence;
        this.window = window;
        this.random = random;
        routes = sequence.routes;
    }

    void reorder() {
        int span = window.size() - 1;
        if (span == 0) {
            return;
        }
        int distance = 1 + random.nextInt(1 + random.nextInt(span));
        int start = window.first() + random.nextInt(window.size() - distance);
        int end = start + distance + 1;
        switch (random.nextInt(5)) {
            case 0, 1 -> sequence.swap(start, end - 1);
            case 2 -> sequence.rotate(start, start + 1, end);
            case 3 -> sequence.rotate(start, end - 1, end);
            default -> sequence.rotate(start, start + 1 + random.nextInt(distance), end);
        }
    }

    /** Gives one product another route: that of another of its variant, or its own with a step moved. */
    void rerouteProduct() {
        int position = anyPosition();
        Route route = routes[position];
        if (line.variants.get(route.variant).quantity() > 1 && random.nextInt(3) == 0) {
            int twin = random.nextInt(window.end());
            while (routes[twin].variant != route.variant) {
                twin = (twin + 1) % window.end();
            }
            sequence.reroute(position, routes[twin]);
        } else {
            sequence.reroute(position, nudged(route));
        }
    }

    /** Moves a step for all products that have the route of one. */
    void rerouteAlike() {
        Route route = routes[anyPosition()];
        Route changed = nudged(route);
        for (int position = 0; position < routes.length; position++) {
            if (routes[position].variant == route.variant
                    && Arrays.equals(routes[position].stageOfStep, route.stageOfStep)) {
                sequence.reroute(position, changed);
            }
        }
    }

    /** Moves an operation away from a stage for all products, and then feeders that are left without room. */
    void moveOperation() {
        do {
            Route route = routes[anyPosition()];
            int direction = direction();
            int step = edge(route, direction);
            move(line.steps(route.variant).get(step).operation(), route.stageOfStep[step], direction);
        } while (random.nextInt(3) == 0);
        makeRoom();
    }

    void makeRoom() {
        for (int eviction = 0; eviction < MOST_EVICTIONS && sequence.crowdedStage() >= 0; eviction++) {
            int stage = sequence.crowdedStage();
            int operation = random.nextInt(line.space.length);
            while (!sequence.uses(operation, stage) || line.space[operation][stage] == 0) {
                operation = (operation + 1) % line.space.length;
            }
            move(operation, stage, direction());
        }
    }

    private int anyPosition() {
        return window.first() + random.nextInt(window.size());
    }

    private int direction() {
        return random.nextBoolean() ? 1 : -1;
    }

    /** A step, mostly one at that end of its visit, which moves without taking others along. */
    private int edge(Route route, int direction) {
        int[] stages = route.stageOfStep;
        int step = random.nextInt(stages.length);
        boolean toTheEnd = random.nextInt(4) > 0;
        while (toTheEnd
                && step + direction >= 0
                && step + direction < stages.length
                && stages[step + direction] == stages[step]) {
            step += direction;
        }
        return step;
    }

    private Route nudged(Route route) {
        do {
            int direction = direction();
            route = pushed(route, edge(route, direction), direction);
        } while (random.nextInt(3) == 0);
        return route;
    }

    /** The route with a step at its next possible stage, and the steps in its way too; itself if there is none. */
    private Route pushed(Route route, int first, int direction) {
        int[] stages = route.stageOfStep.clone();
        int stage = stages[first] + direction;
        for (int step = first;
                step >= 0 && step < stages.length && (stage - stages[step]) * direction > 0;
                step += direction) {
            stage = nextPossible(line.steps(route.variant).get(step).operation(), stage, direction);
            if (stage < 0) {
                return route;
            }
            stages[step] = stage;
        }
        return new Route(line, route.variant, stages);
    }

    private int nextPossible(int operation, int from, int direction) {
        for (int stage = from; stage >= 0 && stage < line.stages.size(); stage += direction) {
            if (choices.possible(operation, stage)) {
                return stage;
            }
        }
        return -1;
    }

    private void move(int operation, int stage, int direction) {
        if (line.fixedRoutes) {
            moveFixed(operation, stage, direction);
            return;
        }
        rerouteAll(route -> {
            List<Line.Step> steps = line.steps(route.variant);
            for (int step = 0; step < steps.size(); step++) {
                if (steps.get(step).operation() == operation && route.stageOfStep[step] == stage) {
                    return pushed(route, step, direction);
                }
            }
            return route;
        });
    }

    /** An operation that is pushed along in one variant moves in all the others too. */
    private void moveFixed(int operation, int from, int direction) {
        int[] stageOf = new int[line.space.length];
        for (int each = 0; each < stageOf.length; each++) {
            while (!sequence.uses(each, stageOf[each])) {
                stageOf[each]++;
            }
        }
        stageOf[operation] = nextPossible(operation, from + direction, direction);
        if (stageOf[operation] >= 0 && restoreOrder(stageOf, direction)) {
            rerouteAll(route -> {
                List<Line.Step> steps = line.steps(route.variant);
                int[] stages = new int[steps.size()];
                Arrays.setAll(stages, step -> stageOf[steps.get(step).operation()]);
                return Arrays.equals(stages, route.stageOfStep) ? route : new Route(line, route.variant, stages);
            });
        }
    }

    private boolean restoreOrder(int[] stageOf, int direction) {
        boolean pushing = true;
        while (pushing) {
            pushing = false;
            for (Line.Variant variant : line.variants) {
                for (int step = 1; step < variant.steps().size(); step++) {
                    int before = variant.steps().get(step - 1).operation();
                    int after = variant.steps().get(step).operation();
                    if (stageOf[before] > stageOf[after]) {
                        int yielding = direction > 0 ? after : before;
                        stageOf[yielding] = nextPossible(yielding, stageOf[direction > 0 ? before : after], direction);
                        if (stageOf[yielding] < 0) {
                            return false;
                        }
                        pushing = true;
                    }
                }
            }
        }
        return true;
    }

    private void rerouteAll(UnaryOperator<Route> change) {
        IdentityHashMap<Route, Route> changed = new IdentityHashMap<>();
        for (int position = 0; position < routes.length; position++) {
            sequence.reroute(position, changed.computeIfAbsent(routes[position], change));
        }
    }
}
