package org.sbop.moves;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Feature;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.run.Run;

/** The plans that a search starts from. */
public final class StartingPlans {
    private StartingPlans() {}

    /** The run's best plan as one that is placed, in the order of its starts. */
    public static Plan placed(Run run, Plan plan) {
        Plan placed = plan.copy();
        if (placed.method() == Plan.Method.DISPATCHING) {
            Simulation simulation = run.openSimulation();
            if (simulation.run(placed).complete()) {
                simulation.sequenceByStart(placed);
            } else {
                placed.sequenceBy(task -> task);
            }
        }
        placed.setMethod(Plan.Method.PLACEMENT);
        placed.setRules(List.of());
        placed.setForecast(0);
        return placed;
    }

    /** Says so if the scenario allows changes to the workforce, for a strategy that makes none. */
    public static void noteFixedWorkforce(Run run) {
        if (!run.consulted() && run.network().features().contains(Feature.WORKFORCE_CHANGES)) {
            run.note(
                    run.goals().size() > 1
                            ? "The search for a front leaves the workforce as it is. One for a single objective also changes counts and opens optional shifts, and so may beat these points."
                            : "This strategy leaves the workforce as it is. The strategies 'auto' and 'workforce' also change counts and open optional shifts.");
        }
    }

    /** The same without fixed times and crews. */
    public static Plan loose(Run run, Plan plan) {
        Plan loose = placed(run, plan);
        loose.setStints(Map.of());
        Arrays.fill(loose.notBefore(), 0);
        return loose;
    }
}
