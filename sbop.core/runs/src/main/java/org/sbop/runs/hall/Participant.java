package org.sbop.runs.hall;

import org.jspecify.annotations.Nullable;

/**
 * One strategy at work in a run.
 *
 * @param situation the name of the one that it answered, or empty
 * @param caller the one that waits for it; null for the run's own strategy
 */
record Participant(
        String strategy, String situation, @Nullable Participant caller) {
    static final Participant CLUSTER = new Participant("cluster", "", null);

    /** Whether the named strategy is this one, or waits for it. */
    boolean involves(String name) {
        return strategy.equalsIgnoreCase(name.strip()) || (caller != null && caller.involves(name));
    }
}
