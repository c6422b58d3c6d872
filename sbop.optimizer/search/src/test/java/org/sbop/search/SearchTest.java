package org.sbop.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Optimizer;
import org.sbop.genetic.GeneticStrategy;
import org.sbop.testkit.Halls;
import org.sbop.testkit.optimizer.Planners;

/** Known optima, each of which needs one kind of decision. */
class SearchTest {
    private static final Map<String, Optimizer> STRATEGIES = Map.of(
            "auto",
            new AutoStrategy(),
            "genetic",
            new GeneticStrategy(),
            "blind",
            new BlindStrategy(),
            "greedy",
            new GreedyStrategy(),
            "old-bachelor",
            new OldBachelorStrategy());

    static List<String> strategies() {
        return STRATEGIES.keySet().stream().sorted().toList();
    }

    private static Result optimize(String strategy, String objective, String yaml) throws InterruptedException {
        return Planners.optimize(
                Planners.with(STRATEGIES),
                Planners.request(Halls.read(yaml), strategy).objective(objective));
    }

    @ParameterizedTest
    @MethodSource("strategies")
    void choosesAmongAlternatives(String strategy) throws InterruptedException {
        Result result = optimize(strategy, "makespan", """
                resources: [{id: fitters, count: 2}]
                activities:
                  - {product: table, id: whole, makes: table, duration: 9h, needs: {fitters: 1}}
                  - {product: table, id: slow-top, makes: top, duration: 8h, needs: {fitters: 1}}
                  - {product: table, id: quick-top, makes: top, duration: 3h, needs: {fitters: 1}}
                  - {product: table, id: legs, makes: legs, duration: 4h, needs: {fitters: 1}}
                  - {product: table, id: join, uses: [top, legs], makes: table, duration: 2h, needs: {fitters: 1}}
                orders: [{id: A, product: table}]
                """);
        assertThat(result.schedule().entries())
                .extracting(entry -> entry.task().activity())
                .containsExactlyInAnyOrder("quick-top", "legs", "join");
        assertThat(result.search().stop()).isEqualTo(Search.Stop.OPTIMAL);
    }

    @ParameterizedTest
    @MethodSource("strategies")
    void spendsABudgetWhereItGainsMost(String strategy) throws InterruptedException {
        Result result = optimize(strategy, "makespan", """
                resources: [{id: glue, count: 2, renewable: false}]
                activities: [{product: p, id: a}, {product: p, id: b, after: [a]}]
                modes:
                  - {product: p, activity: a, duration: 1h, needs: {glue: 2}}
                  - {product: p, activity: a, duration: 2h}
                  - {product: p, activity: b, duration: 9h}
                  - {product: p, activity: b, duration: 3h, needs: {glue: 2}}
                orders: [{id: A, product: p}]
                """);
        assertThat(result.search().value()).isEqualTo(5);
    }

    @Test
    void waitsForTheCheapPersonWhereThereIsTime() throws InterruptedException {
        Result result = optimize("auto", "cost", """
                resources:
                  - {id: fitter, skills: [fit], rate: 40, subcontractors: 1, lease_rate: 30}
                  - {id: master, skills: [fit], rate: 90}
                activities: [{product: p, id: a, duration: 2h, needs: {fit: 1}}]
                orders: [{id: A, product: p}, {id: B, product: p}, {id: C, product: p}]
                """);
        assertThat(result.figures().cost().total()).isEqualTo(3 * 2 * 40);
    }

    @Test
    void waitsOutAnExpensiveShift() throws InterruptedException {
        Result result = optimize("auto", "cost", """
                shifts:
                  - {calendar: day, days: Mon-Fri, from: "00:00", to: "06:00", kind: special}
                  - {calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}
                resources: [{id: fitter, calendar: day, rate: 40, special_rate: 100}]
                activities: [{product: p, id: a, duration: 8h, needs: {fitter: 1}}]
                orders: [{id: A, product: p}]
                """);
        assertThat(result.figures().cost().total()).isEqualTo(8 * 40);
    }
}
