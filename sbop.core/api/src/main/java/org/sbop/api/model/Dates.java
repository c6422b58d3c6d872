package org.sbop.api.model;

/**
 * When an order, an item or an activity may start and should end.
 *
 * @param release never negative
 * @param due or {@link Time#NONE}
 * @param penalty per {@link Costs#period()} late
 */
public record Dates(int release, int due, double penalty) {
    /** Released at the start, and never due. */
    public static final Dates OPEN = new Dates(0, Time.NONE, 0);

    /** Whether there is a due date. */
    public boolean hasDue() {
        return due != Time.NONE;
    }
}
