package org.sbop.exact.playback;

import java.util.List;
import java.util.Optional;
import org.sbop.api.model.Network;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Score;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Slot;
import org.sbop.exact.problem.Timetable;

/** Turns timetables into plans, and has the engine judge them. For one thread. */
public final class Playback {
    private final Problem problem;
    private final Network network;
    private final Simulation simulation;
    private final Goal goal;

    /** Whether placing the tasks in the order of their starts is sure to do at least as well as the timetable. */
    private final boolean orderSuffices;

    private long evaluations;

    public Playback(Problem problem, Simulation simulation, Goal goal) {
        this.problem = problem;
        this.simulation = simulation;
        this.goal = goal;
        network = problem.network;
        orderSuffices = problem.rigid
                && (goal.basis() == Goal.Basis.MAKESPAN || goal.basis() == Goal.Basis.ENDS)
                && network.choices().isEmpty()
                && problem.scenario.pins().isEmpty()
                && problem.scenario.orders().stream()
                        .allMatch(order -> order.holds().isEmpty());
    }

    /** The better of the plan that takes only the timetable's order and choices, and the one that keeps to it. */
    public Candidate play(Timetable table) {
        Candidate best = judge(loose(problem, table));
        if (!orderSuffices) {
            Plan strict = strict(problem, table);
            Outcome outcome = run(strict);
            boolean kept = outcome.complete()
                    && table.tasks()
                            .allMatch(task ->
                                    outcome.start(task) == table.get(task).start());
            best = better(best, new Candidate(strict, Score.of(goal, outcome)));
            if (!kept) {
                Plan dispatched = strict.copy();
                dispatched.setMethod(Plan.Method.DISPATCHING);
                best = better(best, judge(dispatched));
            }
        }
        return best;
    }

    /** Pushes the tasks to the right and back, which closes gaps. */
    public Candidate tighten(Candidate candidate) {
        if (!orderSuffices || !candidate.score().feasible()) {
            return candidate;
        }
        Plan plan = candidate.plan().copy();
        run(plan);
        simulation.justify(plan, goal.basis() != Goal.Basis.MAKESPAN);
        evaluations++;
        return better(judge(plan), candidate);
    }

    /** Nothing if the plan is incomplete. */
    public Optional<Timetable> timetable(Plan plan) {
        Outcome outcome = run(plan.copy());
        return outcome.complete() ? Optional.of(Timetable.of(problem, outcome)) : Optional.empty();
    }

    /** The evaluations since the last call. */
    public long takeEvaluations() {
        long count = evaluations;
        evaluations = 0;
        return count;
    }

    private static Candidate better(Candidate preferred, Candidate other) {
        return other.score().beats(preferred.score()) ? other : preferred;
    }

    private Outcome run(Plan plan) {
        evaluations++;
        return simulation.run(plan);
    }

    private Candidate judge(Plan plan) {
        return new Candidate(plan, Score.of(goal, run(plan)));
    }

    private static Plan loose(Problem problem, Timetable table) {
        Network network = problem.network;
        Plan plan = new Plan(network);
        plan.setMethod(Plan.Method.PLACEMENT);
        plan.setWorkforce(problem.workforce);
        table.tasks().forEach(task -> plan.modes()[task] = table.get(task).mode());
        for (int choice = 0; choice < network.choices().size(); choice++) {
            List<Task> makers = network.choices().get(choice).makers();
            for (int maker = 0; maker < makers.size(); maker++) {
                if (table.has(makers.get(maker).index())) {
                    plan.alternatives()[choice] = maker;
                }
            }
        }
        plan.sequenceBy(task -> {
            Slot slot = table.find(task);
            return slot == null ? -1 : slot.start() + (slot.end() > slot.start() ? 0.5 : 0);
        });
        return plan;
    }

    /** The plan that keeps the timetable's starts and crews. */
    public static Plan strict(Problem problem, Timetable table) {
        Plan plan = loose(problem, table);
        table.tasks()
                .forEach(task ->
                        plan.notBefore()[task] = Math.max(0, table.get(task).start()));
        if (!problem.rigid) {
            plan.setStints(CrewNaming.of(problem, table));
        }
        return plan;
    }
}
