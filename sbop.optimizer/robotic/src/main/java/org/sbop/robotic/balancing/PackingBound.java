package org.sbop.robotic.balancing;

import java.util.Arrays;

/** Tells when tasks cannot fit on some stations, whatever is tried. Not thread-safe. */
final class PackingBound {
    private static final int ROUNDINGS = 5;

    private final TaskGraph graph;
    private final long room;

    /** By task, its size under each of Fekete and Schepers' dual feasible functions, times k (k + 1). */
    private final int[][] rounded;

    private final long[] sums;
    private final int[] totals = new int[ROUNDINGS];

    PackingBound(TaskGraph graph, long room) {
        this.graph = graph;
        this.room = room;
        sums = new long[graph.size + 1];
        rounded = new int[graph.size][ROUNDINGS];
        for (int task = 0; task < graph.size && room > 0; task++) {
            for (int k = 1; k <= ROUNDINGS; k++) {
                long scaled = graph.time[task] * (k + 1);
                rounded[task][k - 1] = (int) (scaled / room * (scaled % room == 0 ? k : k + 1));
            }
        }
    }

    /** Whether the tasks that are not done may fit. */
    boolean allows(long[] done, int stations) {
        Arrays.fill(totals, 0);
        int count = 0;
        int rounds = 0;
        int fuller = 0;
        for (int task : graph.byTime) {
            if (TaskGraph.has(done, task)) {
                continue;
            }
            if (stations == 0 || graph.tail[task] > stations * room) {
                return false;
            }
            sums[count + 1] = sums[count] + graph.time[task];
            count++;
            if (++fuller > stations) {
                fuller = 1;
                rounds++;
            }
            // Of the longest tasks so far, some stations get one more than the others, and at best the shortest.
            if (sums[count] - sums[count - fuller * (rounds + 1)] > fuller * room) {
                return false;
            }
            for (int k = 0; k < ROUNDINGS; k++) {
                totals[k] += rounded[task][k];
            }
        }
        for (int k = 1; k <= ROUNDINGS; k++) {
            if (totals[k - 1] > stations * k * (k + 1)) {
                return false;
            }
        }
        return sums[count] <= stations * room;
    }
}
