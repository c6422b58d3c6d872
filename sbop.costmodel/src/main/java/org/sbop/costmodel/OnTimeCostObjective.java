package org.sbop.costmodel;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Outcome;

/** Keeps due dates whatever their penalties, then minimizes TC(x), and then the hours on duty. */
@Component(property = "name=" + OnTimeCostObjective.NAME)
public final class OnTimeCostObjective implements Objective {
    static final String NAME = "on-time-cost";
    /** Part of the released value; scores compare the levels themselves. */
    private static final double LATENESS_WEIGHT = 1e9;

    @Override
    public String description() {
        return "The total cost TC(x), with due dates first";
    }

    @Override
    public Goal bind(Network network) {
        OrderBook book = new OrderBook(network.scenario());
        Milestones milestones = new Milestones(network);
        Prices prices = new Prices(network.scenario(), book, milestones);
        double leastLabour = LeastLabour.of(network);
        List<Resource> resources = network.scenario().resources();
        int[] renewable = IntStream.range(0, resources.size())
                .filter(index -> resources.get(index).renewable())
                .toArray();
        // A run ends at its bound, which would be before it has let go of people who cost nothing while idle.
        boolean tiesMatter = resources.stream()
                .anyMatch(resource ->
                        resource.min() < resource.max() && resource.rates().idle() == 0);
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
                        Hours.of(book.tardiness(outcome) + milestones.tardiness(outcome)), prices.total(outcome));
            }

            @Override
            public double tieBreak(Outcome outcome) {
                long seconds = 0;
                for (int resource : renewable) {
                    seconds += outcome.onDuty(resource);
                }
                return Hours.of(seconds);
            }

            @Override
            public double bound(int[] orderEnds) {
                return tiesMatter
                        ? Double.NEGATIVE_INFINITY
                        : leastLabour
                                + prices.ofEnds(orderEnds)
                                + LATENESS_WEIGHT * Hours.of(book.tardiness(orderEnds));
            }

            @Override
            public Basis basis() {
                return Basis.COST;
            }
        };
    }
}
