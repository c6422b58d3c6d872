package org.sbop.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.sbop.analysis.ReplicationAnalyzer;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.runs.RunPlanner;
import org.sbop.testkit.FewerTries;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.optimizer.Planners;

/** A scenario built in code, with one slip in it, gets a clear fault or a verified result, and never a crash. */
class MutatedHallsTest {
    private static final List<String> STRATEGIES = List.of("auto", "genetic", "workforce", "metamorphosis");
    private static final int HALLS = FewerTries.of(Integer.getInteger("sbop.halls", 50));
    private static final int SLIPS = 12;

    private int refused;
    private int planned;

    @Test
    void eachSlipIsNamedOrHarmless() {
        SoftAssertions softly = new SoftAssertions();
        try (RunPlanner planner = Strategies.planner()) {
            planner.setRiskAnalyzer(new ReplicationAnalyzer(Planners.ENGINE, new TotalCostModel()));
            for (long seed = 0; seed < HALLS; seed++) {
                Scenario hall =
                        RandomHall.ANY.small().anchoredBy(Planners.ENGINE).draw(seed);
                SplittableRandom random = new SplittableRandom(seed);
                for (int slip = 0; slip < SLIPS; slip++) {
                    Mutation mutation = Mutation.of(hall, random);
                    String strategy = STRATEGIES.get(slip % STRATEGIES.size());
                    softly.assertThatCode(() -> plan(planner, mutation.scenario(), strategy))
                            .as("%s on hall %d with %s", strategy, seed, mutation.change())
                            .doesNotThrowAnyException();
                }
            }
        }
        softly.assertAll();
        assertThat(List.of(refused, planned)).allMatch(count -> count > HALLS * SLIPS / 8);
    }

    private void plan(Planner planner, Scenario scenario, String strategy) throws InterruptedException {
        // A breakdown every few seconds is valid, but takes long to simulate.
        boolean failsOften = scenario.resources().stream()
                .map(Resource::breakdowns)
                .anyMatch(each -> each != null && each.meanTimeBetween() < Time.HOUR);
        try {
            Result result = planner.optimize(Planners.request(scenario, strategy)
                            .evaluations(12L)
                            .replications(failsOften ? 0 : 2)
                            .build())
                    .await();
            assertThat(result.search().stop()).as("%s", result.notes()).isNotEqualTo(Search.Stop.FAILED);
            assertThat(result.notes()).noneMatch(note -> note.contains("failed"));
            assertThat(result.figures().cost().total()).isFinite();
            assertThat(result.figures().kpis().values()).allMatch(Double::isFinite);
            planned++;
        } catch (BadInputException refusal) {
            assertThat(refusal.faults())
                    .isNotEmpty()
                    .allSatisfy(fault -> assertThat(fault.remedy()).isNotEmpty());
            refused++;
        } catch (NoScheduleException none) {
            assertThat(none).hasMessageNotContaining("failed");
        }
    }

    @Test
    void everyWayIntoThePlannerChecks() {
        Scenario hall = RandomHall.of(1);
        Scenario faulty = hall.replanned(-1, List.of(), List.of());
        try (RunPlanner planner = Strategies.planner()) {
            List<Consumer<Request>> ways =
                    List.of(planner::simulate, planner::optimize, planner::compareRules, planner::prepare);
            ways.forEach(way -> assertThatThrownBy(
                            () -> way.accept(Request.of(faulty).build()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("now: "));
        }
    }
}
