package org.sbop.api.run;

/** What a strategy can announce about its run, for other bundles to answer. See {@link Run#announce}. */
public enum Situation {
    /** The best plan has improved, and is worth refining by other means. */
    BETTER_PLAN,
    /** The best plan misses due dates. */
    DUE_DATES_MISSED,
    /** The strategy has searched for a while without a better plan. */
    STALLED,
    /** The best plan leaves capacity unused that the scenario lets a run change: people, hires or optional shifts. */
    IDLE_CAPACITY;

    /** The topic of its events, such as {@link Topics#STALLED}. */
    public String topic() {
        return "org/sbop/help/" + name();
    }
}
