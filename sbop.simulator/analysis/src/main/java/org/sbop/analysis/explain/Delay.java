package org.sbop.analysis.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Task;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.WaitCause;

/**
 * A stretch of waiting in which nothing that matters changes.
 *
 * @param freedBy the blocker whose end is this delay's end
 * @param constraint only with {@link Reason#CONSTRAINT}
 */
record Delay(
        int start,
        int end,
        Reason reason,
        String subject,
        List<Task> blockers,
        @Nullable Task freedBy,
        @Nullable WaitCause constraint) {
    Delay(int start, int end, Reason reason, String subject, List<Task> blockers, @Nullable Task freedBy) {
        this(start, end, reason, subject, blockers, freedBy, null);
    }

    Delay(int start, int end, Reason reason, String subject) {
        this(start, end, reason, subject, List.of(), null);
    }

    /**
     * The part of a hindrance that lies before {@code limit}.
     *
     * @param constraint null if it is only in the way of the units that the plan chose
     */
    static Delay of(int start, int limit, WaitCause.Hindrance hindrance, @Nullable WaitCause constraint) {
        return new Delay(
                start,
                Math.min(limit, hindrance.until()),
                constraint == null ? Reason.CHOSEN_UNITS : Reason.CONSTRAINT,
                hindrance.subject(),
                hindrance.blockers(),
                hindrance.until() <= limit ? hindrance.freedBy() : null,
                constraint);
    }

    Explanation.Cause cause() {
        return constraint == null ? reason.cause : constraint.cause();
    }
}
