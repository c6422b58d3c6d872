package org.sbop.api.run;

import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;

/** How good a plan is: less violation first, then the lower value, then the lower tie-break. */
public record Score(double violation, double value, double tieBreak) implements Comparable<Score> {
    /** The score of a run that found no time for a task, or was cut short. */
    public static final Score HOPELESS = new Score(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

    /** The outcome's score by the goal, or {@link #HOPELESS} if it is incomplete. */
    public static Score of(Goal goal, Outcome outcome) {
        return outcome.complete()
                ? new Score(outcome.violation(), goal.value(outcome), goal.tieBreak(outcome))
                : HOPELESS;
    }

    /** Whether the plan can be worked. */
    public boolean feasible() {
        return violation == 0;
    }

    /** Whether it is strictly better. */
    public boolean beats(Score other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Score other) {
        if (violation != other.violation) {
            return violation < other.violation ? -1 : 1;
        }
        if (value != other.value) {
            return value < other.value ? -1 : 1;
        }
        return Double.compare(tieBreak, other.tieBreak);
    }
}
