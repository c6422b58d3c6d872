package org.sbop.nowait.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.design.Trial;
import org.sbop.nowait.Lines;

class LineTrialTest {
    private static final String THREE = """
            stages: [{id: a}, {id: b}]
            operations: [{id: x, stages: [a], time: 4s}, {id: y, stages: [b], time: 4s}]
            steps: [{product: p, operation: x}, {product: p, operation: y}]
            variants: [{id: v, product: p, quantity: 4}]
            """;

    @Property(tries = 60, seed = "4")
    void withoutVariationTheSimulatorAgreesWithTheDesign(@ForAll long seed, @ForAll boolean makespan) throws Exception {
        DesignScenario scenario = Lines.read(Lines.random(seed, 4, 8, false));
        Settings settings = Lines.HEURISTIC.evaluations(300L).objective(makespan ? "makespan" : "period-sum");

        DesignResult result = Lines.DESIGNER.simulate(DesignRequest.of(scenario).with(settings));

        assertThat(result.simulation().outputs())
                .hasSize(4)
                .allSatisfy(output ->
                        assertThat(output.simulated()).as(output.name()).isEqualTo(output.designed()));
    }

    @Test
    void aLateProductBlocksThoseBehindIt() throws Exception {
        // The second is done at 8, but can leave the first machine only at 28.
        assertThat(startsAtTheFirstStage(THREE)).containsExactly(0.0, 4.0, 28.0, 32.0);
    }

    @Test
    void aBufferTakesAsManyAsItHasPlaces() throws Exception {
        assertThat(startsAtTheFirstStage(THREE + "buffer: 1")).containsExactly(0.0, 4.0, 8.0, 28.0);
        assertThat(startsAtTheFirstStage(THREE + "buffer: 2")).containsExactly(0.0, 4.0, 8.0, 12.0);
    }

    /** The first product takes 20 s longer at the second stage. */
    private static List<Double> startsAtTheFirstStage(String yaml) throws InterruptedException {
        DesignScenario scenario = Lines.read(yaml);
        List<Trial.Step> steps = scenario.problem()
                .trial(Lines.optimize(scenario, Lines.HEURISTIC).design())
                .steps();
        int late = IntStream.range(0, steps.size())
                .filter(step -> "stage-2-machine-1".equals(steps.get(step).station()))
                .findFirst()
                .orElseThrow();
        double[] starts = steps.stream().mapToDouble(Trial.Step::release).toArray();
        for (int pass = 0; pass < steps.size(); pass++) {
            for (int step = 0; step < steps.size(); step++) {
                for (int earlier : steps.get(step).after()) {
                    starts[step] = Math.max(
                            starts[step], starts[earlier] + steps.get(earlier).seconds() + (earlier == late ? 20 : 0));
                }
            }
        }
        return IntStream.range(0, steps.size())
                .filter(step -> "stage-1-machine-1".equals(steps.get(step).station()))
                .mapToObj(step -> starts[step])
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"variation: lognormal(0.3)", "mtbf: 10s\nmttr: 5s"})
    void varyingTimesAndBreakdownsMakeProductsWait(String chance) throws Exception {
        DesignResult result = Lines.DESIGNER.simulate(
                DesignRequest.of(Lines.read(THREE + chance)).with(Lines.HEURISTIC.replications(40)));

        assertThat(result.simulation().outputs())
                .filteredOn(output -> Set.of("makespan", "waiting").contains(output.name()))
                .hasSize(2)
                .allSatisfy(output -> assertThat(output.simulated()).isGreaterThan(output.designed()));
    }
}
