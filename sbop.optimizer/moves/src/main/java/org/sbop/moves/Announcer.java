package org.sbop.moves;

import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.api.run.Situation;

/** Follows one phase of a search, and announces when it has stalled or has a better plan to refine. */
final class Announcer {
    /** The share of the phase without a better plan that counts as a stall. */
    private static final double PATIENCE = 0.25;

    /** From then on too little is left for a fresh start, and the best plan is near its final shape. */
    private static final double LATE = 0.8;

    /** Of what is left of the phase. */
    private static final double SHARE_FOR_HELP = 0.2;

    private final Run run;
    private final double from;
    private final double until;
    private final boolean mayStall;
    private final Score first;
    private Score known;
    private double quietSince;
    private boolean done;

    /** @param mayStall false for a method whose best plan comes late by design */
    Announcer(Run run, double until, boolean mayStall) {
        this.run = run;
        this.until = until;
        this.mayStall = mayStall;
        from = run.progress();
        first = run.best().score();
        known = first;
        // A helper's caller speaks for the run.
        done = run.consulted();
    }

    void afterRound() {
        double progress = (run.progress() - from) / (until - from);
        if (done || !(progress < 1)) {
            return;
        }
        if (run.best().score().beats(known)) {
            known = run.best().score();
            quietSince = progress;
        }
        if (progress >= LATE) {
            done = true;
            if (known.feasible() && known.beats(first)) {
                announce(Situation.BETTER_PLAN);
            }
        } else if (mayStall && progress - quietSince >= PATIENCE) {
            announce(Situation.STALLED);
            quietSince = (run.progress() - from) / (until - from);
        }
    }

    private void announce(Situation situation) {
        double share = SearchPhases.shareUntil(run, until);
        if (share > 0) {
            run.announce(situation, SHARE_FOR_HELP * share);
        }
    }
}
