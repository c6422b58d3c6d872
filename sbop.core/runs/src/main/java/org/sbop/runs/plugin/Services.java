package org.sbop.runs.plugin;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Peers;
import org.sbop.api.model.BadInputException;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.CostModel;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.RiskAnalyzer;
import org.sbop.api.result.Verifier;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.ModeSelector;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.ResourceSelector;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Request;

/** Everything that runs draw on. */
public final class Services {
    private static final String DEFAULT_STRATEGY = "auto";
    private static final String FRONT_STRATEGY = "nsga2";
    private static final String SECOND_STRATEGY = "genetic";

    public final Simulator simulator;
    public final CostModel costModel;
    public final Verifier verifier;
    public final Whiteboard<DispatchRule> rules = new Whiteboard<>("rule", "--rule");
    public final Whiteboard<ResourceSelector> resourceSelectors = new Whiteboard<>("resource selector", "--selector");
    public final Whiteboard<ModeSelector> modeSelectors = new Whiteboard<>("mode selector", "--modes");
    public final Whiteboard<Objective> objectives = new Whiteboard<>("objective", "--objective");
    public final Whiteboard<Optimizer> strategies = new Whiteboard<>("strategy", "--strategy");
    public final Whiteboard<HardLimit> hardLimits = new Whiteboard<>("hard limit", "");
    public final List<BiConsumer<String, Map<String, Object>>> listeners = new CopyOnWriteArrayList<>();
    public volatile @Nullable RiskAnalyzer riskAnalyzer;
    public volatile @Nullable Explainer explainer;
    public volatile @Nullable Peers peers;

    public Services(Simulator simulator, CostModel costModel, Verifier verifier) {
        this.simulator = simulator;
        this.costModel = costModel;
        this.verifier = verifier;
    }

    public Named<Optimizer> strategy(Request request) {
        if (request.objectives().size() > 1) {
            Named<Optimizer> strategy = strategies.get(request.strategy().orElse(FRONT_STRATEGY));
            if (!strategy.service().findsFronts()) {
                throw new BadInputException(
                        "--strategy",
                        "The strategy '" + strategy.name() + "' takes one objective, and there are several: "
                                + String.join(", ", request.objectives()) + ".",
                        "Name one objective, or use the strategy '" + FRONT_STRATEGY + "' for a Pareto front.");
            }
            return strategy;
        }
        return strategies.get(request.strategy()
                .orElseGet(() -> strategies.has(DEFAULT_STRATEGY) ? DEFAULT_STRATEGY : SECOND_STRATEGY));
    }
}
