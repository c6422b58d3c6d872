package org.sbop.robotic.balancing;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.PartModel;

/** One model's operations as line balancing sees them, from the line's start or from its end. Immutable. */
public final class TaskGraph {
    final int size;
    final int words;
    final long[] time;
    final int[][] before;
    final int[][] next;

    /** A task's time with that of all that must follow it. */
    final long[] tail;

    /** By task, those that had better take its place: no shorter, and with at least its followers (Jackson's rule). */
    final long[][] betters;

    /** The tasks, longest first. */
    final int[] byTime;

    final long work;
    final boolean reversed;

    public TaskGraph(PartModel model, boolean reversed) {
        this.reversed = reversed;
        size = model.size();
        words = (size + 63) / 64;
        time = model.operations().stream().mapToLong(Operation::time).toArray();
        before = reversed ? model.followers() : model.predecessors();
        next = reversed ? model.predecessors() : model.followers();
        work = model.work();
        byTime = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -time[i]))
                .mapToInt(i -> i)
                .toArray();
        long[][] followers = new long[size][words];
        tail = time.clone();
        int[] order = model.order();
        for (int k = 0; k < size; k++) {
            int task = order[reversed ? k : size - 1 - k];
            for (int follower : next[task]) {
                flip(followers[task], follower, true);
                for (int w = 0; w < words; w++) {
                    followers[task][w] |= followers[follower][w];
                }
            }
            tail[task] += BitSet.valueOf(followers[task]).stream()
                    .mapToLong(i -> time[i])
                    .sum();
        }
        betters = new long[size][words];
        for (int task = 0; task < size; task++) {
            for (int other = 0; other < size; other++) {
                if (time[other] >= time[task] && covers(followers[other], followers[task])) {
                    boolean twins = time[other] == time[task] && covers(followers[task], followers[other]);
                    flip(betters[task], other, !twins || other < task);
                }
            }
        }
    }

    static boolean has(long[] set, int task) {
        return (set[task >> 6] & (1L << task)) != 0;
    }

    static void flip(long[] set, int task, boolean on) {
        set[task >> 6] = on ? set[task >> 6] | (1L << task) : set[task >> 6] & ~(1L << task);
    }

    private static boolean covers(long[] set, long[] part) {
        for (int w = 0; w < set.length; w++) {
            if ((part[w] & ~set[w]) != 0) {
                return false;
            }
        }
        return true;
    }
}
