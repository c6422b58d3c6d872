package org.sbop.moves;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;

/** What a search can decide in a scenario with a given workforce, and what each mode asks of the hall. Immutable. */
public final class SearchSpace {
    public final Network network;
    public final Goal goal;
    public final Workforce workforce;
    public final int size;
    final int[] orderOf;

    /** By task. */
    final int[][] usableModes;

    /** By task and mode. */
    final int[][] duration;

    /** By task and mode: the price of its labour. */
    final double[][] price;

    final Loads loads;

    /** The tasks that have not begun. */
    final int[] open;

    /** Those of them that have a choice of modes, ascending. */
    final int[] multiMode;

    /** The assembly alternatives with more than one maker. */
    final int[] openChoices;

    final int[] conditionalQualifications;
    final boolean budgets;
    final boolean sharedBudgets;

    /** Whether several resources have a skill, so that it matters who is picked. */
    public final boolean crewsDiffer;

    /** Whether waiting for other people can be better than taking the first who are free. */
    final boolean policiesDiffer;

    /** Whether a later start can improve the value, other than by making room for another task. */
    final boolean waitingPays;

    public SearchSpace(Run run, Workforce workforce) {
        network = run.network();
        goal = run.goal();
        this.workforce = workforce;
        size = network.size();
        Scenario scenario = network.scenario();
        Simulation simulation = run.openSimulation();
        orderOf = network.tasks().stream().mapToInt(Task::orderIndex).toArray();
        usableModes = new int[size][];
        duration = new int[size][];
        price = new double[size][];
        Map<String, Double> rates = cheapestRates(scenario);
        IdentityHashMap<Activity, int[]> durations = new IdentityHashMap<>();
        IdentityHashMap<Activity, double[]> prices = new IdentityHashMap<>();
        for (Task task : network.tasks()) {
            int index = task.index();
            usableModes[index] = simulation.usableModes(index, workforce);
            duration[index] = durations.computeIfAbsent(
                    task.activity(),
                    activity ->
                            activity.modes().stream().mapToInt(Mode::duration).toArray());
            price[index] = prices.computeIfAbsent(
                    task.activity(),
                    activity -> activity.modes().stream()
                            .mapToDouble(mode -> price(mode, rates))
                            .toArray());
        }
        loads = new Loads(network, workforce);
        open = IntStream.range(0, size)
                .filter(task -> network.progress(task).filter(Progress::done).isEmpty())
                .toArray();
        multiMode =
                Arrays.stream(open).filter(task -> usableModes[task].length > 1).toArray();
        openChoices = IntStream.range(0, network.choices().size())
                .filter(choice -> network.choices().get(choice).makers().size() > 1)
                .toArray();
        conditionalQualifications = IntStream.range(0, scenario.qualifications().size())
                .filter(row -> scenario.qualifications().get(row).when() != Qualification.Condition.ALWAYS)
                .toArray();
        budgets = scenario.resources().stream().anyMatch(resource -> !resource.renewable());
        sharedBudgets =
                scenario.resources().stream().anyMatch(resource -> !resource.renewable() && !resource.perOrder());
        List<String> offered = scenario.resources().stream()
                .flatMap(resource -> resource.skills().keySet().stream())
                .toList();
        crewsDiffer = Set.copyOf(offered).size() < offered.size()
                || !scenario.qualifications().isEmpty();
        boolean pricesMatter = goal.basis() == Goal.Basis.COST || goal.basis() == Goal.Basis.OTHER;
        policiesDiffer = !scenario.absences().isEmpty()
                || !workforce.off().isEmpty()
                || !scenario.qualifications().isEmpty()
                || scenario.resources().stream()
                        .anyMatch(resource -> resource.subcontractors() > 0
                                || resource.skills().values().stream().anyMatch(level -> level < 1))
                || (crewsDiffer && pricesMatter);
        waitingPays = pricesMatter || !scenario.shifts().isEmpty();
    }

    private static Map<String, Double> cheapestRates(Scenario scenario) {
        Map<String, Double> rates = new HashMap<>();
        scenario.resources()
                .forEach(resource -> resource.skills()
                        .forEach((skill, level) ->
                                rates.merge(skill, resource.rates().regular() / level, Math::min)));
        return rates;
    }

    private static double price(Mode mode, Map<String, Double> rates) {
        return mode.needs().entrySet().stream()
                        .mapToDouble(need -> need.getValue() * rates.getOrDefault(need.getKey(), 0.0))
                        .sum()
                * mode.duration()
                / Time.HOUR;
    }

    /**
     * The value of a neighbour, for a search that weighs it against the current plan's. Where their lateness differs, that
     * alone counts, so that no price outweighs it.
     */
    public double valueBeside(Score next, Score current) {
        return next.levels() == null
                        || current.levels() == null
                        || next.levels().hoursLate() == current.levels().hoursLate()
                ? next.value()
                : current.value()
                        + goal.latenessWeight()
                                * (next.levels().hoursLate() - current.levels().hoursLate());
    }

    public boolean hasModes() {
        return multiMode.length > 0;
    }

    /** Whether moves can start from the plan: it has this workforce, and its sequence decides, not a rule. */
    public boolean holds(Plan plan) {
        return plan.workforce().equals(workforce)
                && (plan.method() == Plan.Method.PLACEMENT || plan.rules().isEmpty());
    }

    /** By task: the longest path from its start to its order's end, in a plan's modes. */
    int[] tails(Plan plan) {
        return network.links().tails(lengths(plan));
    }

    /** By task: the longest path from its order's start to its own. */
    int[] heads(Plan plan) {
        return network.links().heads(lengths(plan));
    }

    private int[] lengths(Plan plan) {
        int[] lengths = new int[size];
        for (int task = 0; task < size; task++) {
            lengths[task] = duration[task][plan.modes()[task]];
        }
        return lengths;
    }
}
