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
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Restrictions;

/** The cyclic method of Weigert, Henlich and Klemmt: a few orders at a time, each batch solved exactly and then kept. */
@Component(property = "name=" + RollingStrategy.NAME)
public final class RollingStrategy implements Optimizer {
    static final String NAME = "rolling";
    static final int USUAL_BATCH = 3;

    private static final String PARAMETER = "orders";
    private static final int MOST_TASKS = 20_000;

    private final Simulator simulator;
    private final Library library;

    @Activate
    public RollingStrategy(@Reference Simulator simulator, @Reference Library library) {
        this.simulator = simulator;
        this.library = library;
    }

    @Override
    public String description() {
        return "Solves a few orders at a time with CP-SAT, in the order of their due dates (parameter: orders, 3)";
    }

    @Override
    public void optimize(Run run) {
        library.load(NAME);
        int batchSize = batchSize(run.parameters().getOrDefault(PARAMETER, String.valueOf(USUAL_BATCH)));
        Simulation simulation = run.openSimulation();
        Problem problem = Problem.of(NAME, MOST_TASKS, simulator, run, simulation);
        RollingSearch search = new RollingSearch(run, problem, simulation, batchSize);
        Restrictions.note(NAME, problem, run);
        try (Solver solver = new Solver(run::over)) {
            search.search(solver, 1).forEach(run::note);
        }
    }

    private static int batchSize(String text) {
        if (!text.strip().matches("0*[1-9][0-9]{0,8}")) {
            throw new BadInputException(
                    PARAMETER + "=" + text,
                    "The strategy '" + NAME + "' cannot take '" + text + "' orders at a time.",
                    "Give a whole number from 1, such as " + PARAMETER + "=3.");
        }
        return Integer.parseInt(text.strip());
    }
}
