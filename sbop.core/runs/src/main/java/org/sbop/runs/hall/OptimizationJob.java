package org.sbop.runs.hall;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Peers;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Request;
import org.sbop.api.run.Score;
import org.sbop.runs.effort.Attained;
import org.sbop.runs.effort.Budget;
import org.sbop.runs.effort.SupervisedSearch;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.request.StableGoal;
import org.sbop.runs.result.Front;
import org.sbop.runs.result.LateOrders;
import org.sbop.runs.result.Results;
import org.sbop.runs.result.WorkforceReview;

/** One optimization of a hall, from its seeds to a verified result. */
public final class OptimizationJob extends SupervisedSearch<Result> implements Optimization {
    /** In a large hall one batch of evaluations takes long; the seeds show how long. */
    private static final double GRACE_PER_SEEDING_SECOND = 20;

    private final PreparedRequest setup;
    private final Named<Optimizer> strategy;
    private final Budget budget;
    private final Seeding seeding;
    private final ActiveRun run;
    private volatile double graceSeconds = Double.POSITIVE_INFINITY;

    public OptimizationJob(PreparedRequest setup, Named<Optimizer> strategy, ActiveRun run) {
        super(run);
        this.setup = setup;
        this.strategy = strategy;
        this.run = run;
        budget = run.budget;
        seeding = new Seeding(setup);
    }

    @Override
    public Optional<Result> interim() {
        return run.workable().map(best -> {
            List<Front.Member> front = front(run.front(), best);
            Plan plan =
                    front.isEmpty() ? best.plan().copy() : front.get(0).review().plan();
            return Results.of(setup, setup.openSimulation().run(plan), null, run.notes())
                    .withFront(front.stream().map(Front.Member::point).toList());
        });
    }

    @Override
    public void search() {
        double before = budget.seconds();
        boolean open = seeding.seed(run);
        graceSeconds = GRACE_SECONDS + GRACE_PER_SEEDING_SECOND * (budget.seconds() - before);
        if (open && !run.over()) {
            Peers peers = setup.services.peers;
            if (peers != null) {
                run.share(() -> peers.share(named(), setup.network, new HallIsland(run, setup)));
            }
            blamingStrategy(() -> run.search(strategy.service()));
        }
    }

    /** A worker with other bundles might choose other defaults. */
    private Request named() {
        return setup.request.toBuilder()
                .strategy(strategy.name())
                .objectives(setup.goals.stream().map(Named::name).toList())
                .build();
    }

    @Override
    public double graceSeconds() {
        return graceSeconds;
    }

    @Override
    public Search.Stop stopOf(Result result) {
        return Objects.requireNonNull(result.search()).stop();
    }

    @Override
    public Result finish(@Nullable Throwable thrown) throws Throwable {
        if (thrown != null
                && !(thrown instanceof PluginException && run.workable().isPresent())) {
            throw thrown;
        }
        Candidate best =
                run.leader().orElseThrow(() -> new NoScheduleException("The run was cancelled before it had a plan."));
        Outcome outcome = setup.openSimulation().run(best.plan().copy());
        if (!Results.workable(outcome)) {
            if (best.score().feasible()) {
                throw new PluginException(
                        "The strategy '" + strategy.name() + "' offered a plan as workable that is not."
                                + outcome.problem().map(fault -> " " + fault).orElse(""),
                        null);
            }
            throw Results.noSchedule(
                    "No schedule that can be worked was found in " + budget.evaluations() + " evaluations.",
                    outcome,
                    setup);
        }
        List<Front.Member> front = front(
                Stream.concat(run.front().stream(), run.arrived.take().stream()).toList(), best);
        WorkforceReview review = front.isEmpty()
                ? new WorkforceReview(setup, best.plan(), thrown == null)
                : front.get(0).review();
        Plan plan = review.plan();
        if (!front.isEmpty() || !plan.workforce().equals(best.plan().workforce())) {
            outcome = setup.openSimulation().run(plan);
        }
        LateOrders.explain(setup, outcome).forEach(run::note);
        for (String key : setup.parameters.unasked()) {
            run.note("The setting '" + key + "' had no effect: neither the strategy '" + strategy.name()
                    + "' nor the objective asked for it.");
        }
        Score score = best.score();
        if (thrown == null) {
            score = Score.of(setup.goal, outcome);
            if (setup.goal instanceof StableGoal stable) {
                stable.explain(setup.objective, outcome).ifPresent(run::note);
            }
        } else {
            // The objective may be what failed, so it is not asked again.
            run.note(thrown.getMessage() + " The run ended there, with its best plan so far.");
        }
        if (score.value() == Double.POSITIVE_INFINITY) {
            throw new NoScheduleException("The objective '" + setup.objective + "' rates every plan that was found in "
                    + budget.evaluations() + " evaluations as infinitely bad.");
        }
        boolean replicate = !cancelled() || setup.riskAnalyzer == null;
        if (!replicate) {
            run.note("The run was cancelled, so the replications were left out.");
        }
        Search search = run.contributions.addTo(run.summary(Attained.of(score), thrown != null));
        Result verified = Results.of(setup, outcome, search, run.notes());
        return (replicate ? withRisk(verified, plan) : verified)
                .withAdvice(review.advice())
                .withFront(front.stream().map(Front.Member::point).toList());
    }

    private List<Front.Member> front(List<Plan> offered, Candidate best) {
        try {
            return Front.of(setup, offered, best);
        } catch (PluginException e) {
            run.note("There is no front. " + e.getMessage());
            return List.of();
        }
    }

    /** The plan took the whole budget to find, so no failure in its replications may lose it. */
    private Result withRisk(Result verified, Plan plan) {
        try {
            return Results.withRisk(setup, verified, plan);
        } catch (NoScheduleException e) {
            return verified.withNote(String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError | AssertionError e) {
            return verified.withNote("The replications failed, so there are no risk figures: " + e);
        }
    }
}
