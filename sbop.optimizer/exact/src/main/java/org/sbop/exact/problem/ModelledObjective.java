package org.sbop.exact.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;

/** The objectives that can be written as a model. */
public enum ModelledObjective {
    MAKESPAN,
    TARDINESS,
    LEAD_TIME,
    PROJECT_DELAY,
    COST;

    private static final int FAR = Time.HORIZON / 2;

    public static Optional<ModelledObjective> find(String objective) {
        return Stream.of(values())
                .filter(aim -> aim.label().equalsIgnoreCase(objective))
                .findFirst();
    }

    public static ModelledObjective named(String objective, String strategy) {
        return find(objective).orElseThrow(() -> refusal(strategy, "the objective '" + objective + "'"));
    }

    static BadInputException refusal(String strategy, String objective) {
        return new BadInputException(
                "--objective",
                "The strategy '" + strategy + "' cannot model " + objective + ".",
                "Use another strategy, or one of the built-in objectives "
                        + Stream.of(values()).map(ModelledObjective::label).collect(Collectors.joining(", ")) + ".");
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean sumsEnds() {
        return this == LEAD_TIME || this == PROJECT_DELAY;
    }

    /** The goal's value for that of a model, which counts ticks except for cost. */
    public double value(double modelled, Problem problem, Goal goal) {
        if (this == COST) {
            return modelled;
        }
        int orders = problem.network.orderCount();
        double divisor = (double) Time.HOUR * (this == LEAD_TIME ? Math.max(1, orders) : 1);
        double seconds = modelled * problem.tick;
        if (sumsEnds()) {
            // Releases and reference lead times are a constant, which the goal's bound gives away.
            int[] ends = new int[orders];
            Arrays.fill(ends, FAR);
            seconds += Math.rint(goal.bound(ends) * divisor) - (double) FAR * orders;
        }
        return seconds / divisor;
    }

    /** Whether the goal is what its name suggests; a plug-in can take over any name. */
    boolean agreesWith(Goal goal, Problem problem, Outcome outcome) {
        if (this == COST) {
            return goal.basis() != Goal.Basis.OTHER;
        }
        double seconds = switch (this) {
            case MAKESPAN -> outcome.end();
            case TARDINESS ->
                problem.dueDates.stream().mapToDouble(due -> due.late(outcome)).sum();
            default ->
                IntStream.range(0, problem.network.orderCount())
                        .mapToDouble(outcome::orderEnd)
                        .sum();
        };
        return Math.abs(value(seconds / problem.tick, problem, goal) - goal.value(outcome)) < 1e-6;
    }
}
