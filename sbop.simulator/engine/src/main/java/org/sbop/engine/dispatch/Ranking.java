package org.sbop.engine.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.Shop;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.support.PluginCalls;

/**
 * The order in which ready tasks are tried: interrupted work, then work that a pin is waiting for, then by the rules' keys,
 * then by the plan's sequence.
 */
public final class Ranking {
    private static final String KIND = "rule";

    public final List<Named<DispatchRule>> named;
    public final boolean dynamic;

    /** By task: when it first became ready. */
    final int[] readyAt;

    /** By task: its position in the plan's sequence. */
    final int[] rank;

    /** By task: its last stint in the ledger, or -1. */
    final int[] lastStint;

    private final RunState state;
    private final OrderPaths paths;
    private final DispatchRule[] rules;
    private final boolean[] isDynamic;
    private final double[] keys;
    private int @Nullable [] deadlines;

    public Ranking(RunState state, List<Named<DispatchRule>> named) {
        this.state = state;
        this.named = named;
        paths = new OrderPaths(state.table, state.decisions);
        rules = named.stream().map(Named::service).toArray(DispatchRule[]::new);
        isDynamic = new boolean[rules.length];
        boolean any = false;
        for (int rule = 0; rule < rules.length; rule++) {
            isDynamic[rule] = PluginCalls.isDynamic(KIND, named.get(rule), DispatchRule::dynamic);
            any |= isDynamic[rule];
        }
        dynamic = any;
        keys = new double[state.table.size * rules.length];
        readyAt = new int[state.table.size];
        rank = new int[state.table.size];
        lastStint = new int[state.table.size];
        Arrays.fill(lastStint, -1);
    }

    void restart(int @Nullable [] newDeadlines) {
        deadlines = newDeadlines;
        paths.forget();
        Arrays.fill(lastStint, -1);
    }

    void forgetPaths(int order) {
        paths.forget(order);
    }

    /**
     * Works out the static keys of a task that is ready.
     *
     * @return whether they differ from those before
     */
    boolean rate(int task, int since) {
        readyAt[task] = since;
        boolean differ = false;
        for (int rule = 0; rule < rules.length; rule++) {
            if (!isDynamic[rule]) {
                double key = ask(rule, job(task, null));
                differ |= key != keys[task * rules.length + rule];
                keys[task * rules.length + rule] = key;
            }
        }
        return differ;
    }

    void rateDynamically(int task, Shop shop) {
        for (int rule = 0; rule < rules.length; rule++) {
            if (isDynamic[rule]) {
                keys[task * rules.length + rule] = ask(rule, job(task, shop));
            }
        }
    }

    JobView job(int task, @Nullable Shop shop) {
        return new JobView(state, paths, task, readyAt[task], shop);
    }

    private double ask(int rule, JobView job) {
        double key;
        try {
            key = rules[rule].key(job);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError cause) {
            throw PluginCalls.failure(KIND, named.get(rule), state.table.network.task(job.index), cause);
        }
        if (Double.isNaN(key)) {
            throw PluginCalls.notANumber(KIND, named.get(rule), state.table.network.task(job.index));
        }
        return key;
    }

    /** A number that decides between two tasks unless it is the same for both. */
    double primary(int task) {
        if (lastStint[task] >= 0 || (deadlines != null && deadlines[task] != Time.NONE)) {
            return Double.NEGATIVE_INFINITY;
        }
        return rules.length == 0 ? rank[task] : keys[task * rules.length];
    }

    boolean precedes(int left, int right) {
        int order = compareKeys(left, right);
        return order != 0 ? order < 0 : rank[left] < rank[right];
    }

    /** Whether the first task comes first for a reason, and not by the last tie-break. */
    boolean outranks(int left, int right) {
        return rules.length == 0 ? precedes(left, right) : compareKeys(left, right) < 0;
    }

    private int compareKeys(int left, int right) {
        if ((lastStint[left] >= 0) != (lastStint[right] >= 0)) {
            return lastStint[left] >= 0 ? -1 : 1;
        }
        if (deadlines != null && deadlines[left] != deadlines[right]) {
            return Integer.compare(deadlines[left], deadlines[right]);
        }
        for (int rule = 0; rule < rules.length; rule++) {
            double leftKey = keys[left * rules.length + rule];
            double rightKey = keys[right * rules.length + rule];
            if (leftKey != rightKey) {
                return leftKey < rightKey ? -1 : 1;
            }
        }
        return 0;
    }

    /** Sorts a plan's sequence by the static keys, taking each task as ready at its earliest start. */
    public void sort(Plan plan) {
        restart(null);
        for (int position = 0; position < rank.length; position++) {
            int task = plan.sequence()[position];
            rank[task] = position;
            if (state.decisions.runs[task]) {
                rate(task, JobView.NOT_READY);
            }
        }
        int[] sorted = IntStream.range(0, rank.length)
                .filter(task -> state.decisions.runs[task])
                .boxed()
                .sorted((left, right) -> left.equals(right) ? 0 : precedes(left, right) ? -1 : 1)
                .mapToInt(task -> task)
                .toArray();
        Arrays.fill(rank, -1);
        for (int position = 0; position < sorted.length; position++) {
            rank[sorted[position]] = position;
        }
        plan.sequenceBy(task -> rank[task]);
    }
}
