package org.sbop.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Score;

/**
 * Climbs through blueprints: first at random, then mostly by their traits, and more and more order by order. A climb stays
 * with the style that it began with, so several race each other.
 */
public final class Drafter implements Searcher {
    private static final int POLICIES = CrewPolicy.values().length;
    private static final int RANDOM_DRAWS = 15;

    /** After so many steps, traits are changed half as often as at first. */
    private static final double TRAIT_STEPS = 400;

    private static final int MOST_CLIMBS = 12;
    private static final int STEPS_PER_CLIMB = 400;
    private static final double ENTRIES_UNTIL = 0.2;
    private static final double RACE_UNTIL = 0.6;
    private static final Comparator<Climb> BY_SCORE = Comparator.comparing(climb -> climb.score);

    private static final class Climb {
        Blueprint blueprint;
        Score score = Score.HOPELESS;
        int steps;

        Climb(Blueprint blueprint) {
            this.blueprint = blueprint;
        }
    }

    private final Lane lane;
    private final SearchSpace space;
    private final SplittableRandom random;
    private final PlanBuilder builder;
    private final Plan plan;
    private final int orders;
    private final List<Climb> climbs = new ArrayList<>();
    private int entered = 1;

    public Drafter(Lane lane, Plan start) {
        this.lane = lane;
        space = lane.space;
        random = lane.random;
        orders = space.network.orderCount();
        plan = start.copy();
        if (space.budgets && space.hasModes()) {
            new ModeBalancer(lane).balance(plan, orders == 1 ? 1 : 0.5);
        }
        builder = new PlanBuilder(space, plan.copy());
        climbs.add(new Climb(draw()));
    }

    @Override
    public void step(double progress) {
        Climb climb = nextClimb(progress);
        Blueprint next = climb.steps++ < RANDOM_DRAWS ? draw() : vary(climb);
        builder.build(next, plan);
        Score found = lane.evaluate(plan);
        if (next.justified && found.beats(Score.HOPELESS)) {
            found = lane.justify(plan);
        }
        if (!climb.score.beats(found)) {
            climb.blueprint = next;
            climb.score = found;
        }
    }

    /** The climbs take turns, and the worse ones drop out one by one. */
    private Climb nextClimb(double progress) {
        int entrants = (int) Math.max(1, Math.min(MOST_CLIMBS, lane.expectedEvaluations / STEPS_PER_CLIMB));
        if (progress < ENTRIES_UNTIL && climbs.size() < entrants) {
            climbs.add(new Climb(draw()));
            entered = climbs.size();
        }
        double raced = (progress - ENTRIES_UNTIL) / (RACE_UNTIL - ENTRIES_UNTIL);
        if (climbs.size() > Math.max(1, Math.ceil(Math.pow(entered, 1 - raced) - 0.5))) {
            climbs.remove(Collections.max(climbs, BY_SCORE));
        }
        return Collections.min(climbs, Comparator.comparingInt(climb -> climb.steps));
    }

    /** Turns a plan into a placed one from a blueprint near the best. */
    public void sketch(Plan into) {
        builder.build(vary(Collections.min(climbs, BY_SCORE)), into);
        into.setMethod(Plan.Method.PLACEMENT);
    }

    private Blueprint draw() {
        Blueprint drawn = new Blueprint(orders, space.loads.skills);
        Arrays.setAll(
                drawn.traits,
                trait ->
                        trait != Blueprint.Trait.BY_PATH.ordinal() && random.nextInt(3) == 0 ? 0 : random.nextDouble());
        // Impatience is a quick cure for any flaw, so a climb that starts with it seldom finds the flaw.
        drawn.traits[Blueprint.Trait.IMPATIENCE.ordinal()] = 0;
        drawn.traits[Blueprint.Trait.HASTE.ordinal()] *= drawn.get(Blueprint.Trait.HASTE);
        Arrays.fill(
                drawn.policy, (byte) (space.policiesDiffer && random.nextInt(8) > 0 ? random.nextInt(1, POLICIES) : 0));
        drawn.dispatched = space.policiesDiffer && random.nextBoolean();
        return drawn;
    }

    private Blueprint vary(Climb climb) {
        Blueprint next = new Blueprint(climb.blueprint);
        do {
            if (random.nextDouble() < 0.1 + 0.8 * TRAIT_STEPS / (TRAIT_STEPS + climb.steps)) {
                varyStyle(next);
            } else {
                varyOrders(next);
            }
        } while (random.nextInt(3) == 0);
        return next;
    }

    private void varyStyle(Blueprint next) {
        int trait = random.nextInt(next.traits.length + (space.policiesDiffer ? 4 : 1));
        if (trait < next.traits.length) {
            next.traits[trait] = Math.max(
                    0, Math.min(1, next.traits[trait] + random.nextGaussian() * (random.nextBoolean() ? 0.1 : 0.35)));
            return;
        }
        switch (space.policiesDiffer ? random.nextInt(next.skillPolicy.length == 0 ? 3 : 10) : 0) {
            case 0 -> next.justified = !next.justified;
            case 1 -> next.dispatched = !next.dispatched;
            case 2 -> Arrays.fill(next.policy, (byte) random.nextInt(POLICIES));
            default ->
                next.skillPolicy[random.nextInt(next.skillPolicy.length)] =
                        (byte) (random.nextInt(POLICIES) == 0 ? -1 : random.nextInt(1, POLICIES));
        }
    }

    /** Changes one order, or a run of orders that follow each other. */
    private void varyOrders(Blueprint next) {
        double[] targets = builder.targets(next);
        int[] ranked = IntStream.range(0, orders)
                .boxed()
                .sorted(Comparator.comparingDouble(order -> targets[order]))
                .mapToInt(order -> order)
                .toArray();
        int count = random.nextBoolean() ? 1 : (int) Math.exp(random.nextDouble() * Math.log(2.0 * orders));
        int first = random.nextInt(1 - count, orders);
        IntStream chosen = Arrays.stream(ranked, Math.max(0, first), Math.min(orders, first + count));
        int kind = random.nextInt(9);
        if (kind < 3 && space.hasModes() && !space.budgets) {
            double step = random.nextGaussian() * 0.2;
            chosen.forEach(order -> next.haste[order] = Math.max(-1, Math.min(1, next.haste[order] + step)));
        } else if (kind >= 3 && kind < 5 && space.policiesDiffer) {
            byte policy = (byte) random.nextInt(POLICIES);
            chosen.forEach(order -> next.policy[order] = policy);
        } else {
            varyPriority(next, targets, ranked);
        }
    }

    private void varyPriority(Blueprint next, double[] targets, int[] ranked) {
        int rank = random.nextInt(orders);
        int order = ranked[rank];
        int other = ranked[
                Math.max(
                        0,
                        Math.min(
                                orders - 1,
                                rank + (int) Math.round(random.nextGaussian() * Math.max(2, Math.sqrt(orders)))))];
        next.delay[order] += targets[other] - targets[order];
        if (other != order && random.nextBoolean()) {
            next.delay[other] += targets[order] - targets[other];
        } else {
            next.delay[order] += random.nextGaussian() * builder.orderPath[order] * next.stretch() * 0.3;
        }
    }
}
