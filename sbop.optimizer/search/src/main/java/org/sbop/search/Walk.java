package org.sbop.search;

import java.util.List;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Score;
import org.sbop.moves.Lane;
import org.sbop.moves.Move;
import org.sbop.moves.Mover;
import org.sbop.moves.Searcher;
import org.sbop.moves.Timing;

/** A walk from neighbour to neighbour, steered by a rule for accepting them. */
final class Walk implements Searcher {

    /** Decides on neighbours that are as feasible as the current plan. */
    interface Acceptance {
        /** The worsening is by how much the value rises; it is infinite for a plan that is less feasible. */
        boolean accepts(double worsening, double progress);
    }

    private final Lane lane;
    private final Mover mover;
    private final List<Move> moves;
    private final Timing timing;
    private final Acceptance acceptance;
    private final Plan current;
    private final Plan trial;
    private Score score = Score.HOPELESS;
    private boolean started;

    Walk(Lane lane, Plan start, Acceptance acceptance) {
        this.lane = lane;
        this.acceptance = acceptance;
        mover = new Mover(lane);
        moves = Move.within(lane.space, start);
        timing = new Timing(lane.space.size);
        current = start;
        trial = start.copy();
    }

    @Override
    public void step(double progress) {
        trial.copyFrom(current);
        // Now and then several changes at once, since no single one leads out of a local optimum.
        for (boolean more = started; more; more = lane.random.nextInt(3) == 0) {
            if (!mover.applyAny(moves, trial, timing)) {
                return;
            }
        }
        started = true;
        Score next = lane.evaluate(trial);
        double worsening = next.violation() == score.violation()
                ? lane.space.valueBeside(next, score) - score.value()
                : Double.POSITIVE_INFINITY;
        if (next.beats(Score.HOPELESS)
                && (next.violation() < score.violation() || acceptance.accepts(worsening, progress))) {
            current.copyFrom(trial);
            score = next;
            timing.read(lane.outcome());
        }
    }

    @Override
    public void welcome(Candidate arrival) {
        current.copyFrom(arrival.plan());
        score = Score.HOPELESS;
        started = false;
    }
}
