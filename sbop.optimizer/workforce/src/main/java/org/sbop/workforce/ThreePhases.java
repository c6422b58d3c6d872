package org.sbop.workforce;

import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.staffing.Drafts;
import org.sbop.staffing.LocalSearch;
import org.sbop.staffing.TakeBack;
import org.sbop.staffing.Trial;
import org.sbop.staffing.TrialRunner;
import org.sbop.staffing.WorkforceEdits;

/** One run of the three-phase strategy. */
final class ThreePhases {
    private static final int EVALUATIONS_TO_TEST = 200;
    private static final double SHARE_FOR_HELP = 0.3;
    private static final double SIZE_UNTIL = 0.4;
    /** The share of the budget after which the counts stay, so that the last phase has its turn. */
    private static final double RESIZE_UNTIL = 0.5;

    private final TrialRunner runner;
    private final LocalSearch localSearch;
    private final boolean priced;

    ThreePhases(TrialRunner runner) {
        this.runner = runner;
        localSearch = new LocalSearch(runner);
        priced = TrialRunner.pricesWorkforce(runner.run());
    }

    void run() {
        Trial current = Drafts.opening(runner);
        WorkforceEdits edits = new WorkforceEdits(current);
        runner.endCycle(current);
        current = testFeasibility(current, edits);
        runner.endCycle(current);
        if (!current.score().feasible()) {
            return;
        }
        if (priced) {
            current = runner.betterOf(
                    new CurveFitting(runner, edits).release(current),
                    new Sizing(runner, edits, current).run(SIZE_UNTIL));
        }
        for (boolean gained = true; gained; ) {
            Trial before = current;
            current = new TakeBack(runner, edits).all(current);
            if (priced) {
                current = new Resizing(runner, edits).run(current, RESIZE_UNTIL);
                current = new CurveFitting(runner, edits).run(current);
            } else if (!runner.run().consulted()) {
                current = localSearch.improve(current, 0, localSearch.patience());
            }
            runner.publish();
            runner.endCycle(current);
            gained = runner.better(current, before) && !runner.run().consulted();
        }
    }

    /** Phase 1. It tries lean and mixed modes beside the fastest, which waste labour in a crowded hall. */
    private Trial testFeasibility(Trial opening, WorkforceEdits edits) {
        Trial given = localSearch.meetDueDates(opening, runner.within(EVALUATIONS_TO_TEST));
        Goal.Basis basis = runner.run().goal().basis();
        boolean soonerPays = basis == Goal.Basis.MAKESPAN || basis == Goal.Basis.ENDS;
        if (given.onTime() && !soonerPays) {
            return given;
        }
        Workforce largest = edits.largest(
                given.workforce(), given.complete() ? given.end() : edits.book().horizon());
        Plan same = Drafts.loosened(given);
        same.setWorkforce(largest);
        Trial most = localSearch.meetDueDates(
                runner.betterOf(runner.evaluate(same), Drafts.best(runner, given, largest)),
                runner.within(EVALUATIONS_TO_TEST));
        if (!priced) {
            return runner.betterOf(given, most);
        }
        Trial own = runner.betterOf(given, most);
        Trial helped = runner.run().consulted() || !most.onTime()
                ? runner.callForHelp(SHARE_FOR_HELP).orElse(own)
                : own;
        return runner.betterOf(own, Drafts.bySequence(helped.plan()) ? helped : own);
    }
}
