package org.sbop.exact;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sbop.api.model.BadInputException;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Simulator;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.exact.model.Solver;
import org.sbop.exact.neighbourhood.NeighbourhoodSearch;
import org.sbop.exact.playback.Playback;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Restrictions;
import org.sbop.exact.problem.Timetable;

/** Large-neighbourhood search from the run's best plan. */
@Component(property = "name=" + NeighbourhoodStrategy.NAME)
public final class NeighbourhoodStrategy implements Optimizer {
    static final String NAME = "neighbourhoods";

    private static final int MOST_TASKS = 5000;

    private final Simulator simulator;
    private final Library library;

    @Activate
    public NeighbourhoodStrategy(@Reference Simulator simulator, @Reference Library library) {
        this.simulator = simulator;
        this.library = library;
    }

    @Override
    public String description() {
        return "Improves the best plan part by part, solving each part with CP-SAT";
    }

    @Override
    public void optimize(Run run) {
        library.load(NAME);
        Simulation simulation = run.openSimulation();
        Problem problem = Problem.of(NAME, MOST_TASKS, simulator, run, simulation);
        Restrictions.note(NAME, problem, run);
        try (Solver solver = new Solver(run::over)) {
            if (problem.size() <= ExactSearch.SMALL && problem.restrictions.isEmpty()) {
                // The whole is no larger than a neighbourhood, and solving it gives a proof.
                new ExactSearch(NAME, run, problem, simulation).prove(solver, 0.7);
            }
            Timetable start = new Playback(problem, simulation, run.goal())
                    .timetable(run.best().plan())
                    .orElseThrow(() -> new BadInputException(
                            "--strategy",
                            "The strategy '" + NAME + "' needs a plan that gives every activity a time, and has none.",
                            "Start from an earlier result, or use another strategy."));
            new NeighbourhoodSearch(run, problem, solver, start, 1, Integer.MAX_VALUE).search();
        }
    }
}
