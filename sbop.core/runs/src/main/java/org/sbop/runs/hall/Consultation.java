package org.sbop.runs.hall;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.ForwardingRun;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.api.run.Situation;
import org.sbop.runs.effort.Budget;

/** A part of a run, as a consulted strategy sees it: the same best plan and events, with a budget of its own. */
final class Consultation extends ForwardingRun {
    private final ActiveRun root;
    private final Budget budget;
    private final Participant helper;
    private final long seed;
    private final BooleanSupplier present;
    private final Plan start;
    private final long firstEvaluation;
    private final double firstSecond;
    private final long evaluations;
    private final double seconds;

    Consultation(Run whole, ActiveRun root, Participant helper, double share, long seed, BooleanSupplier present) {
        super(whole);
        this.root = root;
        this.helper = helper;
        budget = root.budget;
        this.seed = seed;
        this.present = present;
        start = whole.best().plan();
        firstEvaluation = budget.evaluations();
        firstSecond = budget.seconds();
        evaluations = budget.counted() ? Math.max(1, (long) (share * whole.evaluationsLeft())) : Long.MAX_VALUE;
        seconds = budget.counted() ? whole.secondsLeft() : share * whole.secondsLeft();
    }

    @Override
    public boolean over() {
        return whole.over() || evaluationsLeft() == 0 || secondsLeft() == 0 || !present.getAsBoolean();
    }

    @Override
    public double progress() {
        double left =
                budget.counted() ? (double) evaluationsLeft() / evaluations : seconds > 0 ? secondsLeft() / seconds : 0;
        return 1 - left;
    }

    @Override
    public long evaluationsLeft() {
        return budget.counted() ? Math.max(0, evaluations - (budget.evaluations() - firstEvaluation)) : evaluations;
    }

    @Override
    public double secondsLeft() {
        return Math.max(0, seconds - (budget.seconds() - firstSecond));
    }

    @Override
    public List<Plan> seeds() {
        return Stream.concat(Stream.of(start.copy()), whole.seeds().stream()).toList();
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public boolean consult(String strategy, double share) {
        return root.cooperation.consult(this, helper, strategy, share);
    }

    @Override
    public boolean offer(Plan plan, Score score) {
        return root.offer(plan, score, helper);
    }

    @Override
    public List<String> announce(Situation situation, double share) {
        return root.cooperation.announce(this, helper, situation, share);
    }

    @Override
    public boolean callForHelp(List<String> lateOrders, double share) {
        return root.cooperation.callForHelp(this, helper, lateOrders, share);
    }

    @Override
    public boolean consulted() {
        return true;
    }
}
