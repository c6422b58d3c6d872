package org.sbop.testkit.optimizer;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.sbop.analysis.CriticalChainExplainer;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Result;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Request;
import org.sbop.api.run.Run;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.rules.Catalogue;
import org.sbop.runs.RunPlanner;
import org.sbop.verifier.ScheduleVerifier;

/** Planners with the real services, wired by hand. They verify every result that they return. */
public final class Planners {
    public static final Engine ENGINE = new Engine();
    public static final Explainer EXPLAINER = new CriticalChainExplainer(ENGINE, ENGINE);

    private Planners() {}

    public static RunPlanner with(Map<String, Optimizer> strategies) {
        return with(ENGINE, strategies);
    }

    /** It has the built-in rules and objectives, and the event handlers of the {@link Components}. */
    public static RunPlanner with(Engine simulator, Map<String, Optimizer> strategies) {
        RunPlanner planner = new RunPlanner(simulator, new TotalCostModel(), new ScheduleVerifier());
        Catalogue.dispatchRules().forEach(planner.rules()::add);
        Catalogue.resourceSelectors().forEach(planner.resourceSelectors()::add);
        Catalogue.modeSelectors().forEach(planner.modeSelectors()::add);
        TotalCostModel.objectives().forEach(planner.objectives()::add);
        planner.setExplainer(new CriticalChainExplainer(simulator, simulator));
        strategies.forEach(planner.strategies()::add);
        Components.eventListeners().forEach(planner::addListener);
        return planner;
    }

    /** A short counted run on one thread. */
    public static Request.Builder request(Scenario scenario, String strategy) {
        return Request.of(scenario).strategy(strategy).evaluations(2000L).threads(1);
    }

    /** Runs the request, and closes the planner. */
    public static Result optimize(RunPlanner planner, Request.Builder request) throws InterruptedException {
        try (planner) {
            return planner.optimize(request.build()).await();
        }
    }

    public static Optimizer strategy(Consumer<Run> search) {
        return new Optimizer() {
            @Override
            public String description() {
                return "For a test";
            }

            @Override
            public void optimize(Run run) {
                search.accept(run);
            }
        };
    }

    public static double kpi(Result result, String key) {
        return Objects.requireNonNull(result.figures().kpis().get(key), key);
    }
}
