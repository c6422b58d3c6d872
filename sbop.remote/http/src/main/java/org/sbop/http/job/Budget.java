package org.sbop.http.job;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A search's limits; at least one is there. */
public record Budget(@Nullable Duration time, @Nullable Long evaluations) {
    static final Duration USUAL_TIME = Duration.ofSeconds(10);

    /** Never nothing, because a search has to take up the stored plan before it can end with it. */
    public Budget less(double seconds, long spent) {
        return new Budget(
                time == null ? null : Duration.ofMillis(Math.max(1, time.toMillis() - Math.round(seconds * 1000))),
                evaluations == null ? null : Math.max(1, evaluations - spent));
    }

    /** The share that is used, by the limit that is nearest. */
    public double share(double seconds, long spent) {
        return Math.min(
                1,
                Math.max(
                        time == null ? 0 : seconds * 1000 / time.toMillis(),
                        evaluations == null ? 0 : (double) spent / evaluations));
    }
}
