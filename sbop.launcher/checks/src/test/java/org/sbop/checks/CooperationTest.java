package org.sbop.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.api.run.Situation;
import org.sbop.runs.RunPlanner;
import org.sbop.testkit.Halls;
import org.sbop.testkit.optimizer.Planners;

class CooperationTest {
    private static final Scenario LATE = Halls.pumps(18, 1, "");

    private static Result run(RunPlanner planner, Consumer<Run> lead) throws InterruptedException {
        try (planner) {
            planner.strategies().add("lead", Planners.strategy(lead));
            return planner.optimize(
                            Planners.request(LATE, "lead").evaluations(1001L).build())
                    .await();
        }
    }

    @Test
    void slackAdoptsTheAnswerToItsCallForHelp() throws Exception {
        Result result = Strategies.optimize(Planners.request(LATE, "slack"));

        assertThat(result.figures().cost().total()).isEqualTo(760);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slack", "balance", "workforce"})
    void aCallForHelpComesWhileMostOfTheBudgetIsLeft(String strategy) throws Exception {
        Search search = Strategies.optimize(
                        Planners.request(Halls.pumps(9, 30, ""), strategy).evaluations(400L))
                .search();

        assertThat(search.turns())
                .filteredOn(turn -> turn.situation().equals("DUE_DATES_MISSED"))
                .first()
                .satisfies(turn -> assertThat(turn.from()).isLessThan(240));
    }

    @Test
    void theGeneticAlgorithmTriesAnotherOrderBeforeOvertimeIsBought() throws Exception {
        Search search = Strategies.optimize(Planners.request(LATE, "slack")).search();

        assertThat(search.contributions())
                .extracting(Search.Contribution::strategy)
                .containsExactly("slack", "genetic", "metamorphosis");
        assertThat(search.contributions().get(2).levels().hoursLate()).isEqualTo(18);
    }

    @Test
    void slackDistributionRefinesABetterPlan() throws Exception {
        Scenario early = Halls.read("""
                resources: [{id: fitters, count: 2, rate: 40}]
                activities: [{product: p, id: a}]
                modes:
                  - {product: p, activity: a, duration: 3h, needs: {fitters: 2}}
                  - {product: p, activity: a, duration: 4h, needs: {fitters: 1}}
                orders: [{id: A, product: p, due: 2027-03-02 00:00}]
                """);
        RunPlanner planner = Strategies.planner();
        planner.strategies().add("lead", Planners.strategy(run -> run.announce(Situation.BETTER_PLAN, 1)));

        Search search =
                Planners.optimize(planner, Planners.request(early, "lead")).search();

        assertThat(search.contributions()).contains(new Search.Contribution("slack", 1, 80, null));
    }

    @Test
    void aConsultedStrategySeesOnlyItsShare() throws Exception {
        RunPlanner planner = Strategies.planner();
        List<Object> seen = new ArrayList<>();
        planner.strategies().add("helper", Planners.strategy(run -> {
            seen.add(run.evaluationsLeft());
            seen.add(run.consult("lead", 1));
            run.spend(125);
            seen.add(run.progress());
            run.spend(125);
            seen.add(run.over());
        }));

        run(
                planner,
                run -> Collections.addAll(
                        seen,
                        run.consult("helper", 0.25),
                        run.over(),
                        run.evaluationsLeft(),
                        run.consult("nobody", 1)));

        assertThat(seen).containsExactly(250L, false, 0.5, true, true, false, 750L, false);
    }

    @Test
    void aHelperThatFailsLosesNothing() throws Exception {
        RunPlanner planner = Strategies.planner();
        planner.strategies().add("helper", Planners.strategy(run -> {
            run.consult("workforce", 1);
            throw new IllegalStateException("broken");
        }));

        Result result = run(planner, run -> run.consult("helper", 0.9));

        assertThat(result.figures().cost().total()).isEqualTo(760);
        assertThat(result.notes()).anyMatch(note -> note.contains("'helper' failed") && note.contains("broken"));
    }

    @Test
    void whatAnyStrategyOpensAndDoesNotUseIsTakenBack() throws Exception {
        Result result = run(Strategies.planner(), run -> {
            Plan plan = run.best().plan().copy();
            plan.setWorkforce(Workforce.largest(LATE));
            run.offer(plan, Score.of(run.goal(), run.openSimulation().run(plan)));
        });

        assertThat(result.schedule().workforce().opened().get("day"))
                .isNotEmpty()
                .allMatch(span -> span.end() <= 38 * Time.HOUR);
        assertThat(result.advice()).isNotEmpty();
    }
}
