package org.sbop.runs;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Peers;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.CostModel;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Result;
import org.sbop.api.result.RiskAnalyzer;
import org.sbop.api.result.Verifier;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.ModeSelector;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.ResourceSelector;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.runs.effort.Budget;
import org.sbop.runs.effort.RunningSearches;
import org.sbop.runs.hall.ActiveRun;
import org.sbop.runs.hall.OptimizationJob;
import org.sbop.runs.hall.RuleComparison;
import org.sbop.runs.hall.SingleRun;
import org.sbop.runs.plugin.Services;
import org.sbop.runs.plugin.Whiteboard;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.request.Replanning;
import org.sbop.runs.request.RequestCheck;

/**
 * Simulates and optimizes scenarios. Without a framework, construct one, add the plug-ins to {@link #rules()} and its
 * like, and close it at the end. Thread-safe.
 */
public final class RunPlanner implements Planner, AutoCloseable {
    private final Services services;
    private final RunningSearches running = new RunningSearches();

    public RunPlanner(Simulator simulator, CostModel costModel, Verifier verifier) {
        services = new Services(simulator, costModel, verifier);
    }

    public Whiteboard<DispatchRule> rules() {
        return services.rules;
    }

    public Whiteboard<ResourceSelector> resourceSelectors() {
        return services.resourceSelectors;
    }

    public Whiteboard<ModeSelector> modeSelectors() {
        return services.modeSelectors;
    }

    public Whiteboard<Objective> objectives() {
        return services.objectives;
    }

    public Whiteboard<Optimizer> strategies() {
        return services.strategies;
    }

    public Whiteboard<HardLimit> hardLimits() {
        return services.hardLimits;
    }

    /** With one, a result names the cause of each late order. */
    public void setExplainer(@Nullable Explainer explainer) {
        services.explainer = explainer;
    }

    /** Replications need one. */
    public void setRiskAnalyzer(@Nullable RiskAnalyzer riskAnalyzer) {
        services.riskAnalyzer = riskAnalyzer;
    }

    /** With them, searches and replications are shared with other machines. */
    public void setPeers(@Nullable Peers peers) {
        services.peers = peers;
    }

    /** The listener gets each event's topic and properties, in order, on the thread that keeps the run's time. A situation comes on the strategy's thread instead. */
    public void addListener(BiConsumer<String, Map<String, Object>> listener) {
        services.listeners.add(listener);
    }

    @Override
    public Result simulate(Request request) {
        return SingleRun.simulate(new PreparedRequest(services, request));
    }

    @Override
    public Optimization optimize(Request request) {
        Budget budget = new Budget(request.time(), request.evaluations());
        Named<Optimizer> strategy = services.strategy(request);
        PreparedRequest setup =
                new PreparedRequest(services, request, strategy.service().defaultObjective());
        OptimizationJob job = new OptimizationJob(setup, strategy, new ActiveRun(strategy.name(), setup, budget));
        running.start(job);
        return job;
    }

    @Override
    public List<Ranking> compareRules(Request request) {
        if (request.objectives().size() > 1) {
            throw new BadInputException(
                    "--objective",
                    "Rules are ranked by one objective, and there are several: "
                            + String.join(", ", request.objectives()) + ".",
                    "Name one.");
        }
        return RuleComparison.rank(new PreparedRequest(services, request));
    }

    @Override
    public Scenario prepare(Request request) {
        RequestCheck.require(request);
        if (request.objectives().size() > 1 && request.strategy().isPresent()) {
            services.strategy(request);
        }
        return Replanning.prepare(request);
    }

    @Override
    public List<Plugin> plugins(Kind kind) {
        return switch (kind) {
            case RULE -> services.rules.describe(kind, DispatchRule::formula);
            case RESOURCE_SELECTOR -> services.resourceSelectors.describe(kind, ResourceSelector::formula);
            case MODE_SELECTOR -> services.modeSelectors.describe(kind, ModeSelector::formula);
            case OBJECTIVE -> services.objectives.describe(kind, Objective::description);
            case HARD_LIMIT -> services.hardLimits.describe(kind, HardLimit::description);
            case STRATEGY -> services.strategies.describe(kind, Optimizer::description);
        };
    }

    /** Cancels the optimizations that are running and waits for them; each keeps its best plan. */
    @Override
    public void close() {
        running.close();
    }
}
