package org.sbop.runs.plugin;

import java.util.Map;
import java.util.Objects;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Outcome;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.PluginException;

/** Turns whatever goes wrong in an objective into a failure that names it. */
public final class GuardedGoal implements Goal {
    private final String name;
    private final Goal goal;
    private final Basis basis;
    private final double latenessWeight;

    private GuardedGoal(String name, Goal goal) {
        this.name = name;
        this.goal = goal;
        basis = Objects.requireNonNull(goal.basis(), "it gave no basis");
        latenessWeight = number(goal.latenessWeight());
    }

    public static Goal bind(Named<Objective> objective, Network network, Map<String, String> parameters) {
        try {
            return new GuardedGoal(
                    objective.name(),
                    Objects.requireNonNull(objective.service().bind(network, parameters), "it gave no goal"));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(objective.name(), e);
        }
    }

    @Override
    public double value(Outcome outcome) {
        double value;
        try {
            value = goal.value(outcome);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(name, e);
        }
        return number(value);
    }

    @Override
    public double latenessWeight() {
        return latenessWeight;
    }

    @Override
    public Levels levels(Outcome outcome) {
        Levels levels;
        try {
            levels = Objects.requireNonNull(goal.levels(outcome), "it gave no levels");
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(name, e);
        }
        number(levels.hoursLate() + levels.objective());
        return levels;
    }

    @Override
    public double tieBreak(Outcome outcome) {
        double value;
        try {
            value = goal.tieBreak(outcome);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(name, e);
        }
        return number(value);
    }

    @Override
    public double bound(int[] orderEnds) {
        double value;
        try {
            value = goal.bound(orderEnds);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(name, e);
        }
        return number(value);
    }

    @Override
    public Basis basis() {
        return basis;
    }

    private double number(double value) {
        if (Double.isNaN(value)) {
            throw new PluginException("The objective '" + name + "' returned NaN.", null);
        }
        return value;
    }

    private static PluginException failure(String name, Throwable cause) {
        return new PluginException("The objective '" + name + "' failed: " + cause, cause);
    }
}
