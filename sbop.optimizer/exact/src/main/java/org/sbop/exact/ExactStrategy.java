package org.sbop.exact;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Simulator;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.exact.model.Solver;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Restrictions;

/** The optimum with a proof, or the best plan with a bound. */
@Component(property = "name=" + ExactStrategy.NAME)
public final class ExactStrategy implements Optimizer {
    static final String NAME = "exact";

    private final Simulator simulator;
    private final Library library;

    @Activate
    public ExactStrategy(@Reference Simulator simulator, @Reference Library library) {
        this.simulator = simulator;
        this.library = library;
    }

    @Override
    public String description() {
        return "One CP-SAT model of the whole scenario: the optimum with a proof, or the best plan with a bound";
    }

    @Override
    public void optimize(Run run) {
        library.load(NAME);
        Simulation simulation = run.openSimulation();
        Problem problem = Problem.of(NAME, ExactSearch.MOST_TASKS, simulator, run, simulation);
        ExactSearch search = new ExactSearch(NAME, run, problem, simulation);
        Restrictions.note(NAME, problem, run);
        try (Solver solver = new Solver(run::over)) {
            search.search(solver);
        }
    }
}
