package org.sbop.costmodel;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.Network;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Outcome;

/** The objective of the MISTA 2013 challenge. */
@Component(property = "name=" + ProjectDelayObjective.NAME)
public final class ProjectDelayObjective implements Objective {
    static final String NAME = "project-delay";

    @Override
    public String description() {
        return "Hours by which lead times exceed critical paths, summed over orders; then makespan";
    }

    @Override
    public Goal bind(Network network) {
        OrderBook book = new OrderBook(network.scenario());
        int[] paths = CriticalPath.of(network);
        long reference = IntStream.range(0, network.orderCount())
                .mapToLong(order -> {
                    int given = network.scenario().orders().get(order).referenceLeadTime();
                    return given == Time.NONE ? paths[order] : given;
                })
                .sum();
        return new Goal() {
            @Override
            public double value(Outcome outcome) {
                return Hours.of(book.leadTime(outcome) - reference);
            }

            @Override
            public double tieBreak(Outcome outcome) {
                return Hours.of(outcome.end());
            }

            @Override
            public double bound(int[] orderEnds) {
                return Hours.of(book.leadTime(orderEnds) - reference);
            }

            @Override
            public Basis basis() {
                return Basis.ENDS;
            }
        };
    }
}
