package org.sbop.runs.design;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Trial;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Product;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.runs.result.Results;

/** A trial as a hall that the simulator can run: one order, whose activities are the steps. */
final class DesignHall {
    /** A line's times are a few seconds, so the hall's clock runs up to this much finer than whole seconds. */
    private static final int FINEST = 1000;

    /** Room for replications that take far longer than designed. */
    private static final int HEADROOM = 20;

    private static final String LINE = "line";

    private final DesignScenario scenario;
    private final Trial trial;
    private final int ticksPerSecond;
    private final Network network;
    private final int[] tasks;

    DesignHall(DesignScenario scenario, Trial trial) {
        this.scenario = scenario;
        this.trial = trial;
        double longest = trial.steps().stream().mapToDouble(Trial.Step::seconds).sum()
                + trial.steps().stream().mapToDouble(Trial.Step::release).max().orElse(0)
                + scenario.mttr();
        int ticks = FINEST;
        while (ticks > 1 && Math.max(longest * HEADROOM, scenario.mtbf()) * ticks > Time.HORIZON) {
            ticks /= 10;
        }
        ticksPerSecond = ticks;
        network = new Network(hall());
        tasks = new int[network.size()];
        network.tasks().forEach(task -> tasks[step(task)] = task.index());
    }

    Plan plan() {
        Plan plan = new Plan(network);
        plan.sequenceBy(task -> step(network.task(task)));
        return plan;
    }

    double[] measure(Outcome outcome) {
        if (!Results.workable(outcome)) {
            throw Results.noSchedule("The design could not be simulated.", outcome);
        }
        Trial.Times times = new Trial.Times() {
            @Override
            public double start(int step) {
                return (double) outcome.start(tasks[step]) / ticksPerSecond;
            }

            @Override
            public double end(int step) {
                return (double) outcome.end(tasks[step]) / ticksPerSecond;
            }
        };
        return trial.measures().stream()
                .mapToDouble(measure -> measure.simulated().applyAsDouble(times))
                .toArray();
    }

    private static int step(Task task) {
        return Integer.parseInt(task.activity().id());
    }

    private Scenario hall() {
        List<Activity> activities = new ArrayList<>();
        Map<String, Dates> releases = new HashMap<>();
        for (Trial.Step step : trial.steps()) {
            String id = String.valueOf(activities.size());
            activities.add(activity(id, step));
            if (step.release() > 0) {
                releases.put(id, new Dates(ticks(step.release()), Time.NONE, 0));
            }
        }
        Product product = new Product(LINE, activities);
        Item item = Item.builder(LINE, product).activityDates(releases).build();
        return Scenario.builder(Instant.EPOCH)
                .name(scenario.name())
                .resources(trial.machines().entrySet().stream()
                        .map(station -> resource(station.getKey(), station.getValue()))
                        .toList())
                .add(Order.builder(LINE).item(item).build())
                .build();
    }

    private Activity activity(String id, Trial.Step step) {
        Map<String, Integer> after = new LinkedHashMap<>();
        step.after().forEach(earlier -> after.put(String.valueOf(earlier), 0));
        Mode mode = new Mode(ticks(step.seconds()), step.station() == null ? Map.of() : Map.of(step.station(), 1));
        return Activity.builder(id)
                .after(after)
                .mode(mode)
                .variation(step.varies() ? scenario.variation() : null)
                .build();
    }

    private Resource resource(String id, int count) {
        Resource.Breakdowns breakdowns =
                scenario.mtbf() == 0 ? null : new Resource.Breakdowns(ticks(scenario.mtbf()), ticks(scenario.mttr()));
        return Resource.builder(id).count(count).breakdowns(breakdowns).build();
    }

    private int ticks(double seconds) {
        return (int) Math.min(Time.HORIZON, Math.round(seconds * ticksPerSecond));
    }
}
