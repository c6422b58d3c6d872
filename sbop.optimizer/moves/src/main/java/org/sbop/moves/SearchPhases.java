package org.sbop.moves;

import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Run;

/** The phases of a search with a fixed workforce. Each starts from the run's best plan, and goes on to a point of its progress. */
public final class SearchPhases {
    /** Evaluations for each order and lane, after which blueprints have little more to give. */
    private static final long DRAFTS_PER_ORDER = 1000;

    private static final long DRAFTS_FOR_ONE_ORDER = 60;

    private final Run run;
    private final SplittableRandom random;
    private SearchSpace space;
    private Lanes lanes;
    private final Map<Lane, Drafter> drafters = new ConcurrentHashMap<>();

    public SearchPhases(Run run, SplittableRandom random) {
        this.run = run;
        this.random = random;
        space = new SearchSpace(run, run.best().plan().workforce());
        lanes = new Lanes(run, space, random.split());
    }

    /** The point that lies this share of the way from now to {@code until}. */
    public double part(double share, double until) {
        return run.progress() + share * (until - run.progress());
    }

    /** The share of the run's remaining budget that lies before a point of its progress; 0 once that has passed. */
    public static double shareUntil(Run run, double until) {
        double now = run.progress();
        return now < until ? Math.min(1, (until - now) / (1 - now)) : 0;
    }

    /** How often a lane can evaluate for each task until then, as far as the last phase tells. */
    public double evaluationsPerTask(double until) {
        return lanes.expectedEvaluations(until) / space.size;
    }

    /** Finds the rough shape: the order of orders, and how much to hurry each. */
    public void draft(double until) {
        Plan base = StartingPlans.loose(run, adoptBest());
        int orders = run.network().orderCount();
        lanes.search(until, lanes.count() * (orders == 1 ? DRAFTS_FOR_ONE_ORDER : DRAFTS_PER_ORDER * orders), lane -> {
            Drafter drafter = new Drafter(lane, base);
            drafters.put(lane, drafter);
            return drafter;
        });
    }

    /** The drafts of a lane, if it has made any. */
    public Optional<Drafter> drafter(Lane lane) {
        return Optional.ofNullable(drafters.get(lane));
    }

    /** Searches by a method of the caller's, which gets a lane and the best plan without its fixed times and crews. */
    public void search(double until, BiFunction<Lane, Plan, Searcher> method) {
        Plan start = StartingPlans.loose(run, adoptBest());
        Announcer announcer = new Announcer(run, until, false);
        lanes.search(until, Long.MAX_VALUE, lane -> method.apply(lane, start), () -> {
            announcer.afterRound();
            return false;
        });
    }

    public void anneal(double until) {
        Announcer announcer = new Announcer(run, until, true);
        do {
            Plan best = adoptBest();
            Plan start = space.holds(best) ? best : StartingPlans.placed(run, best);
            lanes.search(until, Long.MAX_VALUE, lane -> new Annealer(lane, start), () -> {
                announcer.afterRound();
                return outdated();
            });
        } while (outdated() && !run.over() && run.progress() < until);
    }

    /** Whether a helper or another machine has found a better plan with another workforce. */
    private boolean outdated() {
        return !run.best().plan().workforce().equals(space.workforce);
    }

    private Plan adoptBest() {
        Plan best = run.best().plan();
        if (!best.workforce().equals(space.workforce)) {
            space = new SearchSpace(run, best.workforce());
            lanes = new Lanes(run, space, random.split());
        }
        return best;
    }
}
