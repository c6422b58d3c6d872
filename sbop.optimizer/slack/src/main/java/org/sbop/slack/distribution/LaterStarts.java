package org.sbop.slack.distribution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbop.api.model.Network;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Stint;
import org.sbop.staffing.Drafts;
import org.sbop.staffing.Trial;
import org.sbop.staffing.TrialRunner;

/** Moves the ends of orders toward target times by starting work later. It never makes anything later than it may be. */
public final class LaterStarts {
    private static final double[] PARTS = {1, 0.85, 0.7, 0.5, 0.3, 0.15};
    private static final double[] CAUTION = {1, 0.5, 0.2};
    /** The share of the gap to the targets that is not worth another round. */
    private static final double CLOSE = 0.05;

    private static final int MINUTE = 60;

    private final TrialRunner runner;
    private final Network network;
    private final int[] targets;

    /** The targets go by order; {@link Time#NONE} leaves one alone. */
    public LaterStarts(TrialRunner runner, int[] targets) {
        this.runner = runner;
        this.targets = targets.clone();
        network = runner.network();
    }

    public static LaterStarts towardDueDates(TrialRunner runner) {
        return new LaterStarts(
                runner,
                runner.network().scenario().orders().stream()
                        .mapToInt(order -> order.dates().due())
                        .toArray());
    }

    /** The plan once orders start later, and once their last activities are held back as well. */
    public record Steps(Trial orders, Trial last) {}

    /**
     * Orders that start later crowd the hall, and can leave no room for each other's last activities. Then they are
     * delayed less.
     */
    public Steps postpone(Trial trial) {
        Trial start = placed(trial);
        Steps best = new Steps(trial, trial);
        for (int round = 0; round < CAUTION.length && gap(best.last()) > CLOSE * gap(trial); round++) {
            Trial orders = ofOrders(start, CAUTION[round]);
            Trial last = ofLastActivities(orders);
            best = gains(last, best.last()) ? new Steps(orders, last) : best;
        }
        return best;
    }

    /** Placement keeps a time for a task that starts late; dispatching would have given its crew away by then. */
    private Trial placed(Trial trial) {
        Plan plan = trial.plan();
        if (plan.method() == Plan.Method.PLACEMENT || early(trial).length == 0) {
            return trial;
        }
        plan = Drafts.loosened(trial);
        plan.setMethod(Plan.Method.PLACEMENT);
        plan.sequenceBy(task ->
                Math.min(network.task(task).due(), targets[network.task(task).orderIndex()])
                        + (double) trial.start(task) / Time.HORIZON);
        Trial placed = runner.evaluate(plan);
        return IntStream.range(0, targets.length).allMatch(order -> fits(placed, trial, order)) ? placed : trial;
    }

    /** Starts whole orders later, as far as the hall has room: all together, then one by one from the last. */
    private Trial ofOrders(Trial start, double caution) {
        Trial current = delay(start, early(start), caution);
        for (int order : early(current)) {
            current = delay(current, new int[] {order}, caution);
        }
        return current;
    }

    /** Holds back each order's last activity: ahead of work that can wait, and then into the gaps that are left. */
    private Trial ofLastActivities(Trial start) {
        Trial current = start;
        int[] early = early(start);
        for (int index = early.length - 1; index >= 0; index--) {
            current = hold(current, new int[] {early[index]}, true);
        }
        return hold(current, early(current), false);
    }

    private int[] early(Trial trial) {
        return IntStream.range(0, targets.length)
                .filter(order -> targets[order] != Time.NONE && trial.orderEnd(order) < targets[order])
                .filter(order -> movable(trial, order).findAny().isPresent())
                .boxed()
                .sorted(Comparator.comparingInt(order -> -targets[order]))
                .mapToInt(order -> order)
                .toArray();
    }

    private IntStream movable(Trial trial, int order) {
        return IntStream.range(network.firstTask(order), network.firstTask(order + 1))
                .filter(task -> trial.runs(task)
                        && network.progress(task).isEmpty()
                        && network.pin(task)
                                .filter(pin -> pin.start() != Time.NONE)
                                .isEmpty());
    }

    private long gap(Trial trial) {
        return IntStream.range(0, targets.length)
                .filter(order -> targets[order] != Time.NONE)
                .mapToLong(order -> Math.max(0, targets[order] - trial.orderEnd(order)))
                .sum();
    }

    private boolean fits(Trial trial, Trial before, int order) {
        return trial.score().feasible()
                && trial.lateness(order) <= before.lateness(order)
                && trial.orderEnd(order) <= Math.max(targets[order], before.orderEnd(order));
    }

    private boolean gains(Trial trial, Trial before) {
        return gap(trial) < gap(before)
                && IntStream.range(0, targets.length).allMatch(order -> fits(trial, before, order));
    }

