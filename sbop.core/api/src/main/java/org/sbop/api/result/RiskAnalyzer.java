package org.sbop.api.result;

import java.util.List;
import java.util.function.IntFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Plan;

/** Replays plans under random durations and breakdowns. Thread-safe. */
@ProviderType
public interface RiskAnalyzer {
    /** With one seed, every plan meets the same durations and breakdowns, on any number of threads. */
    Risk analyze(Plan plan, int replications, long seed, int threads);

    /**
     * Makes single replications of {@link #analyze}, by their numbers from 0, so that machines can share them. The
     * function is thread-safe, and only {@link #summarize} knows what its numbers mean.
     */
    IntFunction<double[]> sampler(Plan plan, long seed);

    /** The risk from two or more samples, in the order of their numbers. */
    Risk summarize(Scenario scenario, long seed, List<double[]> samples);
}
