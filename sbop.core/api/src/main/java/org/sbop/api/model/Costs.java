package org.sbop.api.model;

/**
 * The hall's own prices, per hour.
 *
 * @param period the seconds of lateness or earliness that a penalty or bonus is quoted for
 */
public record Costs(double adminRate, double overheadRate, int period) {
    /** No prices, and penalties by the day. */
    public static final Costs NONE = new Costs(0, 0, Time.DAY);
}
