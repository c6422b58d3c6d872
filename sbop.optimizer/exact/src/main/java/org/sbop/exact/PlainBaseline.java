package org.sbop.exact;

import com.google.ortools.sat.SatParameters;
import java.time.Duration;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Simulator;
import org.sbop.api.plan.Workforce;
import org.sbop.api.run.Baseline;
import org.sbop.exact.model.Model;
import org.sbop.exact.model.Solver;
import org.sbop.exact.model.TimeTerms;
import org.sbop.exact.playback.Playback;
import org.sbop.exact.problem.ModelledObjective;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Restrictions;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Timetable;

/** CP-SAT on its own: the same model without a hint, implied constraints or deadlines, and with its default settings. */
@Component
public final class PlainBaseline implements Baseline {
    private static final String NAME = "CP-SAT";
    private static final int MOST_TASKS = 20_000;

    private final Simulator simulator;
    private final Library library;

    @Activate
    public PlainBaseline(@Reference Simulator simulator, @Reference Library library) {
        this.simulator = simulator;
        this.library = library;
    }

    @Override
    public Optional<Schedule> solve(Scenario scenario, String objective, Duration time, int threads, long seed) {
        library.load(NAME);
        ModelledObjective aim = ModelledObjective.named(objective, NAME);
        Network network = new Network(scenario);
        Restrictions.requireSize(NAME, network.size(), MOST_TASKS, "activities");
        Simulation simulation = simulator.open(network);
        // This run gives only the work under way, and how far to unroll the calendars.
        Outcome first = simulation.run(new Plan(network));
        Problem problem = new Problem(NAME, simulator, network, aim, Workforce.UNCHANGED, first);
        Scope scope = new Scope(
                problem, problem.begun.isEmpty() ? new Timetable(network.size()) : Timetable.of(problem, first));
        for (int order = 0; order < network.orderCount(); order++) {
            scope.openOrder(order, Scope.Freedom.FREE, 0, problem.until);
        }
        Model model = new Model(problem, scope, false);
        TimeTerms.aim(model).minimizeIn(model.cp);
        SatParameters.Builder settings = SatParameters.newBuilder()
                .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE)
                .setNumWorkers(threads)
                .setMaxTimeInSeconds(time.toMillis() / 1000.0);
        try (Solver solver = new Solver(() -> false)) {
            return solver.solve(model, settings)
                    .best()
                    .map(table -> simulation.run(Playback.strict(problem, table)))
                    .filter(outcome -> outcome.complete() && outcome.violation() == 0)
                    .map(Outcome::schedule);
        }
    }
}
