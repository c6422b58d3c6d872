package org.sbop.runs.hall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Result;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.request.StartingPlans;
import org.sbop.runs.request.Workforces;
import org.sbop.runs.result.Moves;
import org.sbop.runs.result.Results;

/** One run of the simulator, by rules or along an earlier schedule. */
public final class SingleRun {
    private SingleRun() {}

    public static Result simulate(PreparedRequest setup) {
        Optional<Schedule> earlier = setup.request.plan().or(setup.request::previous);
        return earlier.isPresent() ? replay(setup, earlier.get()) : byRules(setup);
    }

    private static Result byRules(PreparedRequest setup) {
        Workforces.requireWorkable(setup, Workforce.UNCHANGED);
        List<String> notes = new ArrayList<>();
        Simulation simulation = setup.openSimulation();
        Plan plan = new StartingPlans(setup, simulation, notes::add).byRules(setup.rules, Workforce.UNCHANGED);
        return Results.withRisk(setup, Results.of(setup, simulation.run(plan), null, notes), plan);
    }

    private static Result replay(PreparedRequest setup, Schedule earlier) {
        List<String> notes = new ArrayList<>();
        Workforce workforce = Workforces.of(earlier, setup, notes::add);
        Workforces.requireWorkable(setup, workforce);
        if (!setup.request.rules().isEmpty() || setup.modeSelector != null || setup.request.forecast() > 0) {
            notes.add(
                    "The earlier result sets the order and the modes, so no rule, mode selector or forecast was used.");
        }
        Simulation simulation = setup.openSimulation();
        Plan plan = new StartingPlans(setup, simulation, notes::add).replaying(earlier, workforce);
        plan.setMethod(setup.request.method());
        Outcome outcome = simulation.run(plan);
        if (!Results.workable(outcome) && plan.method() == Plan.Method.DISPATCHING) {
            plan.setMethod(Plan.Method.PLACEMENT);
            outcome = simulation.run(plan);
        }
        if (setup.request.plan().isPresent() && Results.workable(outcome)) {
            int moved =
                    Moves.between(earlier, outcome.schedule(), setup.scenario()).size();
            if (moved > 0) {
                notes.add("The plan cannot be repeated exactly in this scenario: " + moved
                        + (moved == 1 ? " activity differs." : " activities differ."));
            }
        }
        return Results.withRisk(setup, Results.of(setup, outcome, null, notes), plan);
    }
}
