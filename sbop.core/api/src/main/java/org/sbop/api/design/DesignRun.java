package org.sbop.api.design;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.run.Effort;

/**
 * One search for a design, as its study sees it. Thread-safe. Values and bounds are in the aim's own sense: where it is
 * maximized, a bound is one from above.
 */
@ProviderType
public interface DesignRun extends Effort {
    /** One of the problem's strategies, by its own spelling. */
    String strategy();

    /** What designs are compared by. */
    DesignProblem.Aim aim();

    /**
     * Keeps a workable design if it beats the best so far.
     *
     * @return whether it did
     */
    boolean offer(Design design);

    /** The best so far, whoever found it. At the start, that is the design of an earlier result, if one was given. */
    Optional<Design> best();

    /**
     * Makes these designs the run's front, in place of those offered before.
     *
     * @param chosen one of them, which is marked and becomes the result's own design
     */
    void offerFront(List<Design> front, Design chosen);

    /**
     * Adds what the search saw besides its best design to the result, in place of what was added under that name: a
     * curve, a comparison. Unlike designs, findings are not verified.
     */
    void finding(String name, Data value);

    /**
     * For a strategy that keeps a front: the verified designs that have come since the last call, from the front of an
     * earlier result or from other machines. Once the run is over it waits briefly for the machines' last ones, so ask
     * once more before the last {@link #offerFront}. The best of them is also in {@link #best()}.
     */
    List<Design> arrivals();
}
