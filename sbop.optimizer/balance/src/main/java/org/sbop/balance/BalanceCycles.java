package org.sbop.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.model.Order;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.result.Explainer;
import org.sbop.slack.distribution.LaterStarts;
import org.sbop.slack.distribution.SlackDistribution;
import org.sbop.staffing.Drafts;
import org.sbop.staffing.LocalSearch;
import org.sbop.staffing.StrategySettings;
import org.sbop.staffing.Trial;
import org.sbop.staffing.TrialRunner;
import org.sbop.staffing.WorkforceEdits;

/** One run of utilization balancing. Each cycle predicts a few plans from the last schedule, and keeps the best. */
final class BalanceCycles {
    private static final int DEFAULT_CYCLES = 10;
    /** New modes move the last end, and so the time on duty; these are the guesses at how far. */
    private static final double[] STRETCHES = {1, 0.96, 1.04, 0.88, 1.12, 0.75, 1.3};

    private static final double CLOSE_POINTS = 3;
    private static final int EVALUATIONS_TO_RESEQUENCE = 1000;
    private static final int EVALUATIONS_TO_MEND = 20;
    private static final double SHARE_FOR_HELP = 0.5;

    private final TrialRunner runner;
    private final Explainer explainer;
    private final Targets targets;
    private final int cycles;
    private final SplittableRandom random;

    BalanceCycles(TrialRunner runner, Explainer explainer) {
        this.runner = runner;
        this.explainer = explainer;
        targets = new Targets(runner.network(), runner.run().parameters());
        cycles = StrategySettings.count(runner.run().parameters(), "cycles", DEFAULT_CYCLES);
        random = new SplittableRandom(runner.run().seed());
    }

    void run() {
        Trial prompt = runner.evaluate(runner.run().best().plan().copy());
        runner.endCycle(prompt);
        if (!prompt.onTime()) {
            Trial own = new LocalSearch(runner)
                    .meetDueDates(Drafts.opening(runner), runner.within(EVALUATIONS_TO_RESEQUENCE));
            prompt = own.onTime() ? own : runner.callForHelp(SHARE_FOR_HELP).orElse(own);
        }
        if (!prompt.score().feasible()) {
            return;
        }
        WorkforceEdits edits = new WorkforceEdits(prompt);
        Trial timed = targets.withSlack() ? postpone(prompt) : prompt;
        for (int cycle = 0, idle = 0; cycle < cycles && idle < 2; cycle++) {
            Trial before = timed;
            for (Trial candidate : candidates(runner.withSchedule(prompt), timed, edits)) {
                Trial later = candidate.score().feasible() ? postpone(candidate) : candidate;
                if (runner.better(later, timed)) {
                    prompt = candidate;
                    timed = later;
                }
            }
            idle = runner.better(timed, before) ? 0 : idle + 1;
            runner.endCycle(runner.best());
        }
        noteMisses(runner.best());
    }

    /** @param timed the prompt plan after its later starts */
    private List<Trial> candidates(Trial prompt, Trial timed, WorkforceEdits edits) {
        double[] everything = new double[runner.network().orderCount()];
        Arrays.fill(everything, 1);
        Plan slower = targets.withSlack()
                ? SlackDistribution.alongCriticalPaths(prompt, runner.modes(prompt.workforce()), explainer, everything)
                : prompt.plan();
        double known = duty(timed) / duty(prompt);
        List<Plan> plans = new ArrayList<>();
        for (boolean resize : edits.flexible().isEmpty() ? List.of(false) : List.of(false, true)) {
            for (double stretch : STRETCHES) {
                LoadModel model = new LoadModel(prompt, targets, known * stretch);
                if (resize) {
                    model.resize(edits);
                }
                plans.add(model.steer(runner.modes(prompt.workforce()), slower, random));
            }
        }
        List<Trial> trials = new ArrayList<>(runner.tryAll(plans, 2, (experiment, plan) -> experiment.run(plan)));
        trials.replaceAll(trial -> trial.complete() && trial.lateness() > prompt.lateness()
                ? new LocalSearch(runner).meetDueDates(runner.evaluate(Drafts.loosened(trial)), EVALUATIONS_TO_MEND)
                : trial);
        // Later starts take many evaluations, so only two get them. The first trial is the one for the known end.
        Stream<Trial> promising = targets.withSlack()
                ? trials.stream().filter(trial -> trial.lateness() <= prompt.lateness())
                : Stream.of(runner.bestOf(trials), trials.get(0), prompt);
        return promising.distinct().limit(2).toList();
    }

    private double duty(Trial trial) {
        return Math.max(
                1,
                Arrays.stream(targets.centres())
                        .mapToDouble(centre -> (double) trial.onDuty(centre))
                        .sum());
    }

    /** Starts work later: toward the due dates if slack counts, else to spread it out where the centres are too busy. */
    private Trial postpone(Trial trial) {
        LaterStarts later =
                targets.withSlack() ? LaterStarts.towardDueDates(runner) : new LaterStarts(runner, spread(trial));
        Trial last = later.postpone(trial).last();
        return targets.withSlack() ? last : runner.betterOf(trial, last);
    }

    /** By order, the end that lets the time on duty grow until the centres meet their targets on average. */
    private int[] spread(Trial trial) {
        double tooBusy = Arrays.stream(targets.centres())
                .mapToDouble(centre ->
                        trial.worked(centre) / Math.max(1.0, (double) trial.onDuty(centre)) / targets.share(centre))
                .average()
                .orElse(1);
        int end = (int) Math.min(Time.HORIZON / 2.0, trial.end() * tooBusy);
        List<Order> orders = runner.network().scenario().orders();
        int[] ends = new int[orders.size()];
        Arrays.fill(ends, Time.NONE);
        IntStream.range(0, ends.length)
                .boxed()
                .max(Comparator.<Integer>comparingInt(
                                order -> Math.min(end, orders.get(order).dates().due()))
                        .thenComparingInt(trial::orderEnd))
                .filter(order -> end > trial.end())
                .ifPresent(order ->
                        ends[order] = Math.min(end, orders.get(order).dates().due()));
        return ends;
    }

    private void noteMisses(Trial trial) {
        String missed = Arrays.stream(targets.centres())
                .filter(centre -> Math.abs(excess(trial, centre)) > CLOSE_POINTS)
                .mapToObj(centre -> String.format(
                        Locale.ROOT,
                        "%s %.0f%% for %.0f%%",
                        runner.network().scenario().resources().get(centre).id(),
                        100 * targets.share(centre) + excess(trial, centre),
                        100 * targets.share(centre)))
                .collect(Collectors.joining(", "));
        if (!missed.isEmpty() && !runner.run().consulted()) {
            runner.run()
                    .note("No modes, counts or later starts were found that bring these within 3 points of their"
                            + " target utilization: " + missed + ".");
        }
    }

    private double excess(Trial trial, int centre) {
        return targets.excess(centre, (double) trial.worked(centre), (double) trial.onDuty(centre));
    }
}
