package org.sbop.engine.tasks;

import java.util.function.IntFunction;

/** Each task's neighbours in one direction, in flat arrays: those from {@code from[task]} up to the next task's. */
public final class Adjacency {
    public final int[] from;
    public final int[] other;

    Adjacency(int tasks, IntFunction<int[]> neighbours) {
        from = new int[tasks + 1];
        for (int task = 0; task < tasks; task++) {
            from[task + 1] = from[task] + neighbours.apply(task).length;
        }
        other = new int[from[tasks]];
        for (int task = 0; task < tasks; task++) {
            System.arraycopy(neighbours.apply(task), 0, other, from[task], from[task + 1] - from[task]);
        }
    }
}
