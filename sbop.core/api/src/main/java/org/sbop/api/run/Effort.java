package org.sbop.api.run;

import java.util.Map;
import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What any search gets from its run: a budget, threads, and a place for its bound, cycles and notes. Thread-safe.
 *
 * <p>Under an evaluation limit the result must not depend on the number of threads or on the clock. So share out work
 * in batches of fixed size, and spend and offer between batches, in a fixed order.
 */
@ProviderType
public interface Effort {
    /** The {@link Topics#RUN_ID} of its events. */
    String id();

    /** The name of the objective. */
    String objective();

    /** The seed of everything random. */
    long seed();

    /** How many threads {@link #parallel} uses. */
    int threads();

    /** The strategy's own settings, such as {@code utilization}. */
    Map<String, String> parameters();

    /** Whether an evaluation limit asks for the same result on every run. */
    boolean reproducible();

    /** Whether to stop. Cheap enough to ask after every evaluation. */
    boolean over();

    /** The share of the budget that is used, from 0 to 1: by evaluations where they are limited, else by time. */
    double progress();

    /** {@link Long#MAX_VALUE} without a limit. */
    long evaluationsLeft();

    /** Infinite without a limit. */
    double secondsLeft();

    /** Counts evaluations against the budget. Every simulated schedule or priced design is one. */
    void spend(long evaluations);

    /**
     * Reports a value that is proven not to be beaten. With one objective, the run ends once the best reaches it.
     */
    void bound(double value);

    /** Ends one optimization cycle, with whatever the strategy measures. */
    void endCycle(Map<String, Double> measures);

    /** Adds a sentence for the planner to the result. */
    void note(String sentence);

    /** Calls {@code work} for 0 up to {@code count} on the run's threads and waits; a failure is thrown here. */
    void parallel(int count, IntConsumer work);
}
