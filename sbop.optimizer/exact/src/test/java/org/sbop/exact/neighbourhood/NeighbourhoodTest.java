package org.sbop.exact.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.exact.ExactPlanners;
import org.sbop.exact.model.Model;
import org.sbop.exact.model.Solver;
import org.sbop.exact.problem.ModelledObjective;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Timetable;

class NeighbourhoodTest {
    private static final String RELAY = """
            sbop: 1
            start: 2027-03-01 00:00
            shifts:
              - {calendar: early, days: Mon-Fri, from: "06:00", to: "14:00"}
              - {calendar: late, days: Mon-Fri, from: "14:00", to: "22:00"}
            resources:
              - {id: first, calendar: early, skills: [fit]}
              - {id: second, calendar: late, skills: [fit]}
            activities:
              - {product: p, id: build, duration: 12h, needs: {fit: 1}, interrupt: replace}
              - {product: p, id: check, after: [build], duration: 1h, needs: {fit: 1}}
            orders: [{id: o, product: p}]
            """;

    @Property(tries = 30, seed = "7", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 1)
    void everyNeighbourhoodContainsThePlanThatItStartsFrom(@ForAll long seed) {
        List<CpSolverStatus> answers = solveEachKind(ExactPlanners.random(seed), seed);
        Assume.that(!answers.isEmpty());

        assertThat(answers).containsOnly(CpSolverStatus.OPTIMAL);
    }

    @Test
    void workThatChangesCrewsStaysAsItIs() {
        assertThat(solveEachKind(ExactPlanners.read(RELAY), 1)).containsOnly(CpSolverStatus.OPTIMAL);
    }

    /** Nothing if the first plan cannot be worked. */
    private static List<CpSolverStatus> solveEachKind(Scenario scenario, long seed) {
        Network network = new Network(scenario);
        Outcome outcome = ExactPlanners.ENGINE.open(network).run(new Plan(network));
        if (!outcome.complete() || outcome.violation() > 0) {
            return List.of();
        }
        ExactPlanners.LIBRARY.load("neighbourhoods");
        Problem problem = new Problem(
                "neighbourhoods",
                ExactPlanners.ENGINE,
                network,
                ModelledObjective.MAKESPAN,
                Workforce.UNCHANGED,
                outcome);
        Timetable table = Timetable.of(problem, outcome);
        List<CpSolverStatus> answers = new ArrayList<>();
        try (Solver solver = new Solver(() -> false)) {
            for (Neighbourhood kind : Neighbourhood.values()) {
                TaskSelection selection = new TaskSelection(problem, table, new SplittableRandom(seed), true);
                kind.open(selection, 4);
                answers.add(solver.solve(new Model(problem, selection.finish(), true), Solver.settings(seed))
                        .status());
            }
        }
        return answers;
    }
}
