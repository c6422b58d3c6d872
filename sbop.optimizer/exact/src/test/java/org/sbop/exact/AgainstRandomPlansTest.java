package org.sbop.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Score;
import org.sbop.costmodel.TotalCostModel;

/** The models against the engine, which shares no code with them. */
class AgainstRandomPlansTest {
    private static final List<String> OBJECTIVES =
            List.of("makespan", "tardiness", "lead-time", "project-delay", "cost");
    private static final long EVALUATIONS = 5000;
    private static final double TOLERANCE = 1e-6;

    @Property(tries = 60, seed = "5", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 1)
    void noRandomPlanBeatsTheOptimumOrTheBound(@ForAll long seed) throws InterruptedException {
        String objective = OBJECTIVES.get(new SplittableRandom(seed).nextInt(OBJECTIVES.size()));
        Scenario scenario = ExactPlanners.random(seed);
        double sampled = bestOfRandomPlacements(scenario, objective, seed);
        Assume.that(Double.isFinite(sampled));

        Result result = ExactPlanners.optimize(
                ExactPlanners.request(scenario, "exact", objective).evaluations(EVALUATIONS));

        String story = objective + " " + result.notes() + "\n" + scenario;
        assertThat(result.search().bound()).as(story).isLessThanOrEqualTo(sampled + TOLERANCE);
        assertThat(result.notes())
                .as(story)
                .noneMatch(note -> note.contains("better plan than") || note.contains("no solution"));
        // A model that names what it leaves out need not find the optimum, nor one that is cut short. Many must.
        boolean complete = result.notes().isEmpty() && result.search().stop() != Search.Stop.EVALUATIONS;
        Statistics.label("complete")
                .collect(complete)
                .coverage(cases -> cases.check(true).percentage(share -> share >= 25));
        if (complete) {
            assertThat(result.search().stop()).as(story).isEqualTo(Search.Stop.OPTIMAL);
            assertThat(result.search().value()).as(story).isLessThanOrEqualTo(sampled + TOLERANCE);
        }
    }

    @Property(tries = 10, seed = "6", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 1)
    void partialModelsGiveWorkablePlansThatRespectTheBound(@ForAll long seed) throws InterruptedException {
        String objective = OBJECTIVES.get(new SplittableRandom(seed).nextInt(OBJECTIVES.size()));
        Scenario scenario = ExactPlanners.random(seed);
        Assume.that(Double.isFinite(bestOfRandomPlacements(scenario, objective, seed)));
        double bound = ExactPlanners.optimize(
                        ExactPlanners.request(scenario, "exact", objective).evaluations(EVALUATIONS))
                .search()
                .bound();

        Result rolled = ExactPlanners.optimize(ExactPlanners.request(scenario, "rolling", objective)
                .evaluations(EVALUATIONS)
                .parameters(Map.of("orders", "1")));
        Result searched = ExactPlanners.optimize(
                ExactPlanners.request(scenario, "parts-only", objective).evaluations(1000L));

        assertThat(rolled.notes()).noneMatch(note -> note.contains("no solution"));
        assertThat(rolled.search().value()).isGreaterThanOrEqualTo(bound - TOLERANCE);
        assertThat(searched.search().value()).isGreaterThanOrEqualTo(bound - TOLERANCE);
    }

    private static double bestOfRandomPlacements(Scenario scenario, String objective, long seed) {
        Network network = new Network(scenario);
        if (!ExactPlanners.ENGINE.obstacles(network, Workforce.UNCHANGED).isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Goal goal = TotalCostModel.objectives().get(objective).bind(network);
        Simulation simulation = ExactPlanners.ENGINE.open(network);
        SplittableRandom random = new SplittableRandom(seed);
        Plan plan = new Plan(network);
        plan.setMethod(Plan.Method.PLACEMENT);
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 600; round++) {
            boolean waits = round % 3 == 0;
            plan.sequenceBy(task -> random.nextDouble());
            Arrays.setAll(
                    plan.modes(),
                    task -> random.nextInt(network.task(task).activity().modes().size()));
            Arrays.setAll(
                    plan.alternatives(),
                    choice -> random.nextInt(
                            network.choices().get(choice).makers().size()));
            Arrays.setAll(plan.crewVariants(), task -> random.nextInt(4));
            Arrays.setAll(plan.notBefore(), task -> waits && random.nextInt(3) == 0 ? 900 * random.nextInt(40) : 0);
            Score score = Score.of(goal, simulation.run(plan));
            best = score.feasible() ? Math.min(best, score.value()) : best;
        }
        return best;
    }
}
