package org.sbop.api.model;

/** All times are whole seconds since the scenario's start, and all durations are whole seconds. */
public final class Time {
    /** An hour, in seconds. */
    public static final int HOUR = 3600;
    /** 24 hours, in seconds. */
    public static final int DAY = 24 * HOUR;

    /** No schedule reaches past this, about 30 years; two such times can be added without overflow. */
    public static final int HORIZON = 30 * 365 * DAY;

    /** Stands for an absent due date, pin or end. It is later than every real time. */
    public static final int NONE = Integer.MAX_VALUE;

    private Time() {}

    /** A duration as a planner writes it: {@code 14h}, {@code 3h20m}, {@code 45s}. */
    public static String format(long seconds) {
        long size = Math.abs(seconds);
        String text = (size >= HOUR ? size / HOUR + "h" : "")
                + (size % HOUR >= 60 ? size % HOUR / 60 + "m" : "")
                + (size % 60 > 0 ? size % 60 + "s" : "");
        return text.isEmpty() ? "0h" : (seconds < 0 ? "-" : "") + text;
    }
}
