package org.sbop.exact;

import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbop.api.plan.Simulation;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.exact.model.CostTerms;
import org.sbop.exact.model.Model;
import org.sbop.exact.model.Solver;
import org.sbop.exact.model.Sum;
import org.sbop.exact.model.TimeTerms;
import org.sbop.exact.model.TwinOrders;
import org.sbop.exact.neighbourhood.NeighbourhoodSearch;
import org.sbop.exact.playback.Playback;
import org.sbop.exact.problem.Deadlines;
import org.sbop.exact.problem.ModelledObjective;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Restrictions;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Timetable;

/** Solves the whole problem in one model. */
final class ExactSearch {
    static final int MOST_TASKS = 2000;

    private static final int MOST_WAYS = 10_000;
    private static final double TOLERANCE = 1e-6;
    static final int SMALL = 40;
    private static final double WARM_UP = 0.3;
    private static final int PATIENCE = 30;

    private final String strategy;
    private final Run run;
    private final Problem problem;
    private final Playback playback;
    private final Simulation simulation;

    ExactSearch(String strategy, Run run, Problem problem, Simulation simulation) {
        this.strategy = strategy;
        this.run = run;
        this.problem = problem;
        Restrictions.requireSize(
                strategy,
                IntStream.range(0, problem.size())
                        .mapToLong(task -> problem.ways(task).size())
                        .sum(),
                MOST_WAYS,
                "combinations of activity, mode and kind of crew");
        playback = new Playback(problem, simulation, run.goal());
        this.simulation = simulation;
    }

    void search(Solver solver) {
        if (problem.size() > SMALL && !run.consulted()) {
            warmUp(solver);
        }
        if (!run.over()) {
            prove(solver, 1);
        }
    }

    /** A good plan narrows the model, and parts of the problem yield one sooner than the whole does. */
    private void warmUp(Solver solver) {
        if (problem.network.orderCount() > RollingStrategy.USUAL_BATCH && problem.aim != ModelledObjective.MAKESPAN) {
            new RollingSearch(run, problem, simulation, RollingStrategy.USUAL_BATCH).search(solver, WARM_UP / 2);
        }
        playback.timetable(run.best().plan())
                .ifPresent(start -> new NeighbourhoodSearch(run, problem, solver, start, WARM_UP, PATIENCE).search());
    }

    /** @param share of what is left of the run */
    void prove(Solver solver, double share) {
        Deadlines deadlines = new Deadlines(
                problem,
                run.goal(),
                simulation.earliestOrderEnds(problem.workforce),
                run.best().score());
        TwinOrders twins = new TwinOrders(
                problem, IntStream.range(0, run.previous().isEmpty() ? problem.network.orderCount() : 0));
        Scope scope = new Scope(
                problem, twins.sorted(playback.timetable(run.best().plan()).orElse(new Timetable(problem.size()))));
        for (int order = 0; order < problem.network.orderCount(); order++) {
            scope.openOrder(order, Scope.Freedom.FREE, 0, deadlines.of(order));
        }
        Model model = new Model(problem, scope, true);
        twins.order(model);
        Sum objective = TimeTerms.aim(model);
        objective.minimizeIn(model.cp);
        if (problem.aim == ModelledObjective.COST && !new CostTerms(model).coversAdmin()) {
            note("The model of the strategy '" + strategy + "' leaves out the admin cost, because time is divided"
                    + " too finely for it. Its plans are judged with that cost, and its bound holds.");
        }
        Solver.Answer answer = solve(solver, model, share);
        if (answer.status() == CpSolverStatus.OPTIMAL
                && problem.aim == ModelledObjective.PROJECT_DELAY
                && !run.over()) {
            model.cp.addLessOrEqual(objective.whole(model.cp), Math.round(answer.value()));
            new Sum().add(model.makespan(), 1).minimizeIn(model.cp);
            solve(solver, model, share);
        }
        conclude(answer, deadlines);
        run.endCycle(Map.of());
    }

    private Solver.Answer solve(Solver solver, Model model, double share) {
        SatParameters.Builder settings = Solver.settings(run, share);
        // Raising the bound from below proves a sum over orders much sooner than pressing its value down.
        boolean sum = problem.aim != ModelledObjective.MAKESPAN
                && problem.aim != ModelledObjective.COST
                && problem.network.orderCount() > 1;
        if (settings.getNumWorkers() == 1) {
            settings.setOptimizeWithCore(sum && run.best().score().feasible());
        } else if (sum && settings.getSubsolversCount() > 0) {
            settings.clearSubsolvers().addAllSubsolvers(List.of("core", "no_lp", "default_lp"));
        }
        Solver.Answer answer = solver.solve(model, settings, table -> {
            Candidate found = playback.play(table);
            run.offer(found.plan(), found.score());
        });
        long spent = answer.effort() + playback.takeEvaluations();
        // The solver may stop a little short of its limit, or overstep it.
        boolean usedUp = run.reproducible() && share == 1 && !answer.settled() && !run.over();
        run.spend(usedUp ? run.evaluationsLeft() : Math.min(spent, run.evaluationsLeft()));
        return answer;
    }

    private void conclude(Solver.Answer answer, Deadlines deadlines) {
        Score best = run.best().score();
        if (answer.status() == CpSolverStatus.INFEASIBLE) {
            if (!best.feasible() && problem.restrictions.isEmpty() && problem.begun.isEmpty() && !problem.calendars) {
                throw new NoScheduleException("No schedule exists: the strategy '" + strategy
                        + "' proved that the budgets, supplies, pins and capacities cannot all be kept.");
            }
            note("The model of the strategy '" + strategy + "' has no solution, so it proves nothing.");
            return;
        }
        if (!problem.restrictions.isEmpty() || !Double.isFinite(answer.bound())) {
            return;
        }
        double modelled = problem.aim.value(answer.bound(), problem, run.goal());
        double bound = Math.min(modelled, deadlines.beyond);
        double slack = TOLERANCE * Math.max(1, Math.abs(bound));
        if (best.feasible() && Math.abs(best.value() - bound) <= slack) {
            run.bound(best.value());
        } else {
            // The run reports a bound that its best plan beats.
            run.bound(bound);
            if (answer.settled() && (!best.feasible() || best.value() > bound)) {
                explainGap(modelled > deadlines.beyond);
            }
        }
    }

    /** A strategy that consults this one has no use for the reasons why there is no proof. */
    private void note(String sentence) {
        if (!run.consulted()) {
            run.note(sentence);
        }
    }

    private void explainGap(boolean openEnded) {
        if (openEnded) {
            note("The strategy '" + strategy + "' searched the plans that end by "
                    + problem.scenario.dateTime(problem.until)
                    + ". The objective does not rule out later ones, so the bound allows for them.");
        } else if (problem.scenario.resources().stream().anyMatch(resource -> resource.subcontractors() > 0)) {
            note("The model of the strategy '" + strategy + "' may call a subcontractor while an internal unit is"
                    + " free, and a plan may not. Its bound holds, but may be out of reach.");
        } else if (!problem.scenario.pins().isEmpty()
                && problem.scenario.orders().stream()
                        .anyMatch(order -> !order.holds().isEmpty())) {
            note("The model of the strategy '" + strategy + "' may lend a bay out before a pinned order arrives in"
                    + " it, and the simulator does not. Its bound holds, but may be out of reach.");
        }
    }
}
