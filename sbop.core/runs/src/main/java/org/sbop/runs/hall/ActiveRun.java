package org.sbop.runs.hall;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.rule.Named;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Request;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.api.run.Situation;
import org.sbop.api.run.Topics;
import org.sbop.runs.effort.Arrivals;
import org.sbop.runs.effort.Attained;
import org.sbop.runs.effort.Budget;
import org.sbop.runs.effort.SearchEffort;
import org.sbop.runs.request.PreparedRequest;

/** One optimization of a hall as its strategy sees it. */
public final class ActiveRun extends SearchEffort implements Run {
    private final PreparedRequest setup;
    final Cooperation cooperation;
    final Contributions contributions;
    private final Participant lead;
    private final List<Plan> seeds = new CopyOnWriteArrayList<>();
    final Arrivals<Plan> arrived = new Arrivals<>();
    private final Queue<Simulation> idle = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Candidate best;
    private List<Plan> front = List.of();

    public ActiveRun(String strategy, PreparedRequest setup, Budget budget) {
        super(terms(strategy, setup), budget, setup.services.listeners);
        this.setup = setup;
        cooperation = new Cooperation(this, setup.services.strategies);
        contributions = new Contributions(budget, setup.goal.latenessWeight() > 0);
        lead = new Participant(strategy, "", null);
    }

    private static Terms terms(String strategy, PreparedRequest setup) {
        Request request = setup.request;
        return new Terms(
                strategy,
                setup.objective,
                false,
                setup.goals.size() == 1,
                request.target(),
                request.seed(),
                request.threads(),
                setup.parameters);
    }

    @Override
    public Optional<Attained> attained() {
        return workable().map(candidate -> Attained.of(candidate.score()));
    }

    @Override
    public Network network() {
        return setup.network;
    }

    @Override
    public Goal goal() {
        return setup.goal;
    }

    @Override
    public List<Named<Goal>> goals() {
        return setup.goals;
    }

    @Override
    public synchronized void offerFront(List<Plan> plans) {
        if (plans.stream().anyMatch(plan -> !plan.network().equals(setup.network))) {
            throw new IllegalArgumentException("it offered a plan for another network");
        }
        if (!closed()) {
            front = List.copyOf(plans);
        }
    }

    synchronized List<Plan> front() {
        return front;
    }

    @Override
    public List<Plan> arrivals() {
        collectIfOver();
        return arrived.take();
    }

    @Override
    public Optional<Schedule> previous() {
        return setup.request.previous();
    }

    @Override
    public List<Plan> seeds() {
        return seeds.stream().map(Plan::copy).toList();
    }

    @Override
    public Simulation openSimulation() {
        return setup.openSimulation();
    }

    @Override
    public boolean offer(Plan plan, Score score) {
        return offer(plan, score, lead);
    }

    /** @param finder null for a seed, which nobody gets credit for */
    boolean offer(Plan plan, Score score, @Nullable Participant finder) {
        if (Double.isNaN(score.value()) || Double.isNaN(score.violation()) || Double.isNaN(score.tieBreak())) {
            throw new IllegalArgumentException("it offered a plan whose score is NaN");
        }
        if (!plan.network().equals(setup.network)) {
            throw new IllegalArgumentException("it offered a plan for another network");
        }
        Score levelled = withLevels(plan, score);
        return improves(levelled) && keep(new Candidate(plan.copy(), levelled), finder);
    }

    /** A strategy that builds its scores by hand may leave the levels out. */
    private Score withLevels(Plan plan, Score score) {
        if (score.levels() != null || setup.goal.latenessWeight() == 0 || !score.beats(Score.HOPELESS)) {
            return score;
        }
        Simulation simulation = Objects.requireNonNullElseGet(idle.poll(), this::openSimulation);
        Score levelled = Score.of(setup.goal, simulation.run(plan));
        idle.add(simulation);
        return levelled;
    }

    private boolean improves(Score score) {
        Candidate known = best;
        return known == null || score.beats(known.score());
    }

    private synchronized boolean keep(Candidate candidate, @Nullable Participant finder) {
        if (closed() || !improves(candidate.score())) {
            return false;
        }
        Candidate before = best;
        best = candidate;
        if (candidate.score().feasible()) {
            if (finder != null && before != null) {
                contributions.credit(finder, before.score(), candidate.score());
            }
            improved(Map.of(Topics.CANDIDATE, candidate));
        }
        return true;
    }

    @Override
    public Candidate best() {
        return Objects.requireNonNull(best, "no plan has been offered");
    }

    @Override
    public boolean consult(String strategy, double share) {
        return cooperation.consult(this, lead, strategy, share);
    }

    @Override
    public boolean consulted() {
        return false;
    }

    @Override
    public List<String> announce(Situation situation, double share) {
        return cooperation.announce(this, lead, situation, share);
    }

    @Override
    public boolean callForHelp(List<String> lateOrders, double share) {
        return cooperation.callForHelp(this, lead, lateOrders, share);
    }

    /** Counts and offers a plan that the strategy may start from. */
    void addSeed(Plan plan, Score score) {
        seeds.add(plan);
        offer(plan, score, null);
        spend(1);
    }

    /** Gives the budget to the run's own strategy. */
    void search(Optimizer strategy) {
        contributions.handTo(lead);
        strategy.optimize(this);
    }

    Optional<Candidate> leader() {
        return Optional.ofNullable(best);
    }

    Optional<Candidate> workable() {
        return leader().filter(candidate -> candidate.score().feasible());
    }
}
