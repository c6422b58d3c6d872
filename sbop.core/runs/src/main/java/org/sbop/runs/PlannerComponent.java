package org.sbop.runs;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;
import org.sbop.api.cluster.Peers;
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
import org.sbop.api.rule.ResourceSelector;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.api.run.Topics;
import org.sbop.runs.plugin.Whiteboard;

/** The planner as a service: it feeds the whiteboards from the registry and posts the events to Event Admin. */
@Component(service = Planner.class, immediate = true)
public final class PlannerComponent implements Planner {
    private static final String NAMED = "(name=*)";

    private final ComponentContext context;
    private final RunPlanner planner;
    private final AtomicReference<@Nullable EventAdmin> eventAdmin = new AtomicReference<>();
    private @Nullable RiskAnalyzer riskAnalyzer;
    private @Nullable Explainer explainer;

    @Activate
    public PlannerComponent(
            ComponentContext context,
            @Reference Simulator simulator,
            @Reference CostModel costModel,
            @Reference Verifier verifier) {
        this.context = context;
        planner = new RunPlanner(simulator, costModel, verifier);
        planner.addListener((topic, properties) -> {
            EventAdmin admin = eventAdmin.get();
            if (admin != null && properties.containsKey(Topics.CALL)) {
                admin.sendEvent(new Event(topic, properties));
            } else if (admin != null) {
                admin.postEvent(new Event(topic, properties));
            }
        });
    }

    @Deactivate
    void deactivate() {
        planner.close();
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void setEventAdmin(EventAdmin admin) {
        eventAdmin.set(admin);
    }

    void unsetEventAdmin(EventAdmin admin) {
        eventAdmin.compareAndSet(admin, null);
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void setPeers(Peers peers) {
        planner.setPeers(peers);
    }

    /** A process is a member of one cluster at most, so no other takes its place. */
    void unsetPeers(Peers peers) {
        planner.setPeers(null);
    }

    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    synchronized void setRiskAnalyzer(RiskAnalyzer analyzer) {
        riskAnalyzer = analyzer;
        planner.setRiskAnalyzer(analyzer);
    }

    synchronized void unsetRiskAnalyzer(RiskAnalyzer analyzer) {
        if (analyzer.equals(riskAnalyzer)) {
            riskAnalyzer = null;
            planner.setRiskAnalyzer(null);
        }
    }

    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    synchronized void setExplainer(Explainer added) {
        explainer = added;
        planner.setExplainer(added);
    }

    synchronized void unsetExplainer(Explainer removed) {
        if (removed.equals(explainer)) {
            explainer = null;
            planner.setExplainer(null);
        }
    }

    @Reference(
            name = "rules",
            service = DispatchRule.class,
            target = NAMED,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "addRule")
    void addRule(ServiceReference<DispatchRule> reference) {
        put(planner.rules(), "rules", reference);
    }

    void removeRule(ServiceReference<DispatchRule> reference) {
        planner.rules().remove(reference);
    }

    @Reference(
            name = "resourceSelectors",
            service = ResourceSelector.class,
            target = NAMED,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "addResourceSelector")
    void addResourceSelector(ServiceReference<ResourceSelector> reference) {
        put(planner.resourceSelectors(), "resourceSelectors", reference);
    }

    void removeResourceSelector(ServiceReference<ResourceSelector> reference) {
        planner.resourceSelectors().remove(reference);
    }

    @Reference(
            name = "modeSelectors",
            service = ModeSelector.class,
            target = NAMED,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "addModeSelector")
    void addModeSelector(ServiceReference<ModeSelector> reference) {
        put(planner.modeSelectors(), "modeSelectors", reference);
    }

    void removeModeSelector(ServiceReference<ModeSelector> reference) {
        planner.modeSelectors().remove(reference);
    }

    @Reference(
            name = "objectives",
            service = Objective.class,
            target = NAMED,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "addObjective")
    void addObjective(ServiceReference<Objective> reference) {
        put(planner.objectives(), "objectives", reference);
    }

    void removeObjective(ServiceReference<Objective> reference) {
        planner.objectives().remove(reference);
    }

    @Reference(
            name = "strategies",
            service = Optimizer.class,
            target = NAMED,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "addStrategy")
    void addStrategy(ServiceReference<Optimizer> reference) {
        put(planner.strategies(), "strategies", reference);
    }

    void removeStrategy(ServiceReference<Optimizer> reference) {
        planner.strategies().remove(reference);
    }

    @Reference(
            name = "hardLimits",
            service = HardLimit.class,
            target = NAMED,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "addHardLimit")
    void addHardLimit(ServiceReference<HardLimit> reference) {
        put(planner.hardLimits(), "hardLimits", reference);
    }

    void removeHardLimit(ServiceReference<HardLimit> reference) {
        planner.hardLimits().remove(reference);
    }

    private <T> void put(Whiteboard<T> board, String referenceName, ServiceReference<T> reference) {
        int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
        long age = reference.getProperty(Constants.SERVICE_ID) instanceof Long id ? id : 0;
        Object name = reference.getProperty("name");
        board.put(
                reference,
                name instanceof String[] names && names.length > 0 ? names[0] : String.valueOf(name),
                ranking,
                age,
                () -> context.locateService(referenceName, reference));
    }

    @Override
    public Result simulate(Request request) {
        return planner.simulate(request);
    }

    @Override
    public Optimization optimize(Request request) {
        return planner.optimize(request);
    }

    @Override
    public List<Ranking> compareRules(Request request) {
        return planner.compareRules(request);
    }

    @Override
    public Scenario prepare(Request request) {
        return planner.prepare(request);
    }

    @Override
    public List<Plugin> plugins(Kind kind) {
        return planner.plugins(kind);
    }
}
