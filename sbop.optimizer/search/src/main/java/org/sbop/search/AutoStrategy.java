package org.sbop.search;

import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Workforce;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.api.run.Situation;
import org.sbop.moves.LowerBound;
import org.sbop.moves.SearchPhases;

/**
 * The default strategy. It drafts and anneals, leaves the evolution to whichever bundle provides {@code genetic}, and
 * announces situations for any other method to answer. See docs/strategies.md.
 */
@Component(property = "name=auto")
public final class AutoStrategy implements Optimizer {
    private static final String GENETIC = "genetic";

    /** Up to so many tasks, a short search finds most of what searching can. */
    private static final int SMALL = 80;

    /** That short search, for each task or in seconds. */
    private static final double OPENING_EVALUATIONS = 500;

    private static final double OPENING_SECONDS = 0.5;

    /** With less, an opening would only cut the main search in two. */
    private static final double SECONDS_FOR_OPENING = 2.5;

    /** With fewer evaluations for each task, a population cannot converge, and one plan is improved instead. */
    private static final double ENOUGH_TO_EVOLVE = 20;

    /** With more, annealing alone would only repeat itself. */
    private static final double ENOUGH_FOR_BOTH = 2000;

    /** Of a phase, for those who answer a situation between its steps. */
    private static final double SHARE_FOR_HELP = 0.1;

    @Override
    public String description() {
        return "Combines drafts, a genetic search and annealing, and lets the other installed strategies help";
    }

    @Override
    public void optimize(Run run) {
        LowerBound.report(run);
        SplittableRandom random = new SplittableRandom(run.seed());
        if (isSmall(run.network()) && run.previous().isEmpty() && run.secondsLeft() > SECONDS_FOR_OPENING) {
            double opening = run.reproducible()
                    ? OPENING_EVALUATIONS * Math.max(1, run.network().size()) / Math.max(1, run.evaluationsLeft())
                    : OPENING_SECONDS / run.secondsLeft();
            run.consult(GENETIC, Math.min(0.1, opening));
            run.announce(Situation.STALLED, 0.2);
        }
        if (run.network().features().contains(Feature.WORKFORCE_CHANGES)) {
            changeWorkforce(run, random);
        } else {
            improve(run, random, 1);
        }
    }

    /** Of an article's makers only one runs, so they count as one. */
    private static boolean isSmall(Network network) {
        return network.size()
                        - network.choices().stream()
                                .mapToInt(choice -> choice.makers().size() - 1)
                                .sum()
                <= SMALL;
    }

    /** A better plan needs fewer people and shifts, and another workforce needs another plan, so the two take turns. */
    private static void changeWorkforce(Run run, SplittableRandom random) {
        improve(run, random, 0.3);
        if (run.announce(Situation.IDLE_CAPACITY, 0.45).isEmpty()) {
            run.announce(Situation.DUE_DATES_MISSED, 0.45);
            if (!run.over() && run.best().plan().workforce().equals(Workforce.UNCHANGED)) {
                run.note(
                        "No strategy such as 'workforce' offered to fit the workforce to the plan, so it stays as it is.");
            }
        }
        improve(run, random, 0.85);
        run.announce(Situation.IDLE_CAPACITY, 0.6);
        if (!run.over()) {
            new SearchPhases(run, random).anneal(1);
        }
    }

    private static void improve(Run run, SplittableRandom random, double until) {
        if (run.over()) {
            return;
        }
        SearchPhases phases = new SearchPhases(run, random);
        Score before = run.best().score();
        // A replanning stays near its previous plan, which drafts and crossovers would tear up.
        if (run.previous().isEmpty() || !before.feasible()) {
            phases.draft(phases.part(0.5, until));
            double evolution =
                    shareForEvolution(run, phases.evaluationsPerTask(until)) * SearchPhases.shareUntil(run, until);
            if (evolution > 0) {
                run.consult(GENETIC, evolution);
            }
        }
        double help = SHARE_FOR_HELP * SearchPhases.shareUntil(run, until);
        if (help > 0 && run.best().score().feasible() && run.best().score().beats(before)) {
            run.announce(Situation.BETTER_PLAN, help);
        }
        // Where the workforce can change, whoever fits it to the plan calls for help with the due dates.
        if (help > 0 && !run.network().features().contains(Feature.WORKFORCE_CHANGES)) {
            run.announce(Situation.DUE_DATES_MISSED, help);
        }
        phases.anneal(until);
    }

    private static double shareForEvolution(Run run, double evaluationsPerTask) {
        // Few moves change a makespan, so annealing has little to follow there.
        if (run.goal().basis() == Goal.Basis.MAKESPAN
                && (run.network().orderCount() == 1 || evaluationsPerTask > ENOUGH_TO_EVOLVE)) {
            return 0.98;
        }
        return evaluationsPerTask > ENOUGH_FOR_BOTH ? 0.4 : 0;
    }
}
