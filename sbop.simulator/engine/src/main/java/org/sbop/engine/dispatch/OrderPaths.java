package org.sbop.engine.dispatch;

import java.util.Arrays;
import org.sbop.api.model.Links;
import org.sbop.api.model.Time;
import org.sbop.engine.tasks.Adjacency;
import org.sbop.engine.tasks.Decisions;
import org.sbop.engine.tasks.TaskTable;

/** The critical path figures that rules ask for, worked out for an order when they are first needed. */
final class OrderPaths {
    private final TaskTable table;
    private final Decisions decisions;
    private final boolean[] measured;
    private final boolean[] tailed;
    private final boolean[] counted;
    final int[] earliestStart;
    final int[] latestFinish;

    /** Counted back from 0 at the order's end. */
    private final int[] endBeforeOrder;

    private final int[] lengths;
    private final int[] scratch;
    final int[] followers;
    final long[] followerWork;
    final int[] orderEnd;
    final int[] orderSize;
    final long[] orderWork;

    OrderPaths(TaskTable table, Decisions decisions) {
        this.table = table;
        this.decisions = decisions;
        int orders = table.network.orderCount();
        measured = new boolean[orders];
        tailed = new boolean[orders];
        counted = new boolean[orders];
        orderEnd = new int[orders];
        orderSize = new int[orders];
        orderWork = new long[orders];
        earliestStart = new int[table.size];
        latestFinish = new int[table.size];
        endBeforeOrder = new int[table.size];
        lengths = new int[table.size];
        scratch = new int[table.size];
        followers = new int[table.size];
        followerWork = new long[table.size];
    }

    void forget() {
        Arrays.fill(measured, false);
        Arrays.fill(tailed, false);
        Arrays.fill(counted, false);
    }

    void forget(int order) {
        measured[order] = false;
        tailed[order] = false;
        counted[order] = false;
    }

    /** Brings the times of the task's order up to date. */
    OrderPaths measuredFor(int task) {
        int order = table.order[task];
        if (!measured[order]) {
            measured[order] = true;
            forward(order);
            backward(order);
        }
        return this;
    }

    int due(int task) {
        int due = table.network.task(task).due();
        return due != Time.NONE ? due : measuredFor(task).orderEnd[table.order[task]];
    }

    /** The longest path from the task's end to its order's. */
    int tail(int task) {
        int order = table.order[task];
        if (!tailed[order]) {
            tailed[order] = true;
            int first = table.network.firstTask(order);
            int limit = table.network.firstTask(order + 1);
            measuredFor(task);
            Arrays.fill(endBeforeOrder, first, limit, 0);
            table.network.links().backward(first, limit, lengths, scratch, endBeforeOrder);
        }
        return -endBeforeOrder[task];
    }

    private void forward(int order) {
        int first = table.network.firstTask(order);
        int limit = table.network.firstTask(order + 1);
        orderEnd[order] = 0;
        orderSize[order] = 0;
        orderWork[order] = 0;
        for (int task = first; task < limit; task++) {
            lengths[task] = decisions.runs[task] ? decisions.duration(task) : Links.SKIPPED;
            earliestStart[task] = table.network.task(task).release();
        }
        table.network.links().forward(first, limit, lengths, earliestStart, scratch);
        for (int task = first; task < limit; task++) {
            if (decisions.runs[task]) {
                orderEnd[order] = Math.max(orderEnd[order], scratch[task]);
                orderSize[order]++;
                orderWork[order] += lengths[task];
            }
        }
    }

    private void backward(int order) {
        int first = table.network.firstTask(order);
        int limit = table.network.firstTask(order + 1);
        for (int task = first; task < limit; task++) {
            latestFinish[task] = Math.min(Time.HORIZON, due(task));
        }
        table.network.links().backward(first, limit, lengths, scratch, latestFinish);
    }

    /** Brings the followers of the task's order up to date, 64 at a time, so that memory stays linear. */
    OrderPaths countedFor(int task) {
        int order = table.order[task];
        if (!counted[order]) {
            counted[order] = true;
            int first = table.network.firstTask(order);
            int end = table.network.firstTask(order + 1);
            Arrays.fill(followers, first, end, 0);
            Arrays.fill(followerWork, first, end, 0);
            long[] reach = new long[end - first];
            for (int block = first; block < end; block += Long.SIZE) {
                countBlock(first, block, Math.min(end, block + Long.SIZE), reach);
            }
        }
        return this;
    }

    private void countBlock(int first, int block, int blockEnd, long[] reach) {
        Adjacency after = table.after;
        for (int task = blockEnd - 1; task >= first; task--) {
            long bits = 0;
            for (int link = after.from[task]; link < after.from[task + 1]; link++) {
                int later = after.other[link];
                if (later < blockEnd && decisions.runs[later]) {
                    bits |= reach[later - first] | (later >= block ? 1L << (later - block) : 0);
                }
            }
            reach[task - first] = bits;
            followers[task] += Long.bitCount(bits);
            for (; bits != 0; bits &= bits - 1) {
                followerWork[task] += decisions.duration(block + Long.numberOfTrailingZeros(bits));
            }
        }
    }
}
