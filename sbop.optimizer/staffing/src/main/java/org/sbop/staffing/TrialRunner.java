package org.sbop.staffing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Network;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.CostModel;
import org.sbop.api.run.Run;

/**
 * Where a strategy tries plans. It runs experiments in batches, counts them against the budget and offers their plans
 * in a fixed order, so the result does not depend on the threads. Once the run is over, it unwinds the strategy.
 */
public final class TrialRunner {
    /** The objective that puts due dates first and TC(x) second. */
    public static final String ON_TIME_COST = "on-time-cost";

    private static final int REPRODUCIBLE_WIDTH = 2;
    private static final int WIDEST = 8;

    private final Run run;
    private final @Nullable CostModel costModel;
    private final Comparator<Trial> order;
    private final SplittableRandom random;
    private final Deque<Simulation> idle = new ConcurrentLinkedDeque<>();
    private final Map<Workforce, ModeTable> modeTables = new ConcurrentHashMap<>();
    private final boolean offersAtOnce;
    private @Nullable Trial best;
    private long evaluations;

    private TrialRunner(Run run, @Nullable CostModel costModel, boolean offersAtOnce) {
        this.run = run;
        this.costModel = costModel;
        this.offersAtOnce = offersAtOnce;
        random = new SplittableRandom(run.seed());
        Comparator<Trial> first = costModel == null
                ? Comparator.comparing(Trial::score)
                : Comparator.<Trial>comparingDouble(trial -> trial.score().violation())
                        .thenComparingLong(Trial::lateness)
                        .thenComparingDouble(Trial::cost);
        order = first.thenComparingLong(
                trial -> WorkforceEdits.extras(run.network().scenario(), trial.workforce()));
    }

    /** For a strategy that leaves the workforce alone. */
    public static TrialRunner forFixedWorkforce(Run run) {
        return new TrialRunner(run, null, true);
    }

    /**
     * Judges by the run's goal. One that puts no price on the workforce is offered plans only by {@link #publish}, or
     * the run would settle for additions that were about to be taken back.
     */
    public static TrialRunner byGoal(Run run) {
        return new TrialRunner(run, null, pricesWorkforce(run));
    }

    /** Judges by lateness and then by TC(x), whatever the run's goal; otherwise as {@link #byGoal}. */
    public static TrialRunner dueDatesFirst(Run run, CostModel costModel) {
        return new TrialRunner(run, costModel, pricesWorkforce(run));
    }

    public static boolean pricesWorkforce(Run run) {
        // A replanning's goal hides the objective's basis.
        return run.goal().basis() == Goal.Basis.COST
                || (run.previous().isPresent() && Set.of("cost", ON_TIME_COST).contains(run.objective()));
    }

    /** Runs a strategy until it ends or the budget does, and offers its best plan however it ends. */
    public void work(Runnable strategy) {
        try {
            strategy.run();
        } catch (BudgetSpent e) {
            // The usual end of a search.
        } finally {
            publish();
        }
    }

    public Run run() {
        return run;
    }

    public Network network() {
        return run.network();
    }

    /** How many experiments a batch of a local search should have. */
    public int width() {
        return run.reproducible() ? REPRODUCIBLE_WIDTH : Math.min(WIDEST, run.threads());
    }

    public long evaluations() {
        return evaluations;
    }

    /** At most so many evaluations, and at most a quarter of those left, so that one search cannot use up a small budget. */
    public long within(long most) {
        double spent = Math.max(1e-9, run.progress());
        double left = run.reproducible() ? (double) run.evaluationsLeft() : evaluations * (1 - spent) / spent;
        return Math.max(1, Math.min(most, (long) (left / 4)));
    }

    public boolean better(Trial one, Trial other) {
        return order.compare(one, other) < 0;
    }

    /** The first, unless the second is better. */
    public Trial betterOf(Trial incumbent, Trial challenger) {
        return better(challenger, incumbent) ? challenger : incumbent;
    }

    public Trial bestOf(List<Trial> trials) {
        return trials.stream().reduce(this::betterOf).orElseThrow();
    }

