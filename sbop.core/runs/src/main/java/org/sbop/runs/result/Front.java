package org.sbop.runs.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.result.FrontPoint;
import org.sbop.api.rule.Named;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Score;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.request.StableGoal;

/** Turns the plans that a strategy offered as a front into verified points, of which none is as good as another. */
public final class Front {
    /** Results are stored with four decimals, and two points must differ in what is stored. */
    private static final double PRECISION = 1e4;

    @SuppressWarnings("ArrayRecordComponent")
    public // Members are never compared as a whole.
    record Member(WorkforceReview review, double[] values, FrontPoint point) {}

    private Front() {}

    /**
     * Sorted by the objectives in their order; empty where there is only one objective.
     *
     * @param best the workable plan that is best in the first objective, which the strategy may have left out
     */
    public static List<Member> of(PreparedRequest setup, List<Plan> offered, Candidate best) {
        if (setup.goals.size() < 2) {
            return List.of();
        }
        Simulation simulation = setup.openSimulation();
        List<Member> members = new ArrayList<>();
        offered.forEach(plan -> member(setup, simulation, plan).ifPresent(members::add));
        double lowest = rounded(best.score().value());
        if (members.stream().allMatch(member -> member.values()[0] > lowest)) {
            member(setup, simulation, best.plan()).ifPresent(members::add);
        }
        members.sort((one, other) -> Arrays.compare(one.values(), other.values()));
        List<Member> front = new ArrayList<>();
        for (Member member : members) {
            if (front.stream().noneMatch(earlier -> covers(earlier.values(), member.values()))) {
                front.add(member);
            }
        }
        return front;
    }

    private static Optional<Member> member(PreparedRequest setup, Simulation simulation, Plan plan) {
        WorkforceReview review = new WorkforceReview(setup, plan, true);
        Outcome outcome = simulation.run(review.plan());
        if (!Results.workable(outcome)) {
            return Optional.empty();
        }
        Map<String, Double> values = new LinkedHashMap<>();
        Map<String, Levels> levels = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (Named<Goal> goal : setup.goals) {
            Score score = Score.of(goal.service(), outcome);
            values.put(goal.name(), score.value());
            if (score.levels() != null) {
                levels.put(goal.name(), score.levels());
            }
            if (goal.service() instanceof StableGoal stable) {
                stable.explain(goal.name(), outcome).ifPresent(notes::add);
            }
        }
        return Optional.of(new Member(
                review,
                values.values().stream().mapToDouble(Front::rounded).toArray(),
                new FrontPoint(values, Results.of(setup, outcome, null, notes).withAdvice(review.advice()), levels)));
    }

    /** Adding zero turns a negative zero, which would sort first, into the plain one. */
    private static double rounded(double value) {
        return Math.rint(value * PRECISION) / PRECISION + 0.0;
    }

    private static boolean covers(double[] one, double[] other) {
        return IntStream.range(0, one.length).allMatch(objective -> one[objective] <= other[objective]);
    }
}
