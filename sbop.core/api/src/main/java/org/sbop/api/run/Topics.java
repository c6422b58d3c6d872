package org.sbop.api.run;

/**
 * The Event Admin topics of runs, and their properties. Every event has {@link #RUN_ID}. Handlers should only queue an
 * event, since Event Admin drops those that are slow.
 */
public final class Topics {
    /** Subscribes to the start, cycles, improvements and end of every run. */
    public static final String ALL = "org/sbop/run/*";

    /** Has {@link #STRATEGY}, {@link #OBJECTIVE} and {@link #MAXIMIZED}. */
    public static final String STARTED = "org/sbop/run/STARTED";

    /** Has {@link #CYCLE}, {@link #EVALUATIONS}, {@link #PROGRESS} and, once a plan is feasible, {@link #VALUE}. */
    public static final String CYCLE_ENDED = "org/sbop/run/CYCLE_ENDED";

    /** Has {@link #VALUE}, {@link #EVALUATIONS}, {@link #PROGRESS} and, for a hall, {@link #CANDIDATE}. */
    public static final String IMPROVED = "org/sbop/run/IMPROVED";

    /** Has {@link #STOP}, {@link #EVALUATIONS} and, if a plan is feasible, {@link #VALUE}. */
    public static final String ENDED = "org/sbop/run/ENDED";

    /**
     * A strategy cannot meet the due dates. Has {@link #STRATEGY}, {@link #LATE_ORDERS}, {@link #CANDIDATE},
     * {@link #EVALUATIONS} and {@link #CALL}. It is sent synchronously, and {@link #ALL} does not cover it.
     */
    public static final String DUE_DATES_MISSED = "org/sbop/help/DUE_DATES_MISSED";

    /** A List of order ids. */
    public static final String LATE_ORDERS = "late.orders";

    /** A {@link CallForHelp}. */
    public static final String CALL = "call";

    /** A String. */
    public static final String RUN_ID = "run.id";

    /** A String. */
    public static final String STRATEGY = "strategy";

    /** A String. */
    public static final String OBJECTIVE = "objective";

    /** A Boolean: whether a higher value is better, as for a profit. */
    public static final String MAXIMIZED = "maximized";

    /** An Integer, from 1. */
    public static final String CYCLE = "cycle";

    /** A Long. */
    public static final String EVALUATIONS = "evaluations";

    /** A Double from 0 to 1. */
    public static final String PROGRESS = "progress";

    /** A Double: the best so far. */
    public static final String VALUE = "value";

    /** A {@link Candidate}. */
    public static final String CANDIDATE = "candidate";

    /** A String: the name of a {@link org.sbop.api.result.Search.Stop}. */
    public static final String STOP = "stop";

    private Topics() {}
}
