package org.sbop.api.cluster;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.run.Score;

/**
 * One machine's part of a search, as the cluster sees it. Thread-safe.
 *
 * @param <T> a plan or a design
 */
@ProviderType
public interface Island<T> {
    /**
     * Something workable that a search has found.
     *
     * @param score lower is better, also where a study's aim is maximized
     */
    record Find<T>(T found, Score score) {}

    /** The time until the search ends. */
    double secondsLeft();

    /** Those made on this machine. */
    long evaluations();

    /** The best so far, whoever found it. */
    Optional<Find<T>> best();

    /** The front so far; empty with one objective. */
    List<T> front();

    /**
     * Evaluates and verifies another member's find, and keeps it if it beats the best so far.
     *
     * @return whether it did
     * @throws IllegalArgumentException with the reason, if it fails verification or does not have that score
     */
    boolean accept(Find<T> find);

    /**
     * Evaluates and verifies a point of another member's front, and hands it to the strategy.
     *
     * @throws IllegalArgumentException with the reason, if it fails verification
     */
    void acceptPoint(T point);

    /** Counts evaluations that another member has made. */
    void count(long evaluations);

    /** Adds a sentence to the result. */
    void note(String sentence);
}
