package org.sbop.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Network;
import org.sbop.api.model.Time;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Outcome;
import org.sbop.api.result.Result;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Request;
import org.sbop.api.run.Score;

class HardLimitTest {
    private final RunPlanner planner = Planners.standard();

    /** Alone, the best plan has L last, and ends it at 7 h. */
    private final Request.Builder request =
            Request.of(Planners.oneMachine()).objective("lead-time").evaluations(100L);

    @AfterEach
    void close() {
        planner.close();
    }

    private void limit(ToDoubleFunction<Outcome> excess) {
        planner.hardLimits().add("truck", new HardLimit() {
            @Override
            public String description() {
                return "L leaves early";
            }

            @Override
            public Check bind(Network network) {
                return new Check() {
                    @Override
                    public double excess(Outcome outcome) {
                        return excess.applyAsDouble(outcome);
                    }

                    @Override
                    public String explain(Outcome outcome) {
                        return outcome.orderEnd(0) > 4 * Time.HOUR
                                ? ""
                                : "L ends at " + Time.format(outcome.orderEnd(0)) + ".";
                    }
                };
            }
        });
    }

    @Test
    void aSearchFindsTheBestPlanThatKeepsIt() throws InterruptedException {
        limit(outcome -> Math.max(0, outcome.orderEnd(0) - 5 * Time.HOUR));

        Result result = planner.optimize(request.rules(List.of("SPT")).build()).await();

        assertThat(Planners.starts(result)).isEqualTo(Map.of("S", 0.0, "L", 1.0, "M", 5.0));
    }

    @Test
    void aPlanThatBreaksItIsNeverAResult() {
        limit(outcome -> outcome.orderEnd(0) - Time.HOUR);

        assertThatThrownBy(() -> planner.simulate(request.build()))
                .isInstanceOf(NoScheduleException.class)
                .hasMessageContaining("breaks the hard limit 'truck'. L ends at 4h.");
        assertThatThrownBy(() -> planner.simulate(request.rules(List.of("SPT")).build()))
                .hasMessageContaining("'truck'. It demands: L leaves early.");
        Optimization search = planner.optimize(request.build());
        assertThatThrownBy(search::await)
                .isInstanceOf(NoScheduleException.class)
                .hasMessageContaining("'truck'");
        assertThat(search.best()).isEmpty();
        assertThat(planner.compareRules(request.build()))
                .isNotEmpty()
                .allMatch(row -> String.valueOf(row.failure()).contains("'truck'"));
    }

    @Test
    void aStrategyCannotTalkItsWayPastIt() {
        limit(outcome -> 1);
        planner.strategies()
                .add("auto", Planners.strategy(run -> run.offer(run.best().plan(), new Score(0, 9, 0))));

        assertThatThrownBy(planner.optimize(request.build())::await).hasMessageContaining("'truck'");
    }

    @Test
    void oneThatFailsIsNamed() {
        limit(outcome -> Double.NaN);

        assertThatThrownBy(() -> planner.simulate(request.build()))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("hard limit 'truck' returned NaN");
    }
}
