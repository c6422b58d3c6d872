package org.sbop.runs.request;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Schedule;

/** An objective plus a price for each hour by which a start moves away from the previous result. */
public final class StableGoal implements Goal {
    /** Moving ten activities by an hour each must gain an hour. */
    private static final double HOURS_PER_HOUR_MOVED = 0.1;

    private static final double WAGE_SHARE = 0.25;

    private final Goal goal;
    private final double weight;
    private final int[] tasks;
    private final int[] starts;
    private final int[] lengths;

    StableGoal(Goal goal, double weight, Network network, Schedule previous) {
        this.goal = goal;
        this.weight = weight;
        Map<Integer, Schedule.Entry> open = new TreeMap<>();
        for (Schedule.Entry entry : previous.entries()) {
            network.find(entry.task())
                    .filter(task -> network.progress(task.index()).isEmpty())
                    .ifPresent(task -> open.put(task.index(), entry));
        }
        tasks = open.keySet().stream().mapToInt(task -> task).toArray();
        starts = open.values().stream().mapToInt(Schedule.Entry::start).toArray();
        lengths = open.values().stream()
                .mapToInt(entry -> entry.end() - entry.start())
                .toArray();
    }

    /** The price of an hour moved, in the objective's unit. */
    static double defaultWeight(String objective, Scenario scenario) {
        return switch (objective.toLowerCase(Locale.ROOT)) {
            case "cost", "on-time-cost" ->
                scenario.resources().stream()
                        .mapToDouble(resource -> WAGE_SHARE * resource.rates().regular())
                        .filter(rate -> rate > 0)
                        .average()
                        .orElseGet(() -> HOURS_PER_HOUR_MOVED * priceOfAnHourLate(scenario));
            case "lead-time" ->
                HOURS_PER_HOUR_MOVED / Math.max(1, scenario.orders().size());
            default -> HOURS_PER_HOUR_MOVED;
        };
    }

    private static double priceOfAnHourLate(Scenario scenario) {
        Costs costs = scenario.costs();
        double perPeriod = scenario.orders().stream()
                .mapToDouble(order -> Math.max(order.dates().penalty(), order.bonus()))
                .average()
                .orElse(0);
        double price = costs.adminRate() + costs.overheadRate() + perPeriod * Time.HOUR / costs.period();
        return price > 0 ? price : 1;
    }

    /** An activity that gives way to another maker counts as moved by its whole length. */
    private double hoursMoved(Outcome outcome) {
        long seconds = 0;
        for (int i = 0; i < tasks.length; i++) {
            seconds += outcome.runs(tasks[i]) ? Math.abs((long) outcome.start(tasks[i]) - starts[i]) : lengths[i];
        }
        return (double) seconds / Time.HOUR;
    }

    /** Splits the value into its two parts, if it has two. */
    public Optional<String> explain(String objective, Outcome outcome) {
        double hours = hoursMoved(outcome);
        return hours == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The value %,.2f is %,.2f for %s plus %,.2f for moving starts by %,.2f h in all.",
                        levels(outcome).objective(),
                        goal.levels(outcome).objective(),
                        objective,
                        weight * hours,
                        hours));
    }

    @Override
    public double value(Outcome outcome) {
        return goal.value(outcome) + weight * hoursMoved(outcome);
    }

    @Override
    public double latenessWeight() {
        return goal.latenessWeight();
    }

    @Override
    public Levels levels(Outcome outcome) {
        Levels own = goal.levels(outcome);
        return new Levels(own.hoursLate(), own.objective() + weight * hoursMoved(outcome));
    }

    @Override
    public double tieBreak(Outcome outcome) {
        return goal.tieBreak(outcome);
    }

    @Override
    public double bound(int[] orderEnds) {
        return goal.bound(orderEnds);
    }
}
