package org.sbop.nowait.annealing;

import org.sbop.nowait.line.Route;

/** One chain of simulated annealing over sequences. */
interface AnnealingChain {
    /**
     * Tries one change.
     *
     * @param allowance by how much it may put off the products behind it, in mean times of a product at a stage
     */
    void step(double allowance);

    /** The lowest energy that it has had. */
    double least();

    /** The sequence that had it. */
    Route[] best();
}
