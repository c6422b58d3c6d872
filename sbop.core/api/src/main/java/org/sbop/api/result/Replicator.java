package org.sbop.api.result;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;

/** Simulates a plan many times under random durations and breakdowns. Thread-safe. */
@ProviderType
public interface Replicator {
    /**
     * Measures each replication. With one seed, the list is the same on any number of threads.
     *
     * @param measure is called on several threads at once
     */
    <T> List<T> replicate(Plan plan, int replications, long seed, int threads, Function<Outcome, T> measure);

    /** Makes single replications of {@link #replicate}, by their numbers from 0. The function is thread-safe. */
    IntFunction<Outcome> outcomes(Plan plan, long seed);
}
