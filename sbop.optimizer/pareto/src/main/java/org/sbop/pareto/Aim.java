package org.sbop.pareto;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.rule.Named;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.ForwardingRun;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.api.run.Situation;

/**
 * A run as a search for one blend of its objectives sees it: the same budget, with a best plan and a bound of its own.
 * Each better plan also goes to the front.
 */
final class Aim extends ForwardingRun {
    private static final double TOLERANCE = 1e-9;

    private final Frontier frontier;
    private final Blend goal;
    private volatile Candidate best;
    private volatile double bound = Double.NEGATIVE_INFINITY;

    Aim(Run whole, Frontier frontier, double[] weights) {
        super(whole);
        this.frontier = frontier;
        Blend blend = new Blend(frontier.goals, weights, frontier.scales());
        goal = blend;
        best = frontier.founders().stream()
                .map(founder -> new Candidate(founder.genome().plan(), blend.score(founder)))
                .min(Comparator.comparing(Candidate::score))
                .orElseThrow();
    }

    /** Whether the best plan has reached the bound. */
    boolean reached() {
        Score score = best.score();
        return score.feasible() && score.value() - bound <= TOLERANCE * Math.max(1, Math.abs(score.value()));
    }

    @Override
    public boolean offer(Plan plan, Score score) {
        if (!score.beats(best.score())) {
            return false;
        }
        best = new Candidate(plan.copy(), score);
        frontier.add(best.plan());
        return true;
    }

    @Override
    public Candidate best() {
        return best;
    }

    @Override
    public Goal goal() {
        return goal;
    }

    @Override
    public void bound(double value) {
        bound = Math.max(bound, value);
    }

    @Override
    public boolean over() {
        return whole.over() || reached();
    }

    @Override
    public void endCycle(Map<String, Double> measures) {
        frontier.takeArrivals();
        whole.endCycle(Map.of("points", (double) frontier.size()));
    }

    /** Another strategy would search for the run's first objective, and not for this blend. */
    @Override
    public boolean consult(String strategy, double share) {
        return false;
    }

    @Override
    public List<String> announce(Situation situation, double share) {
        return List.of();
    }

    @Override
    public boolean callForHelp(List<String> lateOrders, double share) {
        return false;
    }

    @Override
    public List<Named<Goal>> goals() {
        return List.of(new Named<>(objective(), goal));
    }

    @Override
    public String objective() {
        return "blend";
    }

    @Override
    public void offerFront(List<Plan> plans) {
        plans.forEach(frontier::add);
    }

    @Override
    public boolean consulted() {
        return true;
    }
}
