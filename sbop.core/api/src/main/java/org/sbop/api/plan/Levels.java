package org.sbop.api.plan;

/**
 * The two parts of a value, for an objective that puts due dates first. Show these to people, and never the value.
 *
 * @param hoursLate decides first
 * @param objective decides between plans that are equally late, in the objective's own unit
 */
public record Levels(double hoursLate, double objective) {
    /** Both in one number. */
    public double value(double latenessWeight) {
        return objective + latenessWeight * hoursLate;
    }
}
