package org.sbop.api.design;

import java.util.List;
import java.util.function.IntFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.run.Pending;

/**
 * The entry point for studies. Every design that it returns has passed its study's verifier. Its runs send the same
 * events as those of halls, without a candidate. Thread-safe.
 */
@ProviderType
public interface Designer {
    /** Starts a search in the background. With replications, its design is simulated too. */
    Pending<DesignResult> optimize(DesignRequest request);

    /** Runs the request's design through the simulator; without one, it searches first. */
    DesignResult simulate(DesignRequest request) throws InterruptedException;

    /** What is wrong with a stored result, its front included; a sentence each. */
    List<String> verify(DesignResult result);

    /** How a verified result is shown: the study's exhibits, with its notes, simulated output and search. */
    List<Exhibit> present(DesignResult result);

    /**
     * Makes single replications of the request's design, by their numbers from 0: the values of its trial's measures.
     * They depend only on the request's seed and the number. The function is thread-safe.
     */
    IntFunction<double[]> sampler(DesignRequest request);
}
