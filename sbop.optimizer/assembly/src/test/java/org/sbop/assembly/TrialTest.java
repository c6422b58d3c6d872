package org.sbop.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;

class TrialTest {
    @Property(tries = 12, seed = "3")
    void withoutVariationTheSimulatedOutputIsTheDesignedOne(@ForAll long seed) throws InterruptedException {
        DesignScenario scenario = Plants.read(Plants.random(seed));
        List<Design> front = Plants.optimize(scenario, Plants.strategy("exact")).front();

        for (Design design : List.of(front.get(0), front.get(front.size() - 1))) {
            assertThat(simulate(scenario, design, 0))
                    .hasSize(2)
                    .allSatisfy(output ->
                            assertThat(output.simulated() / output.designed()).isBetween(0.995, 1.005));
        }
    }

    @Test
    void breakdownsTakeTheirShareOfAFullyLoadedStation() throws InterruptedException {
        DesignScenario scenario = Plants.read(Plants.CHAIN + "mtbf: 30m\nmttr: 10m\n");
        Design design = Plants.optimize(scenario, Plants.strategy("exact")).design();

        assertThat(simulate(scenario, design, 0).get(0).simulated()).isEqualTo(60);
        // A station is up for 30 minutes in 40, which leaves 45 of the 60 units at best.
        assertThat(simulate(scenario, design, 10).get(0).simulated()).isBetween(38.0, 46.0);
    }

    private static List<DesignResult.Output> simulate(DesignScenario scenario, Design design, int replications)
            throws InterruptedException {
        return Plants.DESIGNER
                .simulate(DesignRequest.of(scenario).with(design).with(Settings.DEFAULT.replications(replications)))
                .simulation()
                .outputs();
    }
}
