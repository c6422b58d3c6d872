package org.sbop.api.run;

import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Outcome;

/**
 * How good a plan is, level by level: fewer broken hard constraints, then less lateness where due dates come first, then
 * the lower objective, then the lower tie-break.
 *
 * @param value lateness and objective in one number, as bounds, targets and results have it
 * @param levels the two apart; null unless the goal puts due dates first
 */
public record Score(
        double violation,
        double value,
        double tieBreak,
        @Nullable Levels levels) implements Comparable<Score> {
    /** The score of a run that found no time for a task, or was cut short. */
    public static final Score HOPELESS = new Score(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

    /** A score without a level for lateness. */
    public Score(double violation, double value, double tieBreak) {
        this(violation, value, tieBreak, null);
    }

    /** The outcome's score by the goal, or {@link #HOPELESS} if it is incomplete. */
    public static Score of(Goal goal, Outcome outcome) {
        if (!outcome.complete()) {
            return HOPELESS;
        }
        double weight = goal.latenessWeight();
        Levels levels = weight > 0 ? goal.levels(outcome) : null;
        double value = levels == null ? goal.value(outcome) : levels.value(weight);
        return new Score(outcome.violation(), value, goal.tieBreak(outcome), levels);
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
        if (levels != null && other.levels != null) {
            if (levels.hoursLate() != other.levels.hoursLate()) {
                return levels.hoursLate() < other.levels.hoursLate() ? -1 : 1;
            }
            if (levels.objective() != other.levels.objective()) {
                return levels.objective() < other.levels.objective() ? -1 : 1;
            }
        } else if (value != other.value) {
            return value < other.value ? -1 : 1;
        }
        return Double.compare(tieBreak, other.tieBreak);
    }
}
