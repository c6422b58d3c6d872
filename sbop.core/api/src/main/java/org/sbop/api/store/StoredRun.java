package org.sbop.api.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A run as it stands. One that is {@code RUNNING} when the store is opened was interrupted.
 *
 * @param started its first attempt
 * @param attempts how often it was started
 * @param hasResult whether {@link Store#result} gives one
 * @param error as {@link Ending} gave it
 */
public record StoredRun(
        String id,
        String scenario,
        int version,
        Action action,
        String request,
        State state,
        Instant created,
        @Nullable Instant started,
        @Nullable Instant ended,
        int attempts,
        Standing standing,
        boolean hasResult,
        @Nullable String error) {

    /** What a run does. */
    public enum Action {
        OPTIMIZE,
        SIMULATE
    }

    /** Where a run is in its life. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        CANCELLED,
        FAILED;

        /** Whether it is final. */
        public boolean ended() {
            return this != QUEUED && this != RUNNING;
        }
    }
}
