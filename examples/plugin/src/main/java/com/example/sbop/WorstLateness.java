package com.example.sbop;

import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.Network;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Objective;

/** An objective: no customer should wait much longer than any other. */
@Component(property = "name=worst-lateness")
public final class WorstLateness implements Objective {
    @Override
    public String description() {
        return "The hours by which the latest order is late.";
    }

    @Override
    public Goal bind(Network network) {
        int[] due = network.scenario().orders().stream()
                .mapToInt(order -> order.dates().due())
                .toArray();
        return outcome -> {
            double worst = 0;
            for (int order = 0; order < due.length; order++) {
                worst = Math.max(worst, (double) outcome.orderEnd(order) - due[order]);
            }
            return worst / Time.HOUR;
        };
    }
}
