package org.sbop.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sbop.api.plan.Plan;

/** Draws random plans. */
public final class Sampler {
    private final Lane lane;
    private final SearchSpace space;
    private final SplittableRandom random;
    private final ModeChanges modes;

    public Sampler(Lane lane) {
        this.lane = lane;
        space = lane.space;
        random = lane.random;
        modes = new ModeChanges(lane);
    }

    /** Every decision at random. */
    public void blindly(Plan plan) {
        for (int task : space.multiMode) {
            plan.modes()[task] = space.usableModes[task][random.nextInt(space.usableModes[task].length)];
        }
        chooseAlternatives(plan);
        plan.sequenceBy(task -> random.nextDouble());
    }

    /** Random alternatives, a few other modes, and a sequence that leans towards long paths and early due dates. */
    public void around(Plan plan) {
        varyModesAndAlternatives(plan);
        int[] tail = space.tails(plan);
        double longest = Arrays.stream(tail).max().orElse(0);
        double noise = longest * random.nextDouble(0.05, 0.6);
        double[] target = space.network.scenario().orders().stream()
                .mapToDouble(order -> (order.dates().hasDue()
                                ? order.dates().due()
                                : order.dates().release())
                        + longest * random.nextDouble())
                .toArray();
        plan.sequenceBy(task -> target[space.orderOf[task]] - tail[task] + noise * random.nextDouble());
    }

    /** Random alternatives and a few other modes. */
    public void varyModesAndAlternatives(Plan plan) {
        for (int change = space.multiMode.length / 5; change > 0; change--) {
            modes.change(plan, space.multiMode[random.nextInt(space.multiMode.length)]);
        }
        chooseAlternatives(plan);
    }

    private void chooseAlternatives(Plan plan) {
        for (int choice : space.openChoices) {
            plan.alternatives()[choice] =
                    random.nextInt(space.network.choices().get(choice).makers().size());
        }
        if (space.openChoices.length > 0 || !modes.compensate(plan, -1, 0, 4 * space.size)) {
            lane.simulation.repair(plan, random);
        }
    }
}
