package org.sbop.moves;

import org.sbop.api.run.Candidate;

/** A search method at work in one lane. */
public interface Searcher {
    /** Makes one step, of at least one evaluation, with that share of its budget used. */
    void step(double progress);

    /** Called between rounds with the run's best plan, which it may take over. */
    default void meet(Candidate best, double progress) {}

    /** Called between rounds with a new best plan that no lane has found, but a helper or another machine. */
    default void welcome(Candidate arrival) {}
}
