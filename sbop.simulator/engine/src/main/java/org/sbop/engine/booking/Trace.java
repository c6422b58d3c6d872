package org.sbop.engine.booking;

import org.sbop.api.model.Time;
import org.sbop.engine.tasks.Decisions;

/** The times and crews of one run, as far as it has come. */
public final class Trace {
    /** The end of a task that has no time yet. With a lag added it is still past the horizon, and does not overflow. */
    public static final int OPEN = Time.HORIZON + 1;

    /** The end of a task that does not run. With a lag added it still holds nothing up. */
    public static final int SKIPPED = -Time.HORIZON;

    public final Decisions decisions;
    public final int[] start;
    public final int[] end;
    public final Ledger ledger = new Ledger();

    /** A task that found no time, or -1. */
    public int stuck = -1;

    public boolean complete;
    public int reused;

    public Trace(Decisions decisions) {
        this.decisions = decisions;
        start = new int[decisions.slot.length];
        end = new int[decisions.slot.length];
    }

    public void reopen(int task) {
        end[task] = decisions.runs[task] ? OPEN : SKIPPED;
    }
}