    private Trial delay(Trial trial, int[] orders, double caution) {
        for (int attempt = 0; attempt < PARTS.length && orders.length > 0; attempt++) {
            Plan plan = trial.plan();
            for (int order : orders) {
                int first = movable(trial, order).map(trial::start).min().orElse(0);
                int delay = (int) (caution * PARTS[attempt] * Math.max(0, targets[order] - trial.orderEnd(order)))
                        / MINUTE
                        * MINUTE;
                movable(trial, order)
                        .filter(task -> !leadsToEarlierDue(trial, task, delay))
                        .forEach(task -> plan.notBefore()[task] = Math.max(plan.notBefore()[task], first + delay));
            }
            Trial delayed = runner.evaluate(plan);
            if (gains(delayed, trial)) {
                return delayed;
            }
        }
        return trial;
    }

    /** Whether the delay would make the task, or one after it, miss a due date that is earlier than the order's. */
    private boolean leadsToEarlierDue(Trial trial, int first, int delay) {
        Task head = network.task(first);
        if (!head.item().dates().hasDue() && head.item().activityDates().isEmpty()) {
            return false;
        }
        BitSet reached = new BitSet();
        reached.set(first);
        for (int task = first; task >= 0; task = reached.nextSetBit(task + 1)) {
            if (trial.runs(task) && trial.end(task) + delay > network.task(task).due()) {
                return true;
            }
            Arrays.stream(network.successors(task)).forEach(reached::set);
        }
        return false;
    }

    /** Bisects the last activities' starts, for all these orders at once. Unless they may displace other work, that keeps its times. */
    private Trial hold(Trial trial, int[] orders, boolean displace) {
        if (orders.length == 0) {
            return trial;
        }
        int[] last = Arrays.stream(orders).map(order -> lastOf(trial, order)).toArray();
        Plan base = displace ? trial.plan() : frozen(runner.withSchedule(trial), last);
        int[] low = Arrays.stream(last).map(trial::start).toArray();
        int[] high = Arrays.stream(orders).map(order -> targets[order] + MINUTE).toArray();
        Trial best = trial;
        while (IntStream.range(0, last.length).anyMatch(i -> high[i] - low[i] > (displace ? Time.HOUR : 1))) {
            Plan plan = base.copy();
            IntStream.range(0, last.length).forEach(i -> plan.notBefore()[last[i]] = middle(low[i], high[i]));
            Trial held = runner.evaluate(plan);
            for (int i = 0; i < last.length; i++) {
                int tried = plan.notBefore()[last[i]];
                if (fits(held, trial, orders[i])) {
                    low[i] = tried;
                    high[i] = held.orderEnd(orders[i]) == targets[orders[i]] ? tried : high[i];
                } else {
                    high[i] = tried;
                }
            }
            best = gains(held, trial) && gap(held) < gap(best) ? held : best;
        }
        if (orders.length == 1) {
            return best;
        }
        Plan plan = base.copy();
        IntStream.range(0, last.length).forEach(i -> plan.notBefore()[last[i]] = low[i]);
        Trial held = runner.evaluate(plan);
        return gains(held, trial) && gap(held) < gap(best) ? held : best;
    }

    /** On a whole minute while the range has room for one. */
    private static int middle(int low, int high) {
        int middle = (low + high) / 2;
        return middle / MINUTE * MINUTE > low ? middle / MINUTE * MINUTE : Math.max(low, middle);
    }

    /** Of the activities that are free to end with the order, the one that ends last. */
    private int lastOf(Trial trial, int order) {
        return movable(trial, order)
                .boxed()
                .max(Comparator.<Integer>comparingInt(task ->
                                Math.min(targets[order], network.task(task).due()))
                        .thenComparingInt(trial::end)
                        .thenComparingInt(task -> task))
                .orElseThrow();
    }

    /** The plan that repeats the trial, with the given tasks placed into the gaps that the others leave. */
    private Plan frozen(Trial trial, int[] loose) {
        Plan old = trial.plan();
        Plan plan = Plan.replaying(network, trial.schedule());
        plan.setMethod(Plan.Method.PLACEMENT);
        plan.setSelector(old.selector());
        System.arraycopy(old.qualifications(), 0, plan.qualifications(), 0, old.qualifications().length);
        Map<Integer, List<Stint>> stints = new HashMap<>(plan.stints());
        int[] keys = Drafts.positions(plan);
        for (int task : loose) {
            stints.remove(task);
            Task last = network.task(task);
            // Bays and supplies go by the sequence.
            if (last.order().holds().isEmpty()
                    && (network.scenario().supplies().isEmpty()
                            || last.activity().uses().isEmpty())) {
                keys[task] += keys.length;
            }
        }
        plan.setStints(stints);
        plan.sequenceBy(task -> keys[task]);
        return plan;
    }
}
