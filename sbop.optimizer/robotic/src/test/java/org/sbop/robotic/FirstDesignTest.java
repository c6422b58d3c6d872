package org.sbop.robotic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.robotic.search.FirstFit;
import org.sbop.runs.RunDesigner;

/** The designs that a search starts from. */
class FirstDesignTest {
    /** At its shortest cycle of 20 s, the first station's tool would not last between two breaks. */
    private static final String WEARING = """
            sbop: 1
            kind: robotic-line
            stations: 3
            station_cost: 1000
            tool_life: 3000
            tool_cost: 10
            spot_seconds: 2
            models: [{id: m, demand: 100000, profit: 1, cycle_seconds: 30, min_cycle_seconds: 20, max_cycle_seconds: 40}]
            operations:
              - {id: a, spots: 10}
              - {id: b, spots: 8, after: [a]}
              - {id: c, spots: 5, after: [b]}
            """;

    @Test
    void thereIsOneAtOnceWhereToolsLastOnlyOnASlowerLine() {
        assertThat(new FirstFit(Lines.line(Lines.read(WEARING))).quick()).isPresent();
    }

    @Test
    void anEarlierOneIsPricedAfresh() throws InterruptedException {
        DesignResult earlier = Lines.optimize(WEARING);
        DesignScenario dearer = Lines.read(WEARING.replace("tool_cost: 10", "tool_cost: 20"));

        try (RunDesigner designer = Lines.designer()) {
            DesignResult now = designer.simulate(DesignRequest.of(dearer).with(earlier.design()));

            assertThat(Lines.kpi(now, "tool_cost")).isPositive().isEqualTo(2 * Lines.kpi(earlier, "tool_cost"));
        }
    }
}
