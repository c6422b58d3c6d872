package org.sbop.robotic.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.robotic.Lines;
import org.sbop.robotic.RandomLines;
import org.sbop.runs.RunDesigner;

class LineTrialTest {
    private static Map<String, DesignResult.Output> simulate(DesignResult result, int replications)
            throws InterruptedException {
        try (RunDesigner designer = Lines.designer()) {
            DesignRequest request = DesignRequest.of(result.scenario())
                    .with(result.design())
                    .with(Lines.SETTINGS.replications(replications));
            return designer.simulate(request).simulation().outputs().stream()
                    .collect(Collectors.toMap(DesignResult.Output::name, output -> output));
        }
    }

    @Property(tries = 25, seed = "12")
    void withoutVariationTheSimulatorAgreesWithTheDesign(@ForAll long seed) throws InterruptedException {
        for (DesignResult result : Lines.tryToOptimize(RandomLines.tiny(seed), Lines.SETTINGS).stream()
                .toList()) {
            assertThat(simulate(result, 0)).hasSize(4).allSatisfy((name, output) -> {
                assertThat(output.simulated()).isCloseTo(Lines.kpi(result, name), Offset.offset(0.02));
                assertThat(output.simulated()).isCloseTo(output.designed(), Offset.offset(1e-6));
            });
        }
    }

    private static double cycle(int stations, String chance) throws InterruptedException {
        String operations = IntStream.range(0, stations)
                .mapToObj(i -> "{id: O" + i + ", seconds: 60}")
                .collect(Collectors.joining(", "));
        String yaml = "kind: robotic-line\nstations: %d\noperations: [%s]\n%s".formatted(stations, operations, chance);
        return simulate(Lines.optimize(yaml), 40).get("cycle_time").simulated();
    }

    /**
     * With a buffer, the cycle would be the mean of max(60, X), 82 s. Without one it lies between the means of max(X, Y)
     * and max(60, X, Y).
     */
    @Test
    void aSlowStationHoldsUpTheOther() throws InterruptedException {
        assertThat(cycle(2, "variation: exponential")).isBetween(90.0, 100.0);
    }

    @Test
    void breakdownsOfAllStationsAddUp() throws InterruptedException {
        double lostAlone = cycle(1, "mtbf: 2h\nmttr: 6m") - 60;
        assertThat(lostAlone).isCloseTo(3, Offset.offset(1.0));
        assertThat(cycle(4, "mtbf: 2h\nmttr: 6m") - 60).isBetween(3 * lostAlone, 5 * lostAlone);
    }
}
