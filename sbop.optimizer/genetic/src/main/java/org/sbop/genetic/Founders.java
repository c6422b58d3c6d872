package org.sbop.genetic;

import java.util.Optional;
import java.util.function.Consumer;
import org.sbop.api.plan.Plan;
import org.sbop.moves.Drafter;
import org.sbop.moves.Lane;
import org.sbop.moves.Sampler;

/** Draws the plans of a lane's first generation. */
final class Founders implements Consumer<Plan> {
    /** The share that keeps close to the drafted order of orders. */
    private static final double SKETCHED = 0.8;

    private final Lane lane;
    private final Sampler sampler;
    private final Optional<Drafter> drafter;

    Founders(Lane lane, Optional<Drafter> drafter) {
        this.lane = lane;
        this.drafter = drafter.filter(drafts -> lane.space.network.orderCount() > 1);
        sampler = new Sampler(lane);
    }

    @Override
    public void accept(Plan plan) {
        if (drafter.isPresent() && lane.random.nextDouble() < SKETCHED) {
            drafter.get().sketch(plan);
            sampler.varyModesAndAlternatives(plan);
        } else {
            sampler.around(plan);
        }
    }
}
