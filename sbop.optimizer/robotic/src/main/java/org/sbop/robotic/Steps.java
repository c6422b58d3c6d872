package org.sbop.robotic;

import java.util.function.BooleanSupplier;

/** An allowance of search steps for one thread. Searches are cut off by it, so that the clock does not steer them. */
final class Steps {
    private static final int BETWEEN_CHECKS = 4096;

    private final long allowed;
    private final BooleanSupplier stopped;
    private long used;
    private long nextCheck;
    private boolean out;

    Steps(long allowed, BooleanSupplier stopped) {
        this.allowed = allowed;
        this.stopped = stopped;
    }

    static Steps unlimited() {
        return new Steps(Long.MAX_VALUE, () -> false);
    }

    /** Counts steps, and tells whether the search may go on. */
    boolean take(long count) {
        used += count;
        if (used >= nextCheck) {
            nextCheck = used + BETWEEN_CHECKS;
            out |= stopped.getAsBoolean();
        }
        out |= used > allowed;
        return !out;
    }

    boolean out() {
        return out;
    }

    long used() {
        return used;
    }
}
