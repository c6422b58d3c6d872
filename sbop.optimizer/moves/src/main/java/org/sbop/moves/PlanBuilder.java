package org.sbop.moves;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.sbop.api.model.Dates;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;

/** Turns blueprints into plans. */
final class PlanBuilder {
    private final SearchSpace space;
    private final Plan base;
    private final int orders;

    /** By task: the longest path through it, as a share of its order's longest. */
    private final double[] criticality;

    /** By task and mode: the logarithms of its price or load, and of its duration. */
    private final double[][] logEffort;

    private final double[][] logDuration;
    private final int[] mainSkill;
    private final int[] baseTail;
    private final double[] orderLoad;
    private final double[] logPenalty;
    private final double meanPath;

    /** By order: its longest path. */
    final double[] orderPath;

    PlanBuilder(SearchSpace space, Plan base) {
        this.space = space;
        this.base = base;
        orders = space.network.orderCount();
        criticality = new double[space.size];
        orderLoad = new double[orders];
        orderPath = new double[orders];
        logEffort = new double[space.size][];
        logDuration = new double[space.size][];
        baseTail = space.tails(base);
        double[] scarcity = Loads.scarcity(space.loads.totals(base.modes()));
        mainSkill = IntStream.range(0, space.size)
                .map(task -> space.loads.heaviest(scarcity, task, base.modes()[task]))
                .toArray();
        boolean priced = space.goal.basis() == Goal.Basis.COST;
        for (int task = 0; task < space.size; task++) {
            logEffort[task] = new double[space.duration[task].length];
            logDuration[task] = new double[space.duration[task].length];
            for (int mode = 0; mode < logEffort[task].length; mode++) {
                logEffort[task][mode] = Math.log(
                        1e-6 + (priced ? space.price[task][mode] : space.loads.weighted(scarcity, task, mode)));
                logDuration[task][mode] = Math.log(1.0 + space.duration[task][mode]);
            }
            int order = space.orderOf[task];
            orderPath[order] = Math.max(orderPath[order], baseTail[task]);
            orderLoad[order] += space.loads.weighted(scarcity, task, base.modes()[task]);
        }
        int[] head = space.heads(base);
        Arrays.setAll(
                criticality,
                task -> (head[task] + (double) baseTail[task]) / Math.max(1, orderPath[space.orderOf[task]]));
        meanPath = Arrays.stream(orderPath).average().orElse(0);
        logPenalty = space.network.scenario().orders().stream()
                .mapToDouble(order -> Math.log1p(Math.max(0, order.dates().penalty())))
                .toArray();
    }

    /** By order: the time that its tasks' priorities count back from. */
    double[] targets(Blueprint blueprint) {
        double[] targets = new double[orders];
        for (int order = 0; order < orders; order++) {
            Dates dates = space.network.scenario().orders().get(order).dates();
            double lead = dates.hasDue() ? (double) dates.due() - dates.release() : orderPath[order];
            targets[order] = dates.release()
                    + blueprint.get(Blueprint.Trait.BY_DUE_DATE) * lead
                    + Math.pow(blueprint.get(Blueprint.Trait.BY_SIZE), 3) * 2 * orders * orderLoad[order]
                    - Math.pow(blueprint.get(Blueprint.Trait.BY_PENALTY), 2) * 2 * meanPath * logPenalty[order]
                    + blueprint.delay[order];
        }
        return targets;
    }

    void build(Blueprint blueprint, Plan plan) {
        plan.copyFrom(base);
        plan.setMethod(blueprint.dispatched ? Plan.Method.DISPATCHING : Plan.Method.PLACEMENT);
        double[] targets = targets(blueprint);
        double stretch = blueprint.stretch();
        double[] keys = new double[space.size];
        Arrays.setAll(keys, task -> targets[space.orderOf[task]] - stretch * baseTail[task]);
        DoubleSummaryStatistics range = Arrays.stream(keys).summaryStatistics();
        double width = (range.getMax() - range.getMin()) / 2;
        double openingEnds = range.getMin() + width * Math.pow(blueprint.get(Blueprint.Trait.OPENING), 2);
        double closingBegins = range.getMax() - width * Math.pow(blueprint.get(Blueprint.Trait.CLOSING), 2);
        double impatient = 1.01 - 0.4 * blueprint.get(Blueprint.Trait.IMPATIENCE);
        double lastImpatient = Math.min(impatient, 1.01 - blueprint.get(Blueprint.Trait.LAST_IMPATIENCE));
        for (int task = 0; task < space.size; task++) {
            int order = space.orderOf[task];
            boolean rushed = keys[task] < openingEnds || keys[task] > closingBegins;
            double haste = Math.min(
                    1,
                    Math.max(
                            rushed ? blueprint.get(Blueprint.Trait.RUSH) : 0,
                            blueprint.get(Blueprint.Trait.HASTE) + blueprint.haste[order]));
            byte bySkill = mainSkill[task] < 0 ? -1 : blueprint.skillPolicy[mainSkill[task]];
            byte patient = bySkill < 0 ? blueprint.policy[order] : bySkill;
            plan.crewPolicies()[task] =
                    criticality[task] > (keys[task] > closingBegins ? lastImpatient : impatient) ? 0 : patient;
            if (!space.budgets && space.usableModes[task].length > 1) {
                double focus = 16 * blueprint.get(Blueprint.Trait.FOCUS) * (1 - haste);
                plan.modes()[task] = modeFor(task, haste == 0 ? 0 : haste * Math.pow(criticality[task], focus));
            }
        }
        int[] tail = space.tails(plan);
        Arrays.setAll(keys, task -> targets[space.orderOf[task]] - stretch * tail[task]);
        sortBy(keys, plan.sequence());
    }

    /** A predecessor's key is never the higher one and its number is the lower, so a plain sort keeps precedence. */
    private static void sortBy(double[] keys, int[] sequence) {
        DoubleSummaryStatistics range = Arrays.stream(keys).summaryStatistics();
        double scale = Integer.MAX_VALUE / Math.max(1, range.getMax() - range.getMin());
        long[] sorted = new long[keys.length];
        Arrays.setAll(sorted, task -> (long) (int) ((keys[task] - range.getMin()) * scale) << 32 | task);
        Arrays.sort(sorted);
        Arrays.setAll(sequence, position -> (int) sorted[position]);
    }

    private int modeFor(int task, double haste) {
        int best = space.usableModes[task][0];
        double least = Double.POSITIVE_INFINITY;
        for (int mode : space.usableModes[task]) {
            double weight = (1 + 1e-6 - haste) * logEffort[task][mode] + (haste + 1e-6) * logDuration[task][mode];
            if (weight < least) {
                least = weight;
                best = mode;
            }
        }
        return best;
    }
}
