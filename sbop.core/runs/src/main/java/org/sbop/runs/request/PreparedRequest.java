package org.sbop.runs.request;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Simulation;
import org.sbop.api.result.RiskAnalyzer;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.ModeSelector;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.PluginException;
import org.sbop.api.rule.ResourceSelector;
import org.sbop.api.run.Request;
import org.sbop.runs.plugin.DescribedCheck;
import org.sbop.runs.plugin.GuardedGoal;
import org.sbop.runs.plugin.Parameters;
import org.sbop.runs.plugin.Services;

/** One request made ready: its scenario unrolled, and its plug-ins resolved once and kept for the whole run. */
public final class PreparedRequest {
    private static final String DEFAULT_RULE = "LFT";

    public final Services services;
    public final Request request;
    public final Parameters parameters;
    public final Network network;
    public final List<Named<DispatchRule>> rules;
    final @Nullable Named<ResourceSelector> selector;
    public final @Nullable Named<ModeSelector> modeSelector;
    public final @Nullable RiskAnalyzer riskAnalyzer;
    public final String objective;

    /** What every result of this request should say first, and so should a failure. */
    public final List<String> warnings;
    /** The objective, plus the distance from the previous result if there is one. */
    public final Goal goal;

    /** That goal, and those of any further objectives. */
    public final List<Named<Goal>> goals;

    private final List<Named<HardLimit.Check>> limits;

    public PreparedRequest(Services services, Request request) {
        this(services, request, Optional.empty());
    }

    /** @param preferred the objective to use where the request names none */
    public PreparedRequest(Services services, Request request, Optional<String> preferred) {
        RequestCheck.require(request);
        this.services = services;
        this.request = request;
        parameters = new Parameters(request.parameters());
        rules = (request.rules().isEmpty() ? List.of(DEFAULT_RULE) : request.rules())
                .stream().map(services.rules::get).toList();
        selector = request.selector().map(services.resourceSelectors::get).orElse(null);
        modeSelector = request.modeSelector().map(services.modeSelectors::get).orElse(null);
        riskAnalyzer = request.replications() > 0 ? services.riskAnalyzer : null;
        if (request.replications() > 0 && riskAnalyzer == null) {
            throw new BadInputException(
                    "--replications",
                    "No risk analyzer is installed.",
                    "Start the analysis bundle, or leave replications out.");
        }
        List<String> names = request.objectives().isEmpty()
                ? List.of(preferred.orElseGet(() -> services.costModel.defaultObjective(request.scenario())))
                : request.objectives();
        List<Named<Objective>> named =
                names.stream().map(services.objectives::get).toList();
        objective = named.get(0).name();
        network = new Network(Replanning.prepare(request));
        warnings = StalledWork.of(request, network);
        goals = named.stream().map(each -> new Named<>(each.name(), bind(each))).toList();
        goal = goals.get(0).service();
        limits = services.hardLimits.names().stream()
                .map(services.hardLimits::get)
                .map(this::bindLimit)
                .toList();
    }

    private Named<HardLimit.Check> bindLimit(Named<HardLimit> limit) {
        try {
            HardLimit.Check check = Objects.requireNonNull(limit.service().bind(network), "it gave no check");
            return new Named<>(
                    limit.name(), new DescribedCheck(check, limit.service().description()));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new PluginException("The hard limit '" + limit.name() + "' failed: " + e, e);
        }
    }

    private Goal bind(Named<Objective> named) {
        Goal own = GuardedGoal.bind(named, network, parameters);
        double stability = request.previous().isEmpty() ? 0 : stability(named.name());
        return stability > 0
                ? new StableGoal(own, stability, network, request.previous().orElseThrow())
                : own;
    }

    /** The request's stability is in the first objective's unit; the others' defaults change in proportion. */
    private double stability(String name) {
        double usual = StableGoal.defaultWeight(name, request.scenario());
        return request.stability()
                .map(given -> given * (usual / StableGoal.defaultWeight(objective, request.scenario())))
                .orElse(usual);
    }

    public Scenario scenario() {
        return network.scenario();
    }

    public Simulation openSimulation() {
        return services.simulator.open(network, limits);
    }
}
