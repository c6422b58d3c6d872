package org.sbop.engine.booking;

/** Where placement books tasks. Tasks are taken back in reverse order. */
public interface Board {
    /** Books the task at its earliest feasible time from {@code earliest}, and notes that in the trace. */
    boolean place(int task, int earliest);

    /** Takes back the tasks {@code placed[keep..count)}, which were the last to be booked. */
    void takeBack(int[] placed, int keep, int count);

    void clear();

    /** Brings the trace's ledger up to date with the tasks that are placed. */
    void completeLedger(int[] placed, int count);
}
