package org.sbop.nowait.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sbop.api.run.Effort;
import org.sbop.api.run.NoScheduleException;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.StageChoices;

/** Finds feeders that fit and leave every variant a route, by backtracking, or proves that there are none. */
public final class FirstRoutes {
    private static final int FIRST_NODES = 200;

    private record Pair(int operation, int stage) {}

    private final Line line;
    private final Effort run;
    private final SplittableRandom random;

    /** By operation, the stage that would share the work evenly among the machines. */
    private final double[] ideal;

    private double noise;
    private long nodesLeft;

    private FirstRoutes(Line line, Effort run) {
        this.line = line;
        this.run = run;
        random = new SplittableRandom(run.seed());
        ideal = new double[line.operations.size()];
        int[] products = new int[ideal.length];
        int[] stageOfMachine = IntStream.range(0, line.stages.size())
                .flatMap(stage -> line.stages.get(stage).stops().stream().mapToInt(machine -> stage))
                .toArray();
        for (Line.Variant variant : line.variants) {
            double work = (double) variant.work();
            double done = 0;
            for (Line.Step step : variant.steps()) {
                int stage = stageOfMachine[(int) ((done + step.seconds() / 2.0) / work * stageOfMachine.length)];
                ideal[step.operation()] += (double) stage * variant.quantity();
                products[step.operation()] += variant.quantity();
                done += step.seconds();
            }
        }
        Arrays.setAll(ideal, operation -> ideal[operation] / products[operation]);
    }

    /** A route for each variant. */
    public static List<Route> find(Line line, StageChoices choices, Effort run) {
        return new FirstRoutes(line, run).find(choices);
    }

    /** Ever longer attempts in another order each, so that one bad early choice does not take all the time. */
    private List<Route> find(StageChoices choices) {
        for (long nodes = FIRST_NODES + 2L * ideal.length; ; nodes += nodes / 4) {
            nodesLeft = nodes;
            Optional<List<Route>> routes = descend(choices.copy());
            run.spend(nodes - nodesLeft);
            if (routes.isPresent()) {
                return routes.get();
            }
            if (nodesLeft > 0) {
                throw new NoScheduleException("No arrangement of the feeders fits the stages' working space and lets"
                        + " every variant pass the line one way. " + StageChoices.remedy(line));
            }
            if (run.over()) {
                throw new NoScheduleException("No arrangement of the feeders that fits the stages' working space was"
                        + " found within the limit. Search for longer, or give the stages more space.");
            }
            noise = 1;
        }
    }

    private Optional<List<Route>> descend(StageChoices choices) {
        while (nodesLeft > 0 && choices.narrow().isEmpty()) {
            nodesLeft = noise > 0 && run.over() ? 0 : nodesLeft - 1;
            List<Optional<Route>> routes = IntStream.range(0, line.variants.size())
                    .mapToObj(variant -> route(choices, variant))
                    .toList();
            if (routes.stream().allMatch(Optional::isPresent)) {
                return Optional.of(routes.stream().map(Optional::orElseThrow).toList());
            }
            Pair next = mostUrgent(choices, routes);
            StageChoices with = choices.copy();
            with.open(next.operation(), next.stage());
            Optional<List<Route>> found = descend(with);
            if (found.isPresent()) {
                return found;
            }
            choices.close(next.operation(), next.stage());
        }
        return Optional.empty();
    }

    /** Operations without any stage come first, and of those the one with the largest feeder. */
    private Pair mostUrgent(StageChoices choices, List<Optional<Route>> routes) {
        Pair best = null;
        double highest = Double.NEGATIVE_INFINITY;
        for (int variant = 0; variant < routes.size(); variant++) {
            for (int step = 0;
                    routes.get(variant).isEmpty() && step < line.steps(variant).size();
                    step++) {
                int operation = line.steps(variant).get(step).operation();
                int first = choices.earliest(variant, step);
                int last = choices.latest(variant, step);
                int stage = nearest(
                        operation,
                        first,
                        last,
                        at -> choices.possible(operation, at) && !choices.isOpen(operation, at));
                if (stage >= 0) {
                    boolean served = IntStream.rangeClosed(first, last).anyMatch(at -> choices.isOpen(operation, at));
                    double size = (1 + line.space[operation][stage]) * (1 + noise * random.nextDouble());
                    double urgency = served ? -size : size;
                    if (urgency > highest) {
                        highest = urgency;
                        best = new Pair(operation, stage);
                    }
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /** A route by the open stages alone. */
    private Optional<Route> route(StageChoices choices, int variant) {
        List<Line.Step> steps = line.steps(variant);
        int[] stages = new int[steps.size()];
        int last = line.stages.size() - 1;
        for (int step = stages.length - 1; step >= 0; step--) {
            while (last >= 0 && !choices.isOpen(steps.get(step).operation(), last)) {
                last--;
            }
            if (last < 0) {
                return Optional.empty();
            }
            stages[step] = last;
        }
        for (int step = 0; step < stages.length; step++) {
            int operation = steps.get(step).operation();
            stages[step] = nearest(
                    operation, step == 0 ? 0 : stages[step - 1], stages[step], at -> choices.isOpen(operation, at));
        }
        return Optional.of(new Route(line, variant, stages));
    }

    /** The allowed stage that is nearest to the operation's ideal one, or -1. */
    private int nearest(int operation, int first, int last, IntPredicate allowed) {
        double aim = ideal[operation] + noise * random.nextDouble(-1, 1);
        int best = -1;
        for (int stage = first; stage <= last; stage++) {
            if (allowed.test(stage) && (best < 0 || Math.abs(stage - aim) < Math.abs(best - aim))) {
                best = stage;
            }
        }
        return best;
    }
}
