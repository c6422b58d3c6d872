package org.sbop.api.store;

import org.jspecify.annotations.Nullable;

/**
 * How far a run has come, over all its attempts.
 *
 * @param value the best so far; one that is not finite is stored as none
 * @param seconds of the budget that are used
 * @param details JSON that lists should show, which the store does not read
 */
public record Standing(@Nullable Double value, long evaluations, double seconds, String details) {
    /** Of a run that has not started. */
    public static final Standing NONE = new Standing(null, 0, 0, "{}");
}
