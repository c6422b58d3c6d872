package org.sbop.engine.support;

import java.util.Arrays;

/** Remembers what int arrays held before they were changed, so that a run can be wound back. */
public final class UndoLog {
    /** The point of the run that changes are made at: a time, or a position in a list. It never goes down by itself. */
    public int step;

    private final IntList entries = new IntList();
    private int[][] arrays = new int[16][];
    private int size;

    public void set(int[] array, int index, int value) {
        if (size == arrays.length) {
            arrays = Arrays.copyOf(arrays, 2 * size);
        }
        arrays[size++] = array;
        entries.add(array[index]);
        entries.add(index);
        entries.add(step);
        array[index] = value;
    }

    /** Undoes the changes that were made at this step or later. */
    public void rewind(int toStep) {
        while (size > 0 && entries.last() >= toStep) {
            entries.pop();
            int index = entries.pop();
            arrays[--size][index] = entries.pop();
        }
    }

    /** Keeps all changes for good. */
    public void clear() {
        size = 0;
        entries.clear();
    }
}
