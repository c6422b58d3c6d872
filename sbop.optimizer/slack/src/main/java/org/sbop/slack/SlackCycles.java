package org.sbop.slack;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbop.api.plan.Plan;
import org.sbop.api.result.Explainer;
import org.sbop.slack.distribution.LaterStarts;
import org.sbop.slack.distribution.SlackDistribution;
import org.sbop.staffing.Drafts;
import org.sbop.staffing.LocalSearch;
import org.sbop.staffing.ModeTable;
import org.sbop.staffing.StrategySettings;
import org.sbop.staffing.Trial;
import org.sbop.staffing.TrialRunner;

/** One run of slack distribution: from the fastest modes, through cycles of new modes, to later starts. */
final class SlackCycles {
    private static final int DEFAULT_CYCLES = 10;
    private static final int CORRECTIONS = 4;
    /** Modes have settled once a cycle changes no more than this share of them. */
    private static final double SETTLED = 0.05;

    private static final int EVALUATIONS_TO_RESEQUENCE = 1500;
    private static final double SHARE_FOR_HELP = 0.6;

    /** Modes get no more than this share of the budget to meet the due dates, so that a call for help can be answered. */
    private static final double CALL_BY = 0.15;

    private final TrialRunner runner;
    private final Explainer explainer;
    private final boolean majohr;
    private final boolean laterStarts;
    private final int cycles;

    SlackCycles(TrialRunner runner, Explainer explainer) {
        this.runner = runner;
        this.explainer = explainer;
        Map<String, String> parameters = runner.run().parameters();
        majohr = StrategySettings.oneOf(parameters, "method", "critical", "majohr")
                .equals("majohr");
        laterStarts =
                StrategySettings.oneOf(parameters, "starts", "true", "false").equals("true");
        cycles = StrategySettings.count(parameters, "cycles", DEFAULT_CYCLES);
    }

    /** The plans after each step of one cycle. */
    private record Steps(Trial modes, Trial orders, Trial last) {}

    void run() {
        Trial fastest = fastest();
        runner.endCycle(fastest);
        Trial current = fastest;
        Steps best = null;
        boolean resequenced = false;
        for (int cycle = 1; cycle <= cycles; cycle++) {
            Trial next = current.complete() ? distribute(current) : current;
            boolean settled = changed(current, next)
                    <= (laterStarts ? SETTLED * runner.network().size() : 0);
            if (!next.onTime()
                    && !resequenced
                    && (settled
                            || cycle == cycles
                            || runner.run().progress() > CALL_BY
                            || next.lateness() >= current.lateness())) {
                next = meetDueDates(next);
                resequenced = true;
                settled = false;
            }
            Steps steps = postpone(next, next.onTime() || resequenced);
            best = best == null || !runner.better(best.last(), steps.last()) ? steps : best;
            runner.endCycle(steps.last());
            current = next;
            if (settled) {
                break;
            }
        }
        if (best != null && fastest.complete() && !runner.run().consulted()) {
            note(fastest, best);
            if (runner.run().best().score().beats(best.last().score())) {
                runner.run().note("A plan tried on the way has less slack or lateness than that, so it is the result.");
            }
        }
    }

    /** For another objective than slack: gives the run's best plan slower modes where its orders have time to spare. */
    void slowDownBest() {
        Trial current = runner.evaluate(runner.run().best().plan().copy());
        for (int cycle = 1; cycle <= cycles && current.complete(); cycle++) {
            Trial next = distribute(current);
            if (!runner.better(next, current)) {
                return;
            }
            runner.endCycle(next);
            current = next;
        }
    }

    /** The next cycle starts from the modes alone, so that slack goes to them first. */
    private Steps postpone(Trial modes, boolean ripe) {
        if (!laterStarts || !ripe || !modes.score().feasible()) {
            return new Steps(modes, modes, modes);
        }
        LaterStarts.Steps later = LaterStarts.towardDueDates(runner).postpone(modes);
        return new Steps(modes, later.orders(), later.last());
    }

    private void note(Trial fastest, Steps steps) {
        String starts = String.format(
                Locale.ROOT,
                ", %,.1f h with orders starting later, and %,.1f h with their last activities held back",
                steps.orders().slack(),
                steps.last().slack());
        runner.run()
                .note(String.format(
                        Locale.ROOT,
                        "Slack: %,.1f h with the fastest modes, %,.1f h with the chosen modes%s.",
                        fastest.slack(),
                        steps.modes().slack(),
                        laterStarts ? starts : ""));
    }

    private Trial fastest() {
        List<Plan> seeds = runner.run().seeds();
        Plan plan = seeds.get(seeds.size() - 1);
        plan.setWorkforce(runner.run().best().plan().workforce());
        Arrays.setAll(plan.modes(), runner.modes(plan.workforce())::fastest);
        return runner.evaluate(plan);
    }

    /** One cycle. Where the new modes make an order late, its critical activities are sped up again. */
    private Trial distribute(Trial start) {
        double[] caution = new double[runner.network().orderCount()];
        Arrays.fill(caution, 1);
        Trial before = majohr ? start : runner.withSchedule(start);
        for (int attempt = 0; attempt <= CORRECTIONS; attempt++) {
            Trial next = runner.evaluate(modesFor(before, caution));
            if (next.score().violation() <= start.score().violation() && next.lateness() <= start.lateness()) {
                return next;
            }
            for (int order = 0; order < caution.length; order++) {
                caution[order] *= next.lateness(order) > start.lateness(order) ? 0.4 : 0.8;
            }
        }
        return start;
    }

    private Plan modesFor(Trial trial, double[] caution) {
        ModeTable modes = runner.modes(trial.workforce());
        return majohr
                ? SlackDistribution.proportionally(trial, modes, caution)
                : SlackDistribution.alongCriticalPaths(trial, modes, explainer, caution);
    }

    private long changed(Trial before, Trial after) {
        return IntStream.range(0, runner.network().size())
                .filter(task -> before.work(task) != after.work(task))
                .count();
    }

    /** Modes alone did not do: tries another order of the work, and then calls for help. */
    private Trial meetDueDates(Trial late) {
        Trial start = runner.betterOf(runner.evaluate(Drafts.loosened(late)), Drafts.opening(runner));
        Trial own = runner.betterOf(
                late, new LocalSearch(runner).meetDueDates(start, runner.within(EVALUATIONS_TO_RESEQUENCE)));
        return own.onTime() ? own : runner.callForHelp(SHARE_FOR_HELP).orElse(own);
    }
}
