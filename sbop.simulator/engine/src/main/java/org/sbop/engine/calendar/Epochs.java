package org.sbop.engine.calendar;

import java.util.Arrays;
import org.sbop.api.model.Time;

/** Time cut into epochs, within each of which no unit comes or goes. They are worked out as far as they are asked for. */
public abstract class Epochs {
    public static final int WEEK = 7 * Time.DAY;

    /** Two weeks without a chance, after the last irregularity, mean that there will be none. */
    public static final int PATIENCE = 15 * Time.DAY;

    public final int words;
    public int[] start = new int[64];

    /** By epoch and word: the units on duty. */
    public long[] duty;

    /** By epoch and word: the units whose shift is on, but who are away. */
    public long[] absent;

    /** By epoch and word: the units that would be on duty if nothing broke down. */
    public long[] planned;

    int count;

    Epochs(int words) {
        this.words = words;
        duty = new long[start.length * words];
        absent = new long[start.length * words];
        planned = new long[start.length * words];
    }

    /** Adds at least one epoch. */
    abstract void extend();

    /** The time after which every week is like the next. */
    public abstract int regularFrom();

    /** Adds an epoch with nobody on duty, and gives its offset in the arrays of words. */
    final int append(int time) {
        if (count == start.length) {
            start = Arrays.copyOf(start, count * 2);
            duty = Arrays.copyOf(duty, count * 2 * words);
            absent = Arrays.copyOf(absent, count * 2 * words);
            planned = Arrays.copyOf(planned, count * 2 * words);
        }
        start[count] = time;
        return count++ * words;
    }

    public final int end(int epoch) {
        while (epoch + 1 >= count) {
            extend();
        }
        return start[epoch + 1];
    }

    public final int at(int time) {
        while (count == 0 || start[count - 1] <= time) {
            extend();
        }
        int found = Arrays.binarySearch(start, 0, count, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
