package org.sbop.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.result.Search;
import org.sbop.api.run.Request;
import org.sbop.api.run.Score;
import org.sbop.api.run.Topics;

class LevelsTest {
    /** The fast mode is on time, and costs more than the hour late that the slow one brings adds to the value. */
    private static final Scenario LARGE_PRICES = Planners.read("""
            resources: [{id: fitters, count: 4, rate: 900000000}]
            activities: [{product: p, id: a}]
            modes:
              - {product: p, activity: a, duration: 2h, needs: {fitters: 1}}
              - {product: p, activity: a, duration: 1h, needs: {fitters: 4}}
              - {product: p, activity: a, duration: 90m, needs: {fitters: 1}}
            orders: [{id: A, product: p, due: 2027-03-01 01:00}]
            """);

    private final RunPlanner planner = Planners.standard();

    @AfterEach
    void close() {
        planner.close();
    }

    private Search offering(BiFunction<Goal, Outcome, Score> scoring, int... modes) throws InterruptedException {
        planner.strategies().add("auto", Planners.strategy(run -> {
            for (int mode : modes) {
                Plan plan = new Plan(run.network());
                plan.modes()[0] = mode;
                run.offer(plan, scoring.apply(run.goal(), run.openSimulation().run(plan)));
            }
        }));
        return planner.optimize(
                        Request.of(LARGE_PRICES).objective("on-time-cost").build())
                .await()
                .search();
    }

    @Test
    void noPriceOutweighsLateness() throws InterruptedException {
        List<Object> told = new CopyOnWriteArrayList<>();
        planner.addListener((topic, properties) -> told.add(properties.getOrDefault(Topics.LEVELS, topic)));

        Search search = offering(Score::of, 1, 2);

        assertThat(search.levels()).isEqualTo(new Levels(0, 3.6e9));
        assertThat(told).last().isEqualTo(search.levels());
        assertThat(search.contributions())
                .containsExactly(new Search.Contribution("auto", 1, 2.8e9 - 3.6e9, new Levels(1, -1.8e9)));
    }

    @Test
    void theValueOfALatePlanIsTheReleasedOne() throws InterruptedException {
        Search search = offering(Score::of, 2);

        assertThat(search.levels()).isEqualTo(new Levels(0.5, 1.35e9));
        assertThat(search.value()).isEqualTo(0.5e9 + 1.35e9);
        assertThat(search.stop()).as("a plan that is on time exists").isEqualTo(Search.Stop.FINISHED);
    }

    @Test
    void aScoreFromTheReleasedConstructorGetsItsLevels() throws InterruptedException {
        Search search = offering(
                (goal, outcome) -> new Score(outcome.violation(), goal.value(outcome), goal.tieBreak(outcome)), 1, 2);

        assertThat(search.levels()).isEqualTo(new Levels(0, 3.6e9));
    }
}
