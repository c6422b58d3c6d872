package org.sbop.analysis.explain;

import org.sbop.api.result.Explanation.Cause;

/** A cause, told as finely as the wording needs. Those up to {@link #UNQUALIFIED} rank what keeps a unit from work. */
enum Reason {
    /** Nothing stands in the way. */
    NONE(Cause.PLAN),
    BOOKED_SOON(Cause.RESOURCE),
    BUSY(Cause.RESOURCE),
    SHIFT_TOO_SHORT(Cause.SHIFT),
    ABSENT(Cause.ABSENCE),
    OFF_SHIFT(Cause.SHIFT),
    UNQUALIFIED(Cause.QUALIFICATION),
    /** Others were free, but not the units that the plan took in the end. */
    CHOSEN_UNITS(Cause.PLAN),

    PREDECESSOR(Cause.PREDECESSOR),

    RELEASE(Cause.RELEASE),
    NOW(Cause.NOW),
    /** One of the simulator's constraints, which names its own cause. */
    CONSTRAINT(Cause.PLAN);

    final Cause cause;

    Reason(Cause cause) {
        this.cause = cause;
    }
}
