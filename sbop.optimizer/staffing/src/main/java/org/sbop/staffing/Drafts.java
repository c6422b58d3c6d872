package org.sbop.staffing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sbop.api.model.Network;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;

/** Plans that are made in one go, by latest starts. */
public final class Drafts {
    private Drafts() {}

    /** The best of the fastest modes, the leanest and mixtures of them, each with and without subcontractors. */
    public static Trial best(TrialRunner runner, Trial model, Workforce workforce) {
        return runner.bestOf(runner.tryAll(
                Recipe.basics(),
                2,
                (experiment, recipe) -> experiment.run(draft(experiment, model, workforce, recipe))));
    }

    /** The model's plan with everything that starts from a time on planned afresh, by a random recipe. */
    static Plan redrawn(Experiment experiment, Trial model, int from) {
        Plan plan = draft(
                experiment,
                model,
                model.workforce(),
                Recipe.random(experiment.random(), model.plan().method()));
        Plan old = model.plan();
        int[] fresh = positions(plan);
        int[] before = positions(old);
        IntPredicate kept = task -> model.runs(task) && model.start(task) < from;
        IntStream.range(0, fresh.length).filter(kept).forEach(task -> {
            plan.modes()[task] = old.modes()[task];
            plan.crewPolicies()[task] = old.crewPolicies()[task];
            plan.crewVariants()[task] = old.crewVariants()[task];
        });
        plan.sequenceBy(task -> kept.test(task) ? before[task] : fresh.length + fresh[task]);
        return plan;
    }

    /** The trial's plan, free to start earlier. One that rules dispatched is placed in the order of its starts. */
    public static Plan loosened(Trial trial) {
        Plan plan = trial.plan();
        if (!bySequence(plan)) {
            plan.setMethod(Plan.Method.PLACEMENT);
            plan.setRules(List.of());
            plan.setForecast(0);
            plan.sequenceBy(trial::start);
        }
        plan.setStints(Map.of());
        Arrays.fill(plan.notBefore(), 0);
        return plan;
    }

    /** A trial to work on: the run's best plan, or a draft for its workforce if that is better. */
    public static Trial opening(TrialRunner runner) {
        Trial given = runner.evaluate(runner.run().best().plan().copy());
        Trial start = runner.betterOf(runner.evaluate(loosened(given)), best(runner, given, given.workforce()));
        Plan plan = given.plan();
        // Fixed crews and starts would keep late work from using what is added for it.
        boolean workable = bySequence(plan) && (given.onTime() || plan.stints().isEmpty());
        return workable ? runner.betterOf(given, start) : start;
    }

    /** Whether the sequence decides, which is what the local search changes. */
    public static boolean bySequence(Plan plan) {
        return plan.method() == Plan.Method.PLACEMENT || plan.rules().isEmpty();
    }

    /** By task: its position in the sequence. */
    public static int[] positions(Plan plan) {
        int[] positions = new int[plan.sequence().length];
        for (int position = 0; position < positions.length; position++) {
            positions[plan.sequence()[position]] = position;
        }
        return positions;
    }

    /** A plan by the recipe; the model gives the pace of the hall, the alternatives and the qualifications. */
    public static Plan draft(Experiment experiment, Trial model, Workforce workforce, Recipe recipe) {
        ModeTable modes = experiment.modes(workforce);
        Plan plan = loosened(model);
        Network network = plan.network();
        plan.setWorkforce(workforce);
        plan.setMethod(recipe.method());
        Arrays.fill(plan.crewPolicies(), (byte) recipe.policy().ordinal());
        Arrays.fill(plan.crewVariants(), 0);
        double[] criticality = criticality(network, modes);
        Arrays.setAll(
                plan.modes(),
                task -> criticality[task] >= recipe.criticalFrom() ? modes.fastest(task) : modes.leanest(task));
        double stretch = recipe.stretch() * elapsedPerWork(model);
        int commonEnd =
                (int) Math.min(Time.HORIZON, model.complete() ? recipe.commonEnd() * model.end() : Time.HORIZON);
        int[] lengths = network.tasks().stream()
                .mapToInt(task -> (int)
                        Math.min(Time.HORIZON, stretch * modes.duration(task.index(), plan.modes()[task.index()])))
                .toArray();
        int[] due = network.tasks().stream()
                .mapToInt(task -> Math.min(task.due(), commonEnd))
                .toArray();
        int[] latest = new int[network.size()];
        network.links().backward(0, latest.length, lengths, latest, due);
        plan.sequenceBy(task -> latest[task]);
        for (int position = latest.length - (int) (recipe.sprint() * latest.length);
                position < latest.length;
                position++) {
            int task = plan.sequence()[position];
            plan.modes()[task] = modes.fastest(task);
            plan.crewPolicies()[task] = (byte) Math.min(plan.crewPolicies()[task], CrewPolicy.INTERNAL.ordinal());
        }
        return plan;
    }

    private static double elapsedPerWork(Trial model) {
        double elapsed = 1;
        double work = 1;
        for (int task = 0; task < model.network().size(); task++) {
            elapsed += model.end(task) - model.start(task);
            work += model.work(task);
        }
        return elapsed / work;
    }

    /** By task: the longest path through it in the leanest modes, as a share of its order's longest. */
    private static double[] criticality(Network network, ModeTable modes) {
        int[] lengths = IntStream.range(0, network.size())
                .map(task -> modes.duration(task, modes.leanest(task)))
                .toArray();
        int[] heads = network.links().heads(lengths);
        int[] tails = network.links().tails(lengths);
        int[] longest = new int[network.orderCount()];
        for (Task task : network.tasks()) {
            longest[task.orderIndex()] = Math.max(longest[task.orderIndex()], tails[task.index()]);
        }
        return network.tasks().stream()
                .mapToDouble(task ->
                        ((double) heads[task.index()] + tails[task.index()]) / Math.max(1, longest[task.orderIndex()]))
                .toArray();
    }
}
