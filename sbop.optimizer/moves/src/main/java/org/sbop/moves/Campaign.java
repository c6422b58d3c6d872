package org.sbop.moves;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Run;

/** The phases of a search with a fixed workforce. Each starts from the run's best plan, and goes on to a point of its progress. */
public final class Campaign {
    /** Evaluations for each order and lane, after which blueprints have little more to give. */
    private static final long DRAFTS_PER_ORDER = 1000;

    private static final long DRAFTS_FOR_ONE_ORDER = 60;

    /** The share of a first generation that keeps close to the drafted order of orders. */
    private static final double SKETCHED_FOUNDERS = 0.8;

    private final Run run;
    private final SplittableRandom random;
    private Space space;
    private Lanes lanes;
    private final Map<Lane, Drafter> drafters = new ConcurrentHashMap<>();

    public Campaign(Run run, SplittableRandom random) {
        this.run = run;
        this.random = random;
        space = new Space(run, run.best().plan().workforce());
        lanes = new Lanes(run, space, random.split());
    }

    /** The point that lies this share of the way from now to {@code until}. */
    public double part(double share, double until) {
        return run.progress() + share * (until - run.progress());
    }

    /** How often a lane can evaluate for each task until then, as far as the last phase tells. */
    public double evaluationsPerTask(double until) {
        return lanes.expectedEvaluations(until) / space.size;
    }

    /** Finds the rough shape: the order of orders, and how much to hurry each. */
    public void draft(double until) {
        Plan base = Starts.loose(run, adoptBest());
        int orders = run.network().orderCount();
        lanes.search(until, lanes.count() * (orders == 1 ? DRAFTS_FOR_ONE_ORDER : DRAFTS_PER_ORDER * orders), lane -> {
            Drafter drafter = new Drafter(lane, base);
            drafters.put(lane, drafter);
            return drafter;
        });
    }

    public void evolve(double until, long mostEvaluations) {
        List<Plan> seeds = List.of(Starts.loose(run, adoptBest()));
        lanes.search(until, mostEvaluations, lane -> {
            Sampler sampler = new Sampler(lane);
            Drafter drafter = drafters.get(lane);
            return new Evolution(lane, seeds, plan -> {
                if (drafter != null && run.network().orderCount() > 1 && lane.random.nextDouble() < SKETCHED_FOUNDERS) {
                    drafter.sketch(plan);
                    sampler.varyModesAndAlternatives(plan);
                } else {
                    sampler.around(plan);
                }
            });
        });
    }

    public void anneal(double until) {
        do {
            Plan best = adoptBest();
            Plan start = space.holds(best) ? best : Starts.placed(run, best);
            lanes.search(until, Long.MAX_VALUE, lane -> new Annealer(lane, start), this::outdated);
        } while (outdated() && !run.over() && run.progress() < until);
    }

    /** Whether another machine has found a better plan with another workforce. */
    private boolean outdated() {
        return !run.best().plan().workforce().equals(space.workforce);
    }

    private Plan adoptBest() {
        Plan best = run.best().plan();
        if (!best.workforce().equals(space.workforce)) {
            space = new Space(run, best.workforce());
            lanes = new Lanes(run, space, random.split());
        }
        return best;
    }
}
