package org.sbop.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.engine.Engine;
import org.sbop.runs.RunPlanner;
import org.sbop.testkit.FewerTries;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.optimizer.Components;
import org.sbop.testkit.optimizer.Planners;

/**
 * What holds for every strategy on every hall. The planner verifies each result, and the engine compares each of its
 * shortcuts with a plain run.
 */
class EveryStrategyTest {
    private static final List<String> STRATEGIES = Components.names(Optimizer.class);
    private static final List<String> OBJECTIVES =
            List.of("cost", "makespan", "tardiness", "lead-time", "project-delay");
    private static final Set<String> WITH_OWN_OBJECTIVE = Set.of("slack", "balance");
    private static final long EVALUATIONS = 150;
    private static final int HALLS = FewerTries.of(Integer.getInteger("sbop.halls", 20));

    private final Map<String, Integer> planned = new TreeMap<>();

    @Test
    void allStrategiesOfTheBundlesTakePart() {
        try (RunPlanner planner = Strategies.planner()) {
            assertThat(planner.plugins(Planner.Kind.STRATEGY))
                    .extracting(Planner.Plugin::name)
                    .containsExactlyInAnyOrderElementsOf(STRATEGIES)
                    .contains("auto", "exact", "slack", "nsga2");
        }
    }

    @Test
    void resultsVerifyRepeatAndKeepAllBounds() {
        SoftAssertions softly = new SoftAssertions();
        for (long seed = 0; seed < HALLS; seed++) {
            RandomHall halls = RandomHall.ANY.anchoredBy(Planners.ENGINE);
            Scenario hall = (seed % 4 == 3 ? halls : halls.small()).draw(seed);
            Map<String, Search> searches = new TreeMap<>();
            for (String strategy : STRATEGIES) {
                Request.Builder request = request(hall, strategy, seed);
                softly.assertThatCode(() -> run(request, strategy, searches))
                        .as("%s on hall %d", strategy, seed)
                        .doesNotThrowAnyException();
            }
            softly.assertThat(contradictions(searches))
                    .as("bounds on hall %d", seed)
                    .isEmpty();
        }
        STRATEGIES.forEach(strategy -> softly.assertThat(planned.getOrDefault(strategy, 0))
                .as("halls that %s planned, of %d", strategy, HALLS)
                .isGreaterThanOrEqualTo(HALLS * 4 / 5));
        softly.assertAll();
    }

    private static Request.Builder request(Scenario hall, String strategy, long seed) {
        Request.Builder request = Request.of(hall).strategy(strategy).seed(seed).evaluations(EVALUATIONS);
        String objective = OBJECTIVES.get((int) (seed % OBJECTIVES.size()));
        if (strategy.equals("nsga2")) {
            return request.objectives(List.of(objective, OBJECTIVES.get((int) ((seed + 1) % OBJECTIVES.size()))));
        }
        return WITH_OWN_OBJECTIVE.contains(strategy) ? request : request.objective(objective);
    }

    private void run(Request.Builder request, String strategy, Map<String, Search> searches)
            throws InterruptedException {
        Result alone;
        try {
            alone = Planners.optimize(Strategies.planner(Engine.checking()), request.threads(1));
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageContaining("'" + strategy + "'");
            return;
        } catch (NoScheduleException none) {
            // Without pins, every hall has a plan that is easy to find.
            assertThat(none).hasMessageContaining("pinned").hasMessageNotContaining("failed");
            return;
        }
        assertThat(alone.search().stop()).as("%s", alone.notes()).isNotEqualTo(Search.Stop.FAILED);
        assertThat(alone.notes()).noneMatch(note -> note.contains("failed"));
        assertThat(alone.search().evaluations()).isLessThanOrEqualTo(EVALUATIONS);
        searches.put(strategy, alone.search());
        planned.merge(strategy, 1, Integer::sum);

        Result together = Strategies.optimize(request.threads(3));
        assertThat(together.search().value())
                .as("value on three threads")
                .isEqualTo(alone.search().value());
        assertThat(together.search().evaluations())
                .as("evaluations on three threads")
                .isEqualTo(alone.search().evaluations());
        assertThat(together.schedule()).as("schedule on three threads").isEqualTo(alone.schedule());
    }

    private static List<String> contradictions(Map<String, Search> searches) {
        List<String> found = new ArrayList<>();
        searches.forEach((claimant, claim) -> searches.forEach((finder, search) -> {
            if (search.objective().equals(claim.objective())
                    && claim.bound() > search.value() + 1e-4 + 8 * Math.ulp(search.value())) {
                found.add("%s: %s has the bound %s, and %s reached %s"
                        .formatted(claim.objective(), claimant, claim.bound(), finder, search.value()));
            }
        }));
        return found;
    }
}
