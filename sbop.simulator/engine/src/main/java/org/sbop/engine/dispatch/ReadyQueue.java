package org.sbop.engine.dispatch;

import java.util.Arrays;
import org.sbop.engine.crew.Demand;

/** The ready tasks that have the same demand, as a heap with the best on top. */
final class ReadyQueue {
    final Demand demand;

    /** The demand with every qualification that could apply: if it finds too few units free, so do all the tasks. */
    final Demand widest;

    /** Whether all its tasks fail to find a crew when one does. */
    final boolean uniform;

    /** Whether something has happened that could let one of its tasks start. */
    boolean awake;

    int size;
    int[] tasks = new int[4];
    private double[] primary = new double[4];

    ReadyQueue(Demand demand, Demand widest, boolean uniform) {
        this.demand = demand;
        this.widest = widest;
        this.uniform = uniform;
    }

    void add(int task, Ranking ranking) {
        if (size == tasks.length) {
            tasks = Arrays.copyOf(tasks, size * 2);
            primary = Arrays.copyOf(primary, size * 2);
        }
        double key = ranking.primary(task);
        int hole = size++;
        while (hole > 0 && precedes(key, task, primary[(hole - 1) >> 1], tasks[(hole - 1) >> 1], ranking)) {
            tasks[hole] = tasks[(hole - 1) >> 1];
            primary[hole] = primary[(hole - 1) >> 1];
            hole = (hole - 1) >> 1;
        }
        tasks[hole] = task;
        primary[hole] = key;
    }

    int pop(Ranking ranking) {
        int top = tasks[0];
        size--;
        sink(0, tasks[size], primary[size], ranking);
        return top;
    }

    /** Restores the heap after keys have changed, or tasks have been taken out of the array. */
    void reorder(Ranking ranking) {
        for (int i = 0; i < size; i++) {
            primary[i] = ranking.primary(tasks[i]);
        }
        for (int i = size / 2 - 1; i >= 0; i--) {
            sink(i, tasks[i], primary[i], ranking);
        }
    }

    boolean headPrecedes(ReadyQueue other, Ranking ranking) {
        return precedes(primary[0], tasks[0], other.primary[0], other.tasks[0], ranking);
    }

    private void sink(int from, int task, double key, Ranking ranking) {
        int hole = from;
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size
                    && precedes(primary[child + 1], tasks[child + 1], primary[child], tasks[child], ranking)) {
                child++;
            }
            if (!precedes(primary[child], tasks[child], key, task, ranking)) {
                break;
            }
            tasks[hole] = tasks[child];
            primary[hole] = primary[child];
            hole = child;
        }
        tasks[hole] = task;
        primary[hole] = key;
    }

    private static boolean precedes(double leftKey, int left, double rightKey, int right, Ranking ranking) {
        return leftKey != rightKey ? leftKey < rightKey : ranking.precedes(left, right);
    }
}