    /** The best of all trials so far. */
    public Trial best() {
        return Objects.requireNonNull(best, "nothing has been tried");
    }

    public Trial evaluate(Plan plan) {
        return tryAll(List.of(plan), 2, Experiment::run).get(0);
    }

    /** The same trial with its schedule; it must be complete. */
    public Trial withSchedule(Trial trial) {
        return trial.hasSchedule()
                ? trial
                : tryAll(List.of(trial.plan()), 2, Experiment::runWithSchedule).get(0);
    }

    /**
     * Makes one experiment for each subject, and gives the best trial of each.
     *
     * @param most evaluations for each; an experiment that wants more ends there
     */
    public <T> List<Trial> tryAll(List<T> subjects, int most, BiConsumer<Experiment, T> work) {
        List<Trial> trials = new ArrayList<>();
        while (trials.size() < subjects.size()) {
            if (run.over()) {
                throw new BudgetSpent();
            }
            long allowance = Math.min(most, run.evaluationsLeft());
            int count = (int) Math.min(subjects.size() - trials.size(), run.evaluationsLeft() / allowance);
            List<T> batch = subjects.subList(trials.size(), trials.size() + count);
            List<Experiment> experiments = conduct(batch, allowance, work);
            experiments.forEach(this::account);
            experiments.forEach(experiment -> trials.add(experiment.best().orElseThrow(BudgetSpent::new)));
        }
        return trials;
    }

    private <T> List<Experiment> conduct(List<T> batch, long allowance, BiConsumer<Experiment, T> work) {
        List<SplittableRandom> randoms =
                batch.stream().map(subject -> random.split()).toList();
        Experiment[] experiments = new Experiment[batch.size()];
        run.parallel(experiments.length, index -> {
            Simulation simulation = borrow();
            experiments[index] = new Experiment(this, simulation, randoms.get(index), allowance);
            try {
                work.accept(experiments[index], batch.get(index));
            } catch (BudgetSpent e) {
                // Its best trial so far stands.
            }
            idle.push(simulation);
        });
        return List.of(experiments);
    }

    private Simulation borrow() {
        return Objects.requireNonNullElseGet(idle.poll(), run::openSimulation);
    }

    private void account(Experiment experiment) {
        experiment.best().ifPresent(trial -> best = best == null ? trial : betterOf(best, trial));
        if (offersAtOnce) {
            experiment.bestByGoal().ifPresent(this::offer);
        }
        evaluations += experiment.used();
        run.spend(experiment.used());
    }

    private void offer(Trial trial) {
        if (trial.score().beats(run.best().score())) {
            run.offer(trial.plan(), trial.score());
        }
    }

    /** Offers the best trial so far. */
    public void publish() {
        if (best != null) {
            offer(best);
        }
    }

    public void endCycle(Trial trial) {
        run.endCycle(trial.measures());
    }

    /** Says that the run's best plan is late, and gives that plan if an answer has improved it. */
    public Optional<Trial> callForHelp(double share) {
        publish();
        List<String> late = evaluate(run.best().plan().copy()).lateOrders();
        return !late.isEmpty() && run.callForHelp(late, share)
                ? Optional.of(evaluate(run.best().plan().copy()))
                : Optional.empty();
    }

    public ModeTable modes(Workforce workforce) {
        Simulation simulation = borrow();
        ModeTable table = modes(workforce, simulation);
        idle.push(simulation);
        return table;
    }

    /** Workforces that differ only in their spans share a table. */
    ModeTable modes(Workforce workforce, Simulation simulation) {
        Map<String, List<Span>> opened = new HashMap<>();
        workforce.opened().keySet().forEach(calendar -> opened.put(calendar, List.of(new Span(0, Time.HORIZON))));
        return modeTables.computeIfAbsent(
                new Workforce(workforce.counts(), opened, Map.of()), key -> new ModeTable(network(), simulation, key));
    }

    double cost(Outcome outcome) {
        return costModel == null || !outcome.complete()
                ? 0
                : costModel.figures(network(), outcome).cost().total();
    }
}
