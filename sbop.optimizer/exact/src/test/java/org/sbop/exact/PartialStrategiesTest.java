package org.sbop.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.runs.RunPlanner;

class PartialStrategiesTest {
    @Test
    void rollingWithOneBatchFindsTheOptimum() throws InterruptedException {
        Result result =
                ExactPlanners.optimize(ExactPlanners.request(ExactPlanners.load("waiting-pays"), "rolling", "tardiness")
                        .parameters(Map.of("orders", "9")));

        assertThat(result.search().value()).isZero();
    }

    @Test
    void rollingEndsOrdersEarlyEvenWhereNoneWouldBeLate() throws InterruptedException {
        // Only the fast mode for o1 leaves the fitter free in time for o2, which its batch does not see.
        Scenario scenario = ExactPlanners.read("""
                sbop: 1
                start: 2027-03-01 00:00
                resources: [{id: fit}]
                activities: [{product: p, id: work}]
                modes:
                  - {product: p, activity: work, duration: 4h, needs: {fit: 1}}
                  - {product: p, activity: work, duration: 2h, needs: {fit: 1}}
                orders:
                  - {id: o1, product: p, due: 2027-03-01 04:00}
                  - {id: o2, product: p, due: 2027-03-01 04:30}
                """);

        Result result = ExactPlanners.optimize(
                ExactPlanners.request(scenario, "rolling", "tardiness").parameters(Map.of("orders", "1")));

        assertThat(result.search().value()).isZero();
    }

    @Test
    void rollingLeavesLaterOrdersTheirShareOfABudget() throws InterruptedException {
        Scenario scenario = ExactPlanners.read("""
                sbop: 1
                start: 2027-03-01 00:00
                resources: [{id: fit}, {id: money, count: 5, renewable: false}]
                activities: [{product: p, id: work}, {product: q, id: work}]
                modes:
                  - {product: p, activity: work, duration: 9h, needs: {fit: 1}}
                  - {product: p, activity: work, duration: 4h, needs: {fit: 1, money: 2}}
                  - {product: p, activity: work, duration: 1h, needs: {fit: 1, money: 5}}
                  - {product: q, activity: work, duration: 1h, needs: {fit: 1, money: 3}}
                orders:
                  - {id: o1, product: p, due: 2027-03-01 00:00}
                  - {id: o2, product: q, due: 2027-03-01 05:00}
                """);

        Result result = ExactPlanners.optimize(
                ExactPlanners.request(scenario, "rolling", "tardiness").parameters(Map.of("orders", "1")));

        assertThat(result.search().value()).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "few", ""})
    void rollingRefusesABadBatchSize(String size) {
        assertThatThrownBy(() -> ExactPlanners.optimize(
                        ExactPlanners.request(ExactPlanners.load("milling-table-6"), "rolling", "tardiness")
                                .parameters(Map.of("orders", size))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("orders=3");
    }

    @Test
    void neighbourhoodsReachTheOptimumOfTheMillingTable() throws InterruptedException {
        Result result = ExactPlanners.optimize(
                ExactPlanners.request(ExactPlanners.load("milling-table-6"), "neighbourhoods", "tardiness")
                        .target(28.34)
                        .evaluations(300_000L));

        assertThat(result.search().value()).isLessThan(28.34);
    }

    @Test
    void thePlainModelFindsTheOptimumUnaided() {
        Scenario scenario = ExactPlanners.load("waiting-pays");
        Schedule schedule = new PlainBaseline(ExactPlanners.ENGINE, ExactPlanners.LIBRARY)
                .solve(scenario, "tardiness", Duration.ofMinutes(1), 1, 1)
                .orElseThrow();

        try (RunPlanner planner = ExactPlanners.planner(ExactPlanners.LIBRARY)) {
            assertThat(planner.simulate(Request.of(scenario).plan(schedule).build())
                            .figures()
                            .kpis())
                    .containsEntry("total_tardiness", 0.0);
        }
    }
}
