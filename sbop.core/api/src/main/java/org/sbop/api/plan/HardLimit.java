package org.sbop.api.plan;

import org.osgi.annotation.versioning.ConsumerType;
import org.sbop.api.model.Network;

/**
 * A limit of the hall's own that no plan may break, whatever the objective. Register one as a service with the property
 * {@code name}, and it holds in every run. Searches steer by its excess, and no result has a plan that breaks it.
 */
@ConsumerType
public interface HardLimit {
    /** What must hold, in one line. */
    String description();

    /** Prepares it for one network. */
    Check bind(Network network);

    /** A limit bound to a network. It is called from several threads at once, in the inner loop. */
    @ConsumerType
    @FunctionalInterface
    interface Check {
        /** 0 if a complete outcome keeps the limit; otherwise it grows with how far the outcome is from that. */
        double excess(Outcome outcome);

        /** Where an outcome with an excess breaks the limit, in a sentence for the planner; empty for its description. */
        default String explain(Outcome outcome) {
            return "";
        }
    }
}
