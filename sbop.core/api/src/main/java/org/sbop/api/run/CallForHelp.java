package org.sbop.api.run;

import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;

/** What a handler of {@link Topics#SITUATIONS} judges by, and answers to. Thread-safe. */
@ProviderType
public interface CallForHelp {
    /** The network of the run that calls. */
    Network network();

    /** Why it calls. */
    Situation situation();

    /** The name of its objective. */
    String objective();

    /** What its objective depends on. */
    Goal.Basis basis();

    /** Whether it has a previous result to stay close to. */
    boolean replanning();

    /** The evaluations that all who answer get together; under a time limit, an estimate from the pace so far. */
    double evaluations();

    /** The seconds that the caller has left; infinite without a limit. */
    double secondsLeft();

    /** Whether the named strategy has had a turn in this run. */
    boolean tookPart(String strategy);

    /**
     * Queues the named strategy, and returns at once. When every handler has had the event, the run consults the queued
     * strategies in the order of their names. An answer that comes after the handler has returned may be ignored.
     */
    void answer(String strategy);

    /**
     * As {@link #answer(String)}, for a strategy that wants only a part of the call's budget. Where the parts add up to
     * more than 1, all shrink alike.
     *
     * @param part above 0 and up to 1
     */
    void answer(String strategy, double part);
}
