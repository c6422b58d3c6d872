package org.sbop.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Request;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.runs.RunPlanner;

class ExactStrategyTest {
    private static final String TWO_JOBS = """
            sbop: 1
            start: 2027-03-01 00:00
            activities:
              - {product: p, id: work, duration: 4h, needs: {fit: 1}}
            orders:
              - {id: o1, product: p}
              - {id: o2, product: p}
            """;

    @ParameterizedTest
    @CsvSource({
        "milling-table-6, tardiness, 28.333",
        "milling-table-10, tardiness, 30",
        "waiting-pays, tardiness, 0",
        "interrupt-wait, makespan, 20",
        "interrupt-never, makespan, 20",
        "shared-shift, makespan, 17.333",
        "clock-change, makespan, 34",
        "skill-matching, cost, 150"
    })
    void provesKnownOptima(String name, String objective, double optimum) throws InterruptedException {
        Search search = ExactPlanners.optimize(ExactPlanners.request(ExactPlanners.load(name), "exact", objective))
                .search();

        assertThat(search.value()).isCloseTo(optimum, within(0.001));
        assertThat(search.stop()).isEqualTo(Search.Stop.OPTIMAL);
    }

    @Test
    void givesABoundWhenTheBudgetEndsBeforeTheProof() throws InterruptedException {
        Search search = ExactPlanners.optimize(
                        ExactPlanners.request(ExactPlanners.load("milling-table-10"), "exact", "tardiness")
                                .evaluations(10_000L))
                .search();

        assertThat(search.stop()).isEqualTo(Search.Stop.EVALUATIONS);
        assertThat(search.bound()).isPositive().isLessThanOrEqualTo(30);
    }

    @Test
    void keepsAPinnedCrewAndProvesWhatItCosts() throws InterruptedException {
        Scenario scenario = ExactPlanners.read(TWO_JOBS + """
                costs: {overhead_rate: 1}
                resources:
                  - {id: cheap, skills: [fit], rate: 10}
                  - {id: slow, count: 2, skills: {fit: 0.5}, rate: 30}
                pins:
                  - {order: o2, activity: work, crew: {fit: ['slow#2']}}
                """);

        Search search = ExactPlanners.optimize(ExactPlanners.request(scenario, "exact", "cost"))
                .search();

        assertThat(search.value()).isEqualTo(4 * 10 + 8 * 30 + 8);
        assertThat(search.stop()).isEqualTo(Search.Stop.OPTIMAL);
    }

    @Test
    void claimsNoBoundWhereTheWorkforceCouldChange() throws InterruptedException {
        Scenario scenario = ExactPlanners.read(TWO_JOBS + "resources: [{id: fitters, skills: [fit], max: 2}]");

        Result result = ExactPlanners.optimize(ExactPlanners.request(scenario, "exact", "makespan"));

        assertThat(result.search().value()).isEqualTo(8);
        assertThat(result.search().bound()).isLessThanOrEqualTo(4);
        assertThat(result.notes()).anyMatch(note -> note.contains("does not change the workforce"));
    }

    @Test
    void namesConditionalQualifications() throws InterruptedException {
        Scenario scenario = ExactPlanners.read(TWO_JOBS + """
                resources: [{id: fitters, skills: [fit]}, {id: helper}]
                qualifications: [{who: helper, skill: fit, from: 2027-03-01 01:00}]
                """);

        Result result = ExactPlanners.optimize(ExactPlanners.request(scenario, "exact", "makespan"));

        assertThat(result.search().bound()).isLessThanOrEqualTo(5);
        assertThat(result.notes()).anyMatch(note -> note.contains("qualifications that have dates or conditions"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "rolling", "neighbourhoods"})
    void refusesAnObjectiveThatItCannotModel(String strategy) {
        assertThatThrownBy(() -> ExactPlanners.optimize(
                        ExactPlanners.request(ExactPlanners.load("milling-table-6"), strategy, "slack")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'" + strategy + "' cannot model the objective 'slack'");
    }

    @Test
    void refusesAPlugInThatBearsABuiltInName() {
        try (RunPlanner planner = ExactPlanners.planner(ExactPlanners.LIBRARY)) {
            planner.objectives().add("makespan", TotalCostModel.objectives().get("lead-time"));
            Request request = ExactPlanners.request(ExactPlanners.load("milling-table-6"), "exact", "makespan")
                    .build();

            assertThatThrownBy(() -> planner.optimize(request).await())
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("taken the place of 'makespan'");
        }
    }

    @Test
    void refusesAHopelessSize() {
        Scenario scenario = ExactPlanners.read("""
                sbop: 1
                start: 2027-03-01 00:00
                resources: [{id: fit, count: 2}]
                activities: [{product: p, id: work, duration: 4h, needs: {fit: 1}}]
                orders: [{id: o}]
                items: [{order: o, product: p, quantity: 2001}]
                """);

        assertThatThrownBy(() -> ExactPlanners.optimize(ExactPlanners.request(scenario, "exact", "lead-time")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("2,001 activities");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "rolling", "neighbourhoods"})
    void givesTheSameResultOnAnyNumberOfThreads(String strategy) throws InterruptedException {
        Request.Builder request = ExactPlanners.request(ExactPlanners.load("milling-table-10"), strategy, "tardiness")
                .evaluations(4000L)
                .seed(3);

        Result one = ExactPlanners.optimize(request.threads(1));
        Result three = ExactPlanners.optimize(request.threads(3));

        assertThat(three.schedule()).isEqualTo(one.schedule());
        assertThat(three.search().evaluations())
                .isEqualTo(one.search().evaluations())
                .isLessThanOrEqualTo(4000);
    }

    @Test
    void stopsASolveWhenCancelled() throws InterruptedException {
        try (RunPlanner planner = ExactPlanners.planner(ExactPlanners.LIBRARY)) {
            Optimization optimization =
                    planner.optimize(ExactPlanners.request(ExactPlanners.load("milling-table-10"), "exact", "lead-time")
                            .time(Duration.ofHours(1))
                            .evaluations(null)
                            .build());
            Thread.sleep(500);
            optimization.cancel();
            Result result = optimization.await();

            assertThat(result.search().stop()).isEqualTo(Search.Stop.CANCELLED);
            assertThat(result.notes()).noneMatch(note -> note.contains("did not stop"));
        }
    }
}
