package org.sbop.nowait.search;

/** A heuristic and an exact model for one run, both of which improve its {@link Incumbent}. */
public interface Search {
    /** A short search that gives the solver a good value to beat. */
    void warmUp();

    /** Searches until the run is over. */
    void improve();

    /** The number of choices in the exact model. */
    long modelSize();

    /** Whether a proof is within reach at all. */
    boolean mayProve();

    /** Whether, after the warm-up, the solver is likely to do more with its time than the heuristic. */
    boolean suitsSolver();

    /** Gives the solver, which must be loaded, a share of what is left of the run. */
    void solve(double share);
}
