package org.sbop.runs.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;

/** Makes plans from a request's rules, and from earlier schedules. For one thread. */
public final class StartingPlans {
    private final PreparedRequest setup;
    private final Simulation simulation;
    private final Consumer<String> notes;

    public StartingPlans(PreparedRequest setup, Simulation simulation, Consumer<String> notes) {
        this.setup = setup;
        this.simulation = simulation;
        this.notes = notes;
    }

    public Plan byRules(List<Named<DispatchRule>> rules, Workforce workforce) {
        Plan plan = withModes(workforce);
        applyRules(plan, rules);
        return plan;
    }

    /** The request's settings, with modes and makers chosen, and no rule yet. */
    public Plan withModes(Workforce workforce) {
        Plan plan = new Plan(setup.network);
        plan.setWorkforce(workforce);
        plan.setSelector(setup.selector);
        plan.setForecast(setup.request.forecast());
        plan.setMethod(setup.request.method());
        Arrays.fill(plan.qualifications(), setup.request.conditionalQualifications());
        if (setup.modeSelector != null) {
            simulation.selectModes(plan, setup.modeSelector);
        } else {
            Arrays.setAll(plan.modes(), task -> {
                int[] usable = simulation.usableModes(task, workforce);
                return usable.length > 0 ? usable[0] : 0;
            });
        }
        repair(plan)
                .ifPresent(changes -> notes.accept("The first choice of modes and makers could not be kept within the"
                        + " budgets, supplies and workforce, so " + changes + " changed."));
        return plan;
    }

    public void applyRules(Plan plan, List<Named<DispatchRule>> rules) {
        plan.setRules(rules);
        if (plan.method() == Plan.Method.PLACEMENT) {
            simulation.sequenceByRules(plan);
        }
    }

    /** As close to the schedule as the scenario now allows. */
    public Plan replaying(Schedule schedule, Workforce workforce) {
        Plan plan = Plan.replaying(setup.network, schedule);
        plan.setWorkforce(workforce);
        plan.setSelector(setup.selector);
        Arrays.fill(plan.qualifications(), setup.request.conditionalQualifications());
        repair(plan);
        return plan;
    }

    /** Says what had to change, if anything. */
    private Optional<String> repair(Plan plan) {
        int[] modes = plan.modes().clone();
        int[] makers = plan.alternatives().clone();
        simulation.repair(plan, new SplittableRandom(setup.request.seed()));
        List<String> changes = new ArrayList<>();
        count(modes, plan.modes(), "mode", changes);
        count(makers, plan.alternatives(), "maker", changes);
        return changes.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", changes));
    }

    private static void count(int[] before, int[] after, String noun, List<String> changes) {
        long changed = IntStream.range(0, before.length)
                .filter(i -> before[i] != after[i])
                .count();
        if (changed > 0) {
            changes.add(changed + " " + noun + (changed == 1 ? "" : "s"));
        }
    }
}
