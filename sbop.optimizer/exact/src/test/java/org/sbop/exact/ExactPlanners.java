package org.sbop.exact;

import java.nio.file.Path;
import java.util.Map;
import org.sbop.api.io.Source;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Simulation;
import org.sbop.api.result.Result;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Request;
import org.sbop.api.run.Run;
import org.sbop.engine.Engine;
import org.sbop.exact.model.Solver;
import org.sbop.exact.neighbourhood.NeighbourhoodSearch;
import org.sbop.exact.playback.Playback;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Timetable;
import org.sbop.formats.FileFormats;
import org.sbop.runs.RunPlanner;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.optimizer.Planners;

/** A planner with the three strategies, wired by hand. */
public final class ExactPlanners {
    public static final Engine ENGINE = new Engine();
    public static final Library LIBRARY = new Library("target");

    private ExactPlanners() {}

    static RunPlanner planner(Library library) {
        RunPlanner planner = Planners.with(ENGINE, Map.of());
        // So that the notes are the strategies' own.
        planner.setExplainer(null);
        planner.strategies().add("exact", new ExactStrategy(ENGINE, library));
        planner.strategies().add("rolling", new RollingStrategy(ENGINE, library));
        planner.strategies().add("neighbourhoods", new NeighbourhoodStrategy(ENGINE, library));
        planner.strategies().add("parts-only", new PartsOnly());
        return planner;
    }

    /** Neighbourhoods even of a scenario so small that the strategy would solve it whole. */
    private static final class PartsOnly implements Optimizer {
        @Override
        public String description() {
            return "Neighbourhoods alone";
        }

        @Override
        public void optimize(Run run) {
            Simulation simulation = run.openSimulation();
            Problem problem = Problem.of("parts-only", Integer.MAX_VALUE, ENGINE, run, simulation);
            Timetable start = new Playback(problem, simulation, run.goal())
                    .timetable(run.best().plan())
                    .orElseThrow();
            LIBRARY.load("parts-only");
            try (Solver solver = new Solver(run::over)) {
                new NeighbourhoodSearch(run, problem, solver, start, 1, Integer.MAX_VALUE).search();
            }
        }
    }

    public static Scenario read(String yaml) {
        return FileFormats.builtIn().readScenario(Source.of("test.yaml", yaml));
    }

    public static Scenario random(long seed) {
        return RandomHall.ANY.small().anchoredBy(ENGINE).draw(seed);
    }

    static Scenario load(String name) {
        return FileFormats.builtIn().readScenario(Source.of(Path.of("src/test/resources", name + ".yaml")));
    }

    static Request.Builder request(Scenario scenario, String strategy, String objective) {
        return Request.of(scenario)
                .strategy(strategy)
                .objective(objective)
                .threads(1)
                .evaluations(2_000_000L);
    }

    /** The planner verifies every result that it returns. */
    static Result optimize(Request.Builder request) throws InterruptedException {
        try (RunPlanner planner = planner(LIBRARY)) {
            return planner.optimize(request.build()).await();
        }
    }
}
