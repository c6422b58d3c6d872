package org.sbop.runs.effort;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sbop.api.result.Search;

/** What a run may spend, and why it stopped. The clock starts when this is made. Thread-safe. */
public final class Budget {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    private final long started = System.nanoTime();
    private final double secondsAllowed;
    private final long evaluationsAllowed;
    private final boolean counted;
    private final AtomicLong evaluations = new AtomicLong();
    private final AtomicReference<Search.@Nullable Stop> stop = new AtomicReference<>();

    public Budget(Optional<Duration> timeLimit, Optional<Long> evaluationLimit) {
        counted = evaluationLimit.isPresent();
        evaluationsAllowed = evaluationLimit.orElse(Long.MAX_VALUE);
        Duration time = timeLimit.orElse(DEFAULT_TIME);
        secondsAllowed =
                counted && timeLimit.isEmpty() ? Double.POSITIVE_INFINITY : time.toSeconds() + time.toNanosPart() / 1e9;
    }

    /** The first reason is the one that is kept. */
    void stop(Search.Stop reason) {
        stop.compareAndSet(null, reason);
    }

    boolean over() {
        return stop.get() != null;
    }

    Search.Stop reason() {
        return Objects.requireNonNullElse(stop.get(), Search.Stop.FINISHED);
    }

    void spend(long count) {
        if (evaluations.addAndGet(count) >= evaluationsAllowed) {
            stop(Search.Stop.EVALUATIONS);
        }
    }

    public boolean counted() {
        return counted;
    }

    public long evaluations() {
        return evaluations.get();
    }

    long evaluationsLeft() {
        return counted ? Math.max(0, evaluationsAllowed - evaluations()) : Long.MAX_VALUE;
    }

    public double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    double secondsLeft() {
        return Math.max(0, secondsAllowed - seconds());
    }

    double progress() {
        return Math.min(1, counted ? (double) evaluations() / evaluationsAllowed : seconds() / secondsAllowed);
    }
}
