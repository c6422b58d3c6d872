package org.sbop.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sbop.analysis.explain.Chains;
import org.sbop.analysis.explain.ScheduleIndex;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.TaskId;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.WaitCause;

/** Finds extended critical paths, as {@code docs/explain.md} defines them. */
@Component
public final class CriticalChainExplainer implements Explainer {
    private final Simulator simulator;
    private final WaitCause.Source constraints;

    @Activate
    public CriticalChainExplainer(@Reference Simulator simulator, @Reference WaitCause.Source constraints) {
        this.constraints = constraints;
        this.simulator = simulator;
    }

    @Override
    public List<Explanation> explain(Network network, Schedule schedule, List<String> orders) {
        Map<String, Order> byId = new HashMap<>();
        network.scenario().orders().forEach(order -> byId.put(order.id(), order));
        List<Order> asked = new ArrayList<>();
        for (String id : orders) {
            Order order = byId.get(id);
            if (order == null) {
                throw new BadInputException(
                        "", "The scenario has no order '" + id + "'.", "Give an id from its orders table.");
            }
            asked.add(order);
        }
        return asked.stream()
                .map(new Chains(
                        new ScheduleIndex(simulator, network, schedule), constraints.causesIn(network, schedule))::of)
                .toList();
    }

    @Override
    public List<Explanation.Link> explainActivities(Network network, Schedule schedule, List<TaskId> activities) {
        ScheduleIndex index = new ScheduleIndex(simulator, network, schedule);
        Chains chains = new Chains(index, constraints.causesIn(network, schedule));
        return activities.stream()
                .map(id -> network.find(id)
                        .filter(index::runs)
                        .orElseThrow(() -> new BadInputException(
                                "",
                                "The schedule has no activity '" + id.activity() + "' of order '" + id.order() + "'.",
                                "Give one from the result's activities.")))
                .map(chains::of)
                .toList();
    }
}
