package org.sbop.api.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.rule.Named;

/**
 * Passes every call on to another run. Extend it to hand a search a run with another goal or budget: unlike an
 * implementation of {@link Run}, that keeps working when a release adds methods.
 */
@ConsumerType
public abstract class ForwardingRun implements Run {
    /** The run that calls go to. */
    protected final Run whole;

    /** Forwards to this run. */
    protected ForwardingRun(Run whole) {
        this.whole = whole;
    }

    @Override
    public String id() {
        return whole.id();
    }

    @Override
    public String objective() {
        return whole.objective();
    }

    @Override
    public long seed() {
        return whole.seed();
    }

    @Override
    public int threads() {
        return whole.threads();
    }

    @Override
    public Map<String, String> parameters() {
        return whole.parameters();
    }

    @Override
    public boolean reproducible() {
        return whole.reproducible();
    }

    @Override
    public boolean over() {
        return whole.over();
    }

    @Override
    public double progress() {
        return whole.progress();
    }

    @Override
    public long evaluationsLeft() {
        return whole.evaluationsLeft();
    }

    @Override
    public double secondsLeft() {
        return whole.secondsLeft();
    }

    @Override
    public void spend(long evaluations) {
        whole.spend(evaluations);
    }

    @Override
    public void bound(double value) {
        whole.bound(value);
    }

    @Override
    public void endCycle(Map<String, Double> measures) {
        whole.endCycle(measures);
    }

    @Override
    public void note(String sentence) {
        whole.note(sentence);
    }

    @Override
    public void parallel(int count, IntConsumer work) {
        whole.parallel(count, work);
    }

    @Override
    public Network network() {
        return whole.network();
    }

    @Override
    public Goal goal() {
        return whole.goal();
    }

    @Override
    public List<Named<Goal>> goals() {
        return whole.goals();
    }

    @Override
    public void offerFront(List<Plan> plans) {
        whole.offerFront(plans);
    }

    @Override
    public Optional<Schedule> previous() {
        return whole.previous();
    }

    @Override
    public List<Plan> seeds() {
        return whole.seeds();
    }

    @Override
    public Simulation openSimulation() {
        return whole.openSimulation();
    }

    @Override
    public boolean offer(Plan plan, Score score) {
        return whole.offer(plan, score);
    }

    @Override
    public Candidate best() {
        return whole.best();
    }

    @Override
    public boolean consult(String strategy, double share) {
        return whole.consult(strategy, share);
    }

    @Override
    public boolean consulted() {
        return whole.consulted();
    }

    @Override
    public List<String> announce(Situation situation, double share) {
        return whole.announce(situation, share);
    }

    @Override
    public boolean callForHelp(List<String> lateOrders, double share) {
        return whole.callForHelp(lateOrders, share);
    }

    @Override
    public List<Plan> arrivals() {
        return whole.arrivals();
    }
}
