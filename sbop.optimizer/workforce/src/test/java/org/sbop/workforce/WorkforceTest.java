package org.sbop.workforce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.metamorphosis.Metamorphosis;
import org.sbop.testkit.Halls;
import org.sbop.testkit.optimizer.Planners;

class WorkforceTest {
    private static Result optimize(Request.Builder request) throws InterruptedException {
        return Planners.optimize(
                Planners.with(Map.of(
                        "workforce",
                        new WorkforceOptimizer(),
                        "metamorphosis",
                        new Metamorphosis(Planners.EXPLAINER, new TotalCostModel()))),
                request);
    }

    @Test
    void findsTheCheapestOvertime() throws Exception {
        assertThat(optimize(Planners.request(Halls.pumps(18, 1, ""), "workforce"))
                        .figures()
                        .cost()
                        .total())
                .isEqualTo(760);
    }

    @Test
    void leavesNobodyIdleWhoMayGo() throws Exception {
        Result result = optimize(Planners.request(Halls.pumps(8, 3, ", count: 5, min: 1"), "workforce"));

        assertThat(result.figures().cost().total()).isEqualTo(24 * 40);
    }

    @Test
    void withoutPricesFindsTheFewestPeople() throws Exception {
        Result result = optimize(Planners.request(Halls.read("""
                resources: [{id: fitters, count: 6, min: 1}]
                activities: [{product: p, id: a, duration: 4h, needs: {fitters: 1}}]
                items: [{order: A, product: p, quantity: 4}]
                orders: [{id: A, due: 2027-03-01 09:00}]
                """), "workforce"));

        assertThat(Planners.kpi(result, "total_tardiness")).isZero();
        assertThat(result.figures().utilization().get(0).onDuty()).isEqualTo(16);
    }

    @Test
    void doesNotConcludeFromTheFastestModes() throws Exception {
        Result result = optimize(Planners.request(Halls.read("""
                resources: [{id: fitters, count: 2}]
                activities: [{product: p, id: a}]
                modes:
                  - {product: p, activity: a, duration: 3h, needs: {fitters: 2}}
                  - {product: p, activity: a, duration: 4h, needs: {fitters: 1}}
                items: [{order: A, product: p, quantity: 4}]
                orders: [{id: A, due: 2027-03-01 08:00}]
                """), "workforce"));

        assertThat(Planners.kpi(result, "total_tardiness")).isZero();
    }

    @Test
    void takesBackUnderAnObjectiveThatHasNoPrices() throws Exception {
        Result result = optimize(
                Planners.request(Halls.pumps(18, 1, ", max: 3"), "workforce").objective("tardiness"));

        assertThat(Planners.kpi(result, "total_tardiness")).isZero();
        assertThat(result.figures().cost().total()).isEqualTo(760);
    }
}
