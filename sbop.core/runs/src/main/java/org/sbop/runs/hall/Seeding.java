package org.sbop.runs.hall;

import java.util.List;
import java.util.stream.Stream;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.run.Score;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.request.Reinforcements;
import org.sbop.runs.request.StartingPlans;
import org.sbop.runs.request.Workforces;
import org.sbop.runs.result.Results;

/** The opening of an optimization: its seeds, its first bound, and whether there is anything to decide. */
final class Seeding {
    private final PreparedRequest setup;
    private final Workforce workforce;
    private final boolean enlarged;

    /** Refuses a scenario that no workforce can run. */
    Seeding(PreparedRequest setup) {
        this.setup = setup;
        Workforce given = Workforces.given(setup);
        enlarged = !Workforces.obstacles(setup, given).isEmpty();
        workforce = enlarged ? Reinforcements.largest(setup) : given;
        if (enlarged) {
            Workforces.requireWorkable(setup, workforce);
        }
    }

    /** Offers the seeds, and says whether a search could still change anything. */
    boolean seed(ActiveRun run) {
        if (enlarged) {
            run.note(
                    "Some activities cannot run with the workforce as given, so the search began with everybody hired and every optional shift open.");
        }
        Simulation simulation = setup.openSimulation();
        StartingPlans plans = new StartingPlans(setup, simulation, note -> {});
        List<Plan> earlier = Stream.of(
                        setup.request.plan().stream(),
                        setup.request.front().stream(),
                        setup.request.previous().stream())
                .flatMap(schedules -> schedules)
                .map(schedule -> plans.replaying(schedule, workforceOf(schedule, run)))
                .toList();
        if (!setup.request.front().isEmpty()) {
            // Before any plan is offered, so that no interim result has less of a front than the earlier one.
            run.offerFront(earlier.stream().map(Plan::copy).toList());
        }
        boolean settled = false;
        for (Plan plan : earlier) {
            settled |= offer(run, simulation, plan);
        }
        settled |= offer(run, simulation, plans.byRules(setup.rules, workforce));
        if (settled) {
            run.note("Every activity is done, under way or pinned, so there was nothing to optimize.");
            return false;
        }
        run.bound(setup.goal.bound(simulation.earliestOrderEnds(Workforces.largest(setup))));
        return true;
    }

    private Workforce workforceOf(Schedule earlier, ActiveRun run) {
        Workforce own = Workforces.of(earlier, setup, run::note);
        return Workforces.obstacles(setup, own).isEmpty() ? own : workforce;
    }

    /** Says whether the plan is the only one there is. */
    private boolean offer(ActiveRun run, Simulation simulation, Plan plan) {
        Outcome outcome = simulation.run(plan);
        run.addSeed(plan, Score.of(setup.goal, outcome));
        return Results.workable(outcome)
                && !Workforces.canChange(setup)
                && setup.network.tasks().stream().allMatch(task -> !outcome.runs(task.index()) || fixed(task));
    }

    private boolean fixed(Task task) {
        return setup.network.progress(task.index()).isPresent()
                || setup.network
                        .pin(task.index())
                        .filter(pin -> complete(pin, task.activity().modes()))
                        .isPresent();
    }

    private boolean complete(Pin pin, List<Mode> modes) {
        if (pin.start() == Time.NONE || (pin.mode() < 0 && modes.size() > 1)) {
            return false;
        }
        Mode mode = modes.get(Math.max(0, pin.mode()));
        return mode.duration() == 0
                || mode.needs().entrySet().stream()
                        .allMatch(need -> pin.crew()
                                                .bySkill()
                                                .getOrDefault(need.getKey(), List.of())
                                                .size()
                                        >= need.getValue()
                                || isBudget(need.getKey()));
    }

    private boolean isBudget(String skill) {
        return setup.scenario().resources().stream()
                .anyMatch(resource -> !resource.renewable() && resource.id().equals(skill));
    }
}
