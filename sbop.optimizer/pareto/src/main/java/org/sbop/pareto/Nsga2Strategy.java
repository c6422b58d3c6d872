package org.sbop.pareto;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.moves.Annealer;
import org.sbop.moves.Drafter;
import org.sbop.moves.Lanes;
import org.sbop.moves.LowerBound;
import org.sbop.moves.SearchSpace;
import org.sbop.moves.StartingPlans;

/**
 * Searches for a Pareto front. Breeding alone spreads a small budget too thinly, so its founders come from annealing:
 * first for each objective alone, then for blends of them.
 */
@Component(property = "name=nsga2")
public final class Nsga2Strategy implements Optimizer {
    private static final double ENDS_SHARE = 0.5;

    /** Of what the ends leave. */
    private static final double BLENDS_SHARE = 0.5;

    /** Of the search for one end or blend. */
    private static final double DRAFTING_SHARE = 0.4;

    /** The weight of the other objectives in a blend that leans towards one. */
    private static final double LEAN = 0.1;

    @Override
    public String description() {
        return "Finds the Pareto front of several objectives by NSGA-II";
    }

    @Override
    public boolean findsFronts() {
        return true;
    }

    @Override
    public void optimize(Run run) {
        int points = Points.wanted(run);
        StartingPlans.noteFixedWorkforce(run);
        LowerBound.report(run);
        SplittableRandom random = new SplittableRandom(run.seed());
        Frontier frontier = new Frontier(run, points);
        int count = frontier.goals.size();
        int proven = 0;
        for (int goal = 0; goal < count && !run.over(); goal++) {
            Aim end = new Aim(run, frontier, weights(count, goal, 0));
            anneal(end, frontier.base, part(run, ENDS_SHARE, count - goal), DRAFTING_SHARE, random);
            proven += end.reached() ? 1 : 0;
        }
        if (proven == count && frontier.size() == 1) {
            return;
        }
        double until = run.progress() + BLENDS_SHARE * (1 - run.progress());
        for (int blend = 0; blend <= count && !run.over(); blend++) {
            Aim aim = new Aim(run, frontier, blend == 0 ? weights(count, 0, 1) : weights(count, count - blend, LEAN));
            anneal(aim, frontier.base, part(run, until, count + 1 - blend), blend == 0 ? DRAFTING_SHARE : 0, random);
        }
        if (!run.over()) {
            lanes(new Aim(run, frontier, weights(count, 0, 1)), random)
                    .search(1, Long.MAX_VALUE, lane -> new Island(lane, frontier));
        }
        frontier.takeArrivals();
    }

    /** The progress at the end of the first of so many equal parts. */
    private static double part(Run run, double until, int parts) {
        double now = run.progress();
        return now + (until - now) / parts;
    }

    private static double[] weights(int count, int main, double others) {
        return IntStream.range(0, count)
                .mapToDouble(goal -> goal == main ? 1 : others)
                .toArray();
    }

    private static void anneal(Aim aim, Plan base, double until, double drafting, SplittableRandom random) {
        LowerBound.report(aim);
        Lanes lanes = lanes(aim, random);
        double now = aim.progress();
        if (drafting > 0) {
            lanes.search(now + drafting * (until - now), Long.MAX_VALUE, lane -> new Drafter(lane, base));
        }
        Plan start = aim.best().plan();
        lanes.search(until, Long.MAX_VALUE, lane -> new Annealer(lane, start));
    }

    private static Lanes lanes(Aim aim, SplittableRandom random) {
        return new Lanes(aim, new SearchSpace(aim, aim.best().plan().workforce()), random.split());
    }
}
