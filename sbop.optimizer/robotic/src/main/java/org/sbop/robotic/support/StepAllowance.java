package org.sbop.robotic.support;

import java.util.function.BooleanSupplier;

/** An allowance of search steps for one thread. Searches are cut off by it, so that the clock does not steer them. */
public final class StepAllowance {
    private static final int BETWEEN_CHECKS = 4096;

    private final long allowed;
    private final BooleanSupplier stopped;
    private long used;
    private long nextCheck;
    private boolean out;

    public StepAllowance(long allowed, BooleanSupplier stopped) {
        this.allowed = allowed;
        this.stopped = stopped;
    }

    public static StepAllowance unlimited() {
        return new StepAllowance(Long.MAX_VALUE, () -> false);
    }

    /** Counts steps, and tells whether the search may go on. */
    public boolean take(long count) {
        used += count;
        if (used >= nextCheck) {
            nextCheck = used + BETWEEN_CHECKS;
            out |= stopped.getAsBoolean();
        }
        out |= used > allowed;
        return !out;
    }

    public boolean out() {
        return out;
    }

    public long used() {
        return used;
    }
}
