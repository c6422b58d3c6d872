package org.sbop.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Figures;
import org.sbop.api.result.FrontPoint;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Request;
import org.sbop.api.run.Topics;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.rules.Catalogue;
import org.sbop.runs.RunPlanner;
import org.sbop.verifier.ScheduleVerifier;

@Timeout(120)
class Nsga2StrategyTest {
    private static final Scenario ONE_MACHINE = read("""
            resources: [{id: mill}]
            activities:
              - {product: long, id: cut, duration: 4h, needs: {mill: 1}}
              - {product: middle, id: cut, duration: 2h, needs: {mill: 1}}
              - {product: short, id: cut, duration: 1h, needs: {mill: 1}}
            orders:
              - {id: L, product: long, due: 2027-03-01 04:00}
              - {id: M, product: middle, due: 2027-03-01 06:00}
              - {id: S, product: short, due: 2027-03-01 12:00}
            """);

    /** Two fitters are faster than one, but not twice as fast. */
    private static final Scenario HALL = read("""
            shifts: [{calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}]
            resources:
              - {id: fitters, count: 4, max: 5, calendar: day, rate: 40}
              - {id: crane}
            activities:
              - {product: pump, id: base}
              - {product: pump, id: rotor, after: [base]}
              - {product: pump, id: lift, after: [rotor], duration: 1h, needs: {crane: 1, fitters: 1}}
            modes:
              - {product: pump, activity: base, duration: 6h, needs: {fitters: 1}}
              - {product: pump, activity: base, duration: 3h30m, needs: {fitters: 2}}
              - {product: pump, activity: rotor, duration: 9h, needs: {fitters: 1}}
              - {product: pump, activity: rotor, duration: 5h15m, needs: {fitters: 2}}
            orders:
              - {id: A, product: pump, due: 2027-03-01 12:00}
              - {id: B, product: pump, due: 2027-03-02 07:00}
              - {id: C, product: pump, release: 2027-03-02 06:00, due: 2027-03-03 08:00}
              - {id: D, product: pump, release: 2027-03-03 06:00, due: 2027-03-04 07:00}
            """);

    private final RunPlanner planner = planner();
    private final Request.Builder hall =
            Request.of(HALL).objectives(List.of("cost", "tardiness")).evaluations(3000L);

    private static RunPlanner planner() {
        RunPlanner planner = new RunPlanner(new Engine(), new TotalCostModel(), new ScheduleVerifier());
        Catalogue.dispatchRules().forEach(planner.rules()::add);
        TotalCostModel.objectives().forEach(planner.objectives()::add);
        planner.strategies().add("nsga2", new Nsga2Strategy());
        return planner;
    }

    private static Scenario read(String yaml) {
        return FileFormats.builtIn().readScenario(Source.of("test.yaml", "sbop: 1\nstart: 2027-03-01 00:00\n" + yaml));
    }

    private Result optimize(Request.Builder request) throws InterruptedException {
        return planner.optimize(request.build()).await();
    }

    private static List<Double> column(Result result, String objective) {
        return result.front().stream()
                .map(point -> point.values().get(objective))
                .toList();
    }

    @AfterEach
    void close() {
        planner.close();
    }

    /** The six sequences, worked by hand. No weighted sum has the second point as its best. */
    @Test
    void findsAWholeFrontThatIsNotConvex() throws InterruptedException {
        Result result = optimize(Request.of(ONE_MACHINE)
                .objectives(List.of("tardiness", "lead-time"))
                .evaluations(1000L));
        assertThat(column(result, "tardiness")).containsExactly(0.0, 1.0, 2.0, 3.0);
        assertThat(column(result, "lead-time")).containsExactly(17 / 3.0, 16 / 3.0, 13 / 3.0, 11 / 3.0);
        assertThat(result.schedule()).isEqualTo(result.front().get(0).result().schedule());
        assertThat(result.search().stop()).isEqualTo(Search.Stop.EVALUATIONS);
    }

    @Test
    void givesOneFrontOnAnyNumberOfThreads() throws InterruptedException {
        Result one = optimize(hall.threads(1));
        assertThat(optimize(hall.threads(3)).front()).hasSizeGreaterThan(3).isEqualTo(one.front());
        assertThat(one.search().evaluations()).isEqualTo(3000);
        assertThat(column(one, "cost")).isSorted().first().isEqualTo(4 * 16 * 40.0);
        assertThat(column(one, "tardiness")).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(one.notes()).anyMatch(note -> note.contains("leaves the workforce as it is"));
    }

    @Test
    void everyPointReplaysAndSeedsARunThatKeepsIt() throws InterruptedException {
        Result result = optimize(
                hall.objectives(List.of("cost", "tardiness", "makespan")).parameters(Map.of("points", "4")));
        assertThat(result.front()).hasSize(4);
        for (FrontPoint point : result.front()) {
            Schedule schedule = point.result().schedule();
            Figures replayed =
                    planner.simulate(Request.of(HALL).plan(schedule).build()).figures();
            assertThat(replayed.cost().total()).isEqualTo(point.values().get("cost"));
            assertThat(replayed.kpis().get("total_tardiness"))
                    .isEqualTo(point.values().get("tardiness"));
            assertThat(optimize(hall.plan(schedule).evaluations(3L)).front()).contains(point);
        }
    }

    @Test
    void cancellingKeepsTheFront() throws InterruptedException {
        CountDownLatch found = new CountDownLatch(1);
        planner.addListener((topic, properties) -> {
            if (properties.get(Topics.CYCLE) instanceof Integer cycle && cycle > 2) {
                found.countDown();
            }
        });
        Optimization optimization =
                planner.optimize(hall.evaluations(1_000_000L).build());
        found.await();
        assertThat(optimization.best().orElseThrow().front()).hasSizeGreaterThan(1);
        optimization.cancel();
        Result result = optimization.await();
        assertThat(result.search().stop()).isEqualTo(Search.Stop.CANCELLED);
        assertThat(result.front()).hasSizeGreaterThan(1);
    }

    @Test
    void endsOnceOnePlanIsProvenBestInEverything() throws InterruptedException {
        Result result = optimize(Request.of(ONE_MACHINE)
                .objectives(List.of("makespan", "tardiness"))
                .time(Duration.ofHours(1)));
        assertThat(result.front())
                .extracting(FrontPoint::values)
                .containsExactly(Map.of("makespan", 7.0, "tardiness", 0.0));
    }

    @Test
    void withOneObjectiveThereIsNoFront() throws InterruptedException {
        Result result = optimize(
                Request.of(ONE_MACHINE).objective("lead-time").strategy("nsga2").evaluations(300L));
        assertThat(result.search().value()).isEqualTo(11 / 3.0);
        assertThat(result.front()).isEmpty();
    }

    @Test
    void refusesTooFewPoints() {
        assertThatThrownBy(() -> optimize(hall.parameters(Map.of("points", "1"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 2 to 200");
    }

    @Test
    void goesOnFromAWholeFront() throws InterruptedException {
        Result earlier = optimize(hall);
        assertThat(optimize(hall.from(earlier).evaluations(1L)).front())
                .hasSizeGreaterThan(3)
                .isEqualTo(earlier.front());
    }
}
