package org.sbop.costmodel;

import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Outcome;

/** Ends orders just in time. */
@Component(property = "name=" + SlackObjective.NAME)
public final class SlackObjective implements Objective {
    static final String NAME = "slack";

    /** Part of the released value; scores compare the levels themselves. */
    private static final double LATENESS_WEIGHT = 1e6;

    @Override
    public String description() {
        return "Hours early, summed over orders, with due dates first";
    }

    @Override
    public Goal bind(Network network) {
        OrderBook book = new OrderBook(network.scenario());
        Milestones milestones = new Milestones(network);
        return new Goal() {
            @Override
            public double value(Outcome outcome) {
                return levels(outcome).value(LATENESS_WEIGHT);
            }

            @Override
            public double latenessWeight() {
                return LATENESS_WEIGHT;
            }

            @Override
            public Levels levels(Outcome outcome) {
                return new Levels(
                        Hours.of(book.tardiness(outcome) + milestones.tardiness(outcome)),
                        Hours.of(book.slack(outcome)));
            }

            @Override
            public double bound(int[] orderEnds) {
                return LATENESS_WEIGHT * Hours.of(book.tardiness(orderEnds));
            }

            @Override
            public Basis basis() {
                return Basis.OTHER;
            }
        };
    }
}
