package org.sbop.genetic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Score;
import org.sbop.moves.Crossover;
import org.sbop.moves.Lane;
import org.sbop.moves.Move;
import org.sbop.moves.Mover;
import org.sbop.moves.SearchSpace;
import org.sbop.moves.Searcher;

/**
 * A steady-state genetic algorithm in which every child is justified. The niches' radius shrinks to nothing as the budget
 * runs out, so the population converges at the end and not before.
 */
final class Evolution implements Searcher {
    /** The first radius, as a share of the mean distance between founders. */
    private static final double RADIUS = 0.55;

    private static final int MOST_MUTATIONS = 4;
    private static final double SIZE_FACTOR = 1.2;
    private static final int MOST_MEMBERS = 400;
    private static final int BUDGET_REPAIRS = 60;

    /** Until then the population grows with the estimate of how many evaluations there will be. */
    private static final double GROWING_UNTIL = 0.25;

    private static final double FIRST_MEETING = 0.7;
    private static final double BETWEEN_MEETINGS = 0.05;

    private final Lane lane;
    private final SearchSpace space;
    private final SplittableRandom random;
    private final Mover mover;
    private final List<Move> moves;
    private final Crossover crossover;
    private final Consumer<Plan> founder;
    private final Deque<Plan> immigrants;
    private final Plan template;
    private final Niches population = new Niches();
    private Niches.Member child;
    private int capacity = 4;
    private int founded;
    private double spread;
    private double nextMeeting = FIRST_MEETING;

    /** The founder turns a copy of the first seed into a random plan for the first generation. */
    Evolution(Lane lane, List<Plan> seeds, Consumer<Plan> founder) {
        this.lane = lane;
        this.founder = founder;
        immigrants = new ArrayDeque<>(seeds);
        template = seeds.get(0);
        space = lane.space;
        random = lane.random;
        mover = new Mover(lane);
        moves = Move.within(space, template);
        crossover = new Crossover(space, random);
        child = new Niches.Member(template.copy());
    }

    @Override
    public void step(double progress) {
        if (progress < GROWING_UNTIL) {
            capacity = (int) Math.max(
                    capacity,
                    Math.min(
                            MOST_MEMBERS,
                            SIZE_FACTOR * Math.sqrt(lane.expectedEvaluations / Math.max(30, space.size))));
        }
        boolean founding = founded < capacity || population.size() < 2;
        if (!immigrants.isEmpty()) {
            child.plan.copyFrom(immigrants.remove());
        } else if (founding) {
            child.plan.copyFrom(template);
            founder.accept(child.plan);
            founded++;
        } else if (!breed()) {
            return;
        }
        if (evaluateChild()) {
            if (founding && population.size() > 0) {
                spread += (child.distance(population.any(random)) - spread) / population.size();
            }
            child = population.admit(
                    child, founding ? 0 : RADIUS * spread * Math.max(0, 1 - progress / 0.95), capacity);
        }
    }

    private boolean breed() {
        Niches.Member first = population.any(random);
        Niches.Member second = population.betterOfTwo(random);
        boolean swap = random.nextBoolean();
        Niches.Member mother = swap ? second : first;
        crossover.twoPoint(mother.plan, (swap ? first : second).plan, child.plan);
        for (int count = random.nextInt(MOST_MUTATIONS + 1); count > 0; count--) {
            mover.applyAny(moves, child.plan, mother.timing);
        }
        return mover.keepBudgets(child.plan, BUDGET_REPAIRS) || !mother.score.feasible();
    }

    private boolean evaluateChild() {
        if (!lane.evaluate(child.plan).beats(Score.HOPELESS)) {
            return false;
        }
        child.score = lane.justify(child.plan);
        if (!child.score.beats(Score.HOPELESS)) {
            return false;
        }
        child.timing.read(lane.outcome());
        // Cuts then fall at points in time. With crews to choose, another sequence could give another schedule.
        if (!space.crewsDiffer) {
            lane.simulation.sequenceByStart(child.plan);
        }
        return true;
    }

    @Override
    public void meet(Candidate best, double progress) {
        if (progress >= nextMeeting && space.holds(best.plan())) {
            nextMeeting = progress + BETWEEN_MEETINGS;
            immigrants.add(best.plan());
        }
    }
}
