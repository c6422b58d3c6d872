package org.sbop.search;

import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.moves.Campaign;
import org.sbop.moves.LowerBound;

/** The default strategy: it shares the budget among methods by the scenario's structure and size. See docs/strategies.md. */
@Component(property = "name=auto")
public final class AutoStrategy implements Optimizer {
    /** Up to so many tasks, an exact solver has a fair chance of a proof. */
    private static final int SMALL = 80;

    /** With fewer evaluations for each task, a population cannot converge, and one plan is improved instead. */
    private static final double ENOUGH_TO_EVOLVE = 20;

    /** With more, annealing alone would only repeat itself. */
    private static final double ENOUGH_FOR_BOTH = 2000;

    /** Starting the solver takes about half a second. */
    private static final double SECONDS_FOR_SOLVER = 2.5;

    @Override
    public String description() {
        return "Combines drafts, a genetic search, annealing, exact solving and workforce changes to suit the scenario";
    }

    @Override
    public void optimize(Run run) {
        LowerBound.report(run);
        SplittableRandom random = new SplittableRandom(run.seed());
        if (isSmall(run.network()) && run.previous().isEmpty() && run.secondsLeft() > SECONDS_FOR_SOLVER) {
            new Campaign(run, random).evolve(0.1, 500L * run.network().size());
            run.consult("exact", 0.2);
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
        if (!run.consult("workforce", 0.45) && !run.over()) {
            run.note("The strategy 'workforce' was not available for this scenario, so the workforce stays as it is.");
        }
        improve(run, random, 0.85);
        run.consult("workforce", 0.6);
        if (!run.over()) {
            new Campaign(run, random).anneal(1);
        }
    }

    private static void improve(Run run, SplittableRandom random, double until) {
        if (run.over()) {
            return;
        }
        Campaign campaign = new Campaign(run, random);
        // A replanning stays near its previous plan, which drafts and crossovers would tear up.
        if (run.previous().isEmpty() || !run.best().score().feasible()) {
            campaign.draft(campaign.part(0.5, until));
            double evaluations = campaign.evaluationsPerTask(until);
            // Few moves change a makespan, so annealing has little to follow there.
            if (run.goal().basis() == Goal.Basis.MAKESPAN
                    && (run.network().orderCount() == 1 || evaluations > ENOUGH_TO_EVOLVE)) {
                campaign.evolve(campaign.part(0.98, until), Long.MAX_VALUE);
            } else if (evaluations > ENOUGH_FOR_BOTH) {
                campaign.evolve(campaign.part(0.4, until), Long.MAX_VALUE);
            }
        }
        campaign.anneal(until);
    }
}
