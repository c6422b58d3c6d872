package org.sbop.engine.support;

import java.util.Arrays;

/** A stable sort by times that are spread fairly evenly, in linear time where they are. */
public final class TimeSort {
    private int[] counts = {};
    private long[] keyed = {};
    private int[] original = {};

    /** Sorts the first {@code size} items by {@code times[item]}. */
    public void sort(int[] items, int size, int[] times) {
        if (size < 2) {
            return;
        }
        if (keyed.length < size) {
            keyed = new long[size * 2];
            original = new int[size * 2];
            counts = new int[size * 8 + 2];
        }
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, times[items[i]]);
            most = Math.max(most, times[items[i]]);
        }
        long range = (long) most - least;
        int shift = Math.max(0, Long.numberOfLeadingZeros(size) - Long.numberOfLeadingZeros(range) - 1);
        int buckets = (int) (range >> shift) + 1;
        Arrays.fill(counts, 0, buckets + 1, 0);
        for (int i = 0; i < size; i++) {
            counts[((times[items[i]] - least) >>> shift) + 1]++;
        }
        for (int bucket = 1; bucket < buckets; bucket++) {
            counts[bucket] += counts[bucket - 1];
        }
        for (int i = 0; i < size; i++) {
            int time = times[items[i]];
            keyed[counts[(time - least) >>> shift]++] = (long) time << 32 | i;
        }
        finish(size);
        System.arraycopy(items, 0, original, 0, size);
        for (int i = 0; i < size; i++) {
            items[i] = original[(int) keyed[i]];
        }
    }

    private void finish(int size) {
        long movesLeft = 16L * size;
        for (int i = 1; i < size; i++) {
            long key = keyed[i];
            int hole = i;
            for (; hole > 0 && keyed[hole - 1] > key; hole--) {
                keyed[hole] = keyed[hole - 1];
            }
            keyed[hole] = key;
            movesLeft -= i - hole;
            if (movesLeft < 0) {
                Arrays.sort(keyed, 0, size);
                return;
            }
        }
    }
}
