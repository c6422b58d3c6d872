package org.sbop.metamorphosis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Explainer;
import org.sbop.staffing.Drafts;
import org.sbop.staffing.LocalSearch;
import org.sbop.staffing.TakeBack;
import org.sbop.staffing.Trial;
import org.sbop.staffing.TrialRunner;
import org.sbop.staffing.Usage;
import org.sbop.staffing.WorkforceEdits;

/** One run of the metamorphosis: climbs the rungs until the due dates hold, then takes back what it can. */
final class Escalation {
    private static final int EVALUATIONS_BEFORE_ANY_CHANGE = 300;
    private static final int EVALUATIONS_AFTER_A_CHANGE = 100;
    private static final int EVALUATIONS_FOR_A_REMEDY = 4;
    /** A remedy must remove this share of the lateness; less is the noise of rescheduling. */
    private static final double WORTH_IT = 0.03;
    /** The share of the budget after which the search hurries up the rungs, so that time is left to take back. */
    private static final double HURRY_FROM = 0.5;

    private final TrialRunner runner;
    private final Explainer explainer;
    private final LocalSearch localSearch;

    Escalation(TrialRunner runner, Explainer explainer) {
        this.runner = runner;
        this.explainer = explainer;
        localSearch = new LocalSearch(runner);
    }

    void run() {
        Trial current = Drafts.opening(runner);
        WorkforceEdits edits = new WorkforceEdits(current);
        runner.endCycle(current);
        current = localSearch.meetDueDates(current, runner.within(EVALUATIONS_BEFORE_ANY_CHANGE));
        if (!current.score().feasible()) {
            Workforce largest = edits.largest(current.workforce(), edits.book().horizon());
            current = runner.betterOf(current, Drafts.best(runner, current, largest));
        }
        for (Rung rung : Rung.values()) {
            current = climb(current, rung, edits);
        }
        for (boolean gained = true; gained && current.complete(); ) {
            Trial before = current;
            current = new TakeBack(runner, edits).all(localSearch.meetDueDates(current, runner.within(Long.MAX_VALUE)));
            runner.endCycle(current);
            gained = current.lateness() < before.lateness()
                    || !current.workforce().equals(before.workforce());
            if (gained && !runner.run().consulted()) {
                current = localSearch.improve(current, 0, runner.within(EVALUATIONS_BEFORE_ANY_CHANGE));
            }
        }
        releaseAddedUnits(runner.best(), edits);
    }

    private Trial climb(Trial start, Rung rung, WorkforceEdits edits) {
        Trial current = start;
        while (current.complete() && !current.onTime()) {
            Trial late = current;
            Bottleneck bottleneck = new Bottleneck(runner.withSchedule(late), edits, explainer);
            Optional<Trial> next =
                    runner.run().progress() < HURRY_FROM ? cheapest(late, bottleneck.remedies(rung)) : Optional.empty();
            if (next.isEmpty()) {
                next = all(late, bottleneck.everythingUpTo(rung));
            }
            if (next.isEmpty()) {
                break;
            }
            current = localSearch.meetDueDates(next.get(), runner.within(EVALUATIONS_AFTER_A_CHANGE));
            runner.endCycle(current);
        }
        return current;
    }

    /** The cheapest remedy that meets the due dates, or else the one that pays least for each hour won. */
    private Optional<Trial> cheapest(Trial late, List<Workforce> remedies) {
        List<Trial> helpful = runner
                .tryAll(
                        remedies,
                        EVALUATIONS_FOR_A_REMEDY,
                        (experiment, remedy) -> localSearch.restaff(experiment, late, remedy))
                .stream()
                .filter(trial -> trial.score().feasible() && trial.lateness() < (1 - WORTH_IT) * late.lateness())
                .toList();
        return helpful.stream().anyMatch(Trial::onTime)
                ? Optional.of(runner.bestOf(helpful))
                : helpful.stream()
                        .min(Comparator.<Trial>comparingDouble(trial -> Math.max(0, trial.cost() - late.cost())
                                        / (double) (late.lateness() - trial.lateness()))
                                .thenComparingLong(Trial::lateness));
    }

    private Optional<Trial> all(Trial late, Workforce workforce) {
        if (workforce.equals(late.workforce())) {
            return Optional.empty();
        }
        Plan plan = Drafts.loosened(late);
        plan.setWorkforce(workforce);
        Trial start = runner.betterOf(runner.evaluate(plan), Drafts.best(runner, late, workforce));
        return Optional.of(localSearch.meetDueDates(start, runner.within(EVALUATIONS_AFTER_A_CHANGE)))
                .filter(trial -> trial.score().violation() < late.score().violation()
                        || (trial.score().feasible() && trial.lateness() < late.lateness()));
    }

    /** People who were added come only for the shifts that they work in. */
    private void releaseAddedUnits(Trial trial, WorkforceEdits edits) {
        if (trial.complete() && !trial.workforce().counts().isEmpty()) {
            Workforce needed =
                    new Usage(runner.withSchedule(trial), edits).withoutIdleShifts(Resource::count, 0, new Span(0, 0));
            runner.endCycle(localSearch.keepWhatPays(trial, List.of(workforce -> needed), 1));
        }
    }
}
