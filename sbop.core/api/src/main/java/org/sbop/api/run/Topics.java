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
     * Subscribes to every {@link Situation}. Each has {@link #STRATEGY}, {@link #CANDIDATE}, {@link #EVALUATIONS} and
     * {@link #CALL}. They are sent synchronously, and {@link #ALL} does not cover them.
     */
    public static final String SITUATIONS = "org/sbop/help/*";

    /** {@link Situation#BETTER_PLAN}. */
    public static final String BETTER_PLAN = "org/sbop/help/BETTER_PLAN";

    /** {@link Situation#DUE_DATES_MISSED}; it also has {@link #LATE_ORDERS}. */
    public static final String DUE_DATES_MISSED = "org/sbop/help/DUE_DATES_MISSED";

    /** {@link Situation#STALLED}. */
    public static final String STALLED = "org/sbop/help/STALLED";

    /** {@link Situation#IDLE_CAPACITY}. */
    public static final String IDLE_CAPACITY = "org/sbop/help/IDLE_CAPACITY";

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

    /** A {@link org.sbop.api.plan.Levels}: the parts of {@link #VALUE}, beside it wherever due dates come first. */
    public static final String LEVELS = "levels";

    /** A {@link Candidate}. */
    public static final String CANDIDATE = "candidate";

    /** A String: the name of a {@link org.sbop.api.result.Search.Stop}. */
    public static final String STOP = "stop";

    private Topics() {}
}
