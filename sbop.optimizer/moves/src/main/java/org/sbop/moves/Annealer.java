package org.sbop.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Score;

/**
 * Simulated annealing over all of a plan's decisions. The limit that a neighbour must stay under is drawn before it is
 * simulated, so that placement can give up early.
 */
public final class Annealer implements Searcher {
    /** The share of steps that justify the plan, and as many again sort it by its starts. */
    private static final double TIDYING = 0.02;

    /** From then on the estimate of the budget stays, so that the temperature does not jump. */
    private static final double SETTLED = 0.1;

    /** The share of steps that make a second move near the first. */
    private static final double COMPOUND = 0.2;

    /** What a second of load counts, against a second by which every order ends later. */
    private static final double LOAD_SHARE = 0.25;

    private static final double FIRST_MEETING = 0.5;
    private static final double BETWEEN_MEETINGS = 0.1;

    private final Lane lane;
    private final SearchSpace space;
    private final SplittableRandom random;
    private final Mover mover;
    private final MoveMix mix;
    private final Cooling cooling = new Cooling();
    private final Timing timing;

    /** What a second of load adds to the energy. It favours modes that leave room before that shows in any order's end. */
    private final double loadWeight;

    private Plan current;
    private Plan trial;
    private Score score = Score.HOPELESS;
    private double load;
    private double evaluationsPerTask;
    private boolean evaluated;
    private double nextMeeting = FIRST_MEETING;

    public Annealer(Lane lane, Plan start) {
        this.lane = lane;
        space = lane.space;
        random = lane.random;
        mover = new Mover(lane);
        mix = new MoveMix(Move.within(space, start));
        current = start.copy();
        trial = start.copy();
        timing = new Timing(space.size);
        boolean byEnds = space.goal.basis() == Goal.Basis.MAKESPAN || space.goal.basis() == Goal.Basis.ENDS;
        loadWeight = space.hasModes() && byEnds ? LOAD_SHARE * valueOfASecond() : 0;
    }

    /** By how much the value grows if every order ends a second later. */
    private double valueOfASecond() {
        int[] ends = new int[space.network.orderCount()];
        Arrays.fill(ends, Time.HORIZON / 2);
        double low = space.goal.bound(ends);
        Arrays.fill(ends, Time.HORIZON / 2 + Time.DAY);
        double slope = (space.goal.bound(ends) - low) / Time.DAY;
        return Double.isFinite(slope) ? slope : 0;
    }

    @Override
    public void step(double progress) {
        if (progress < SETTLED) {
            evaluationsPerTask = lane.expectedEvaluations / space.size;
        }
        trial.copyFrom(current);
        double temperature = cooling.temperature(progress, evaluationsPerTask);
        double limit = score.value() + load + temperature * random.nextExponential();
        if (!evaluated) {
            evaluated = true;
            score = Score.HOPELESS;
            consider(lane.evaluate(trial), loadOf(trial), limit);
        } else if (random.nextDouble() < 2 * TIDYING) {
            consider(tidy(), load, limit);
        } else {
            tryMove(limit, temperature);
        }
    }

    private Score tidy() {
        if (!lane.evaluate(trial).beats(Score.HOPELESS)) {
            return Score.HOPELESS;
        }
        if (random.nextBoolean()) {
            return lane.justify(trial);
        }
        lane.simulation.sequenceByStart(trial);
        return lane.evaluate(trial);
    }

    private void tryMove(double limit, double temperature) {
        Move move = mix.draw(random);
        int position = random.nextInt(space.size);
        if (!mover.apply(move, trial, timing, position)
                || (random.nextDouble() < COMPOUND
                        && !mover.apply(mix.draw(random), trial, timing, mover.near(position, 12)))) {
            mix.record(move, 0.1, 0);
            return;
        }
        double nextLoad = Arrays.equals(trial.modes(), current.modes()) ? load : loadOf(trial);
        boolean measuring = cooling.measuring();
        Score next = lane.evaluate(trial, score.feasible() && !measuring ? limit - nextLoad : Double.POSITIVE_INFINITY);
        double gain = score.value() + load - next.value() - nextLoad;
        if (measuring) {
            cooling.observe(next.value() - score.value());
        }
        boolean gained = consider(next, nextLoad, limit) && gain > 1e-9;
        mix.record(move, 1, !gained ? 0 : gain < 3 * temperature ? gain / temperature : 3);
    }

    private double loadOf(Plan plan) {
        return loadWeight == 0 ? 0 : loadWeight * Loads.softMaximum(space.loads.totals(plan.modes()));
    }

    private boolean consider(Score next, double nextLoad, double limit) {
        if (next.violation() != score.violation()
                ? next.violation() > score.violation()
                : space.valueBeside(next, score) + nextLoad > limit) {
            return false;
        }
        Plan old = current;
        current = trial;
        trial = old;
        score = next;
        load = nextLoad;
        if (next.beats(Score.HOPELESS)
                && (space.waitingPays || !space.network.choices().isEmpty())) {
            timing.read(lane.outcome());
        }
        return true;
    }

    @Override
    public void meet(Candidate best, double progress) {
        if (progress >= nextMeeting) {
            nextMeeting = progress + BETWEEN_MEETINGS;
            if (best.score().beats(score) && space.holds(best.plan())) {
                current.copyFrom(best.plan());
                evaluated = false;
            }
        }
    }
}
