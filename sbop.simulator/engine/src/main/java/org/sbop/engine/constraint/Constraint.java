package org.sbop.engine.constraint;

import java.util.Optional;
import org.sbop.api.model.Fault;
import org.sbop.api.plan.Outcome;

/**
 * A rule of the hall that a run must keep. One that can be kept by waiting is a {@link StartConstraint}; any other judges
 * the finished run. {@link Constraints} lists them all.
 */
interface Constraint {
    /** 0 if a complete run keeps it; otherwise it grows with how far the run is from that. */
    default double violation(Outcome outcome) {
        return 0;
    }

    /** Why the violation is not 0. */
    default Optional<Fault> problem(Outcome outcome) {
        return Optional.empty();
    }
}
