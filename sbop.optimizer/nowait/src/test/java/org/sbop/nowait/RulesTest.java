package org.sbop.nowait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Exhibit;
import org.sbop.api.model.BadInputException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.nowait.line.Line;

/** Lines small enough to schedule on paper. */
class RulesTest {
    private static final String TWO_STAGES = """
            stages: [{id: a}, {id: b}]
            operations: [{id: x, stages: [a], time: 2s}, {id: y, stages: [b], time: 5s}]
            steps: [{product: p, operation: x}, {product: p, operation: y}]
            variants: [{id: v, product: p, quantity: 2}]
            """;

    private static final String ONE_OPERATION = """
            stages: [{id: a, space: 2}, {id: b, space: 2}]
            operations: [{id: x, feeder: 2, time: 4s}]
            steps: [{product: p, operation: x}]
            variants: [{id: v, product: p, quantity: 2}]
            """;

    @Test
    void aProductEntersOnlyWhenItNeedNotWait() throws Exception {
        Design design = Lines.optimize(Lines.read(TWO_STAGES), Lines.EXACT).design();

        assertThat(design.content().objects("products").get(1).objects("visits"))
                .extracting(visit -> visit.whole("start"))
                .containsExactly(5, 7);
        // The periods are 1 to 7, and 6 to 12.
        assertThat(design.kpis()).containsEntry("makespan", 12.0).containsEntry("period_sum", 28.0 + 63);
    }

    @Test
    void withABufferItEntersAtOnce() throws Exception {
        Design design = Lines.optimize(Lines.read(TWO_STAGES + "buffer: 1"), Lines.EXACT.objective("period-sum"))
                .design();

        assertThat(design.kpis()).containsEntry("waiting", 3.0).containsEntry("period_sum", 28.0 + 3 + 4 + 50);
    }

    @Test
    void parallelMachinesTransportsAndDowntimesCount() throws Exception {
        String parallel = TWO_STAGES.replace("{id: b}", "{id: b, machines: 2}");

        assertThat(Lines.makespan(parallel)).isEqualTo(9);
        assertThat(Lines.makespan(parallel + "transport: 3s")).isEqualTo(12);
        assertThat(Lines.makespan(parallel + "downtimes: [{stage: b, machine: 1, from: 6s, to: 20s}]"))
                .isEqualTo(12);
        assertThat(Lines.makespan(parallel + "downtimes: [{stage: b, from: 6s, to: 20s}]"))
                .isEqualTo(27);
    }

    @Test
    void aSkippedStageIsPassedByItsNeighboursTimesOrByABypass() throws Exception {
        String three = TWO_STAGES.replace("{id: b}", "{id: skipped}, {id: b}") + "transport: 3s\n";

        assertThat(Lines.makespan(three)).isEqualTo(18);
        assertThat(Lines.makespan(three + "transports: [{from: a, to: b, time: 1s}]"))
                .isEqualTo(13);
    }

    @Test
    void alternativeRoutesNeedRoomForASecondFeeder() throws Exception {
        String small = ONE_OPERATION.replace("{id: b, space: 2}", "{id: b, space: 1.9}");

        assertThat(Lines.makespan(ONE_OPERATION)).isEqualTo(4);
        assertThat(Lines.makespan(ONE_OPERATION + "routes: fixed")).isEqualTo(8);
        assertThat(Lines.makespan(small)).isEqualTo(8);
        assertThat(Lines.makespan(small.replace("feeder: 2", "feeder: 2, feeder_at: {b: 1.9}")))
                .isEqualTo(4);
        assertThat(Lines.makespan(small.replace("space: 1.9", "space: 1, machines: 2") + "routes: fixed"))
                .isEqualTo(4);
    }

    @Test
    void optionsTakeTheirPlacesAmongTheSteps() {
        Line line = Lines.line(Lines.read("""
                stages: [{id: a}]
                operations: [{id: x, time: 1s}, {id: y, time: 2s}, {id: o1, time: 3s}, {id: o2}, {id: o3, time: 5s}, {id: o4, time: 6s}]
                steps: [{product: p, operation: x}, {product: p, operation: y}]
                variants: [{id: v, product: p}, {id: none, product: p, quantity: 0}]
                options:
                  - {variant: v, operation: o4}
                  - {variant: v, operation: o1, after: x}
                  - {variant: v, operation: o2, after: x, time: 4s}
                  - {variant: v, operation: o3, after: o1}
                """));

        assertThat(line.variants).hasSize(1);
        assertThat(line.steps(0)).extracting(Line.Step::seconds).containsExactly(1, 3, 5, 4, 2, 6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            stages: [base], feeder: 2 | stages: [base], feeder: 7 | the feeder of 'chassis' takes 7 at 'base', which has 6
            stages: [base], feeder: 2 | stages: [closing], feeder: 2 | it follows 'chassis', which is at stage 'closing'
            space: 3} | space: 1} | 'heater-2kw', 'thermostat' must all stand at stage 'electrics'
            space: 5} | space: 0} | working space is too small by 1
            stages: [base], | stages: [bse], | 'bse'
            {id: electrics, | {id: base, | is taken by the row
            machines: 1 | machines: 0 | is not from 1 to 100
            machine: 2 | machine: 3 | is not a machine of stage 'electrics'
            to: 3m | to: 2m | is not after from
            from: base, to: closing | from: closing, to: base | does not come after stage 'closing'
            after: display | after: displya | 'displya'
            operation: display | operation: wiring | is in this product's sequence already
            closing], time: 10s | closing] | has no time
            {closing: 2} | {base: 2} | which is not able to do the operation
            feeder: 3, feeder_at | feeder_at | leaves out stages
            product: toaster, operation: test | product: toastr, operation: test | has no variant
            quantity: 3 | quantity: 6000 | add up to 6005 products
            time: 20s} | time: 9000} | a bare number is hours
            """)
    void whatIsWrongOrImpossibleIsRefusedWithTheCause(String old, String changed, String message) {
        assertThat(Lines.example()).contains(old);

        assertThatThrownBy(() -> Lines.read(Lines.example().replace(old, changed)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line.yaml", message);
    }

    @Test
    void feedersThatCannotBePackedAreRefusedByTheSearch() {
        DesignScenario scenario = Lines.read("""
                stages: [{id: a, space: 3}, {id: b, space: 3}]
                operations: [{id: x, feeder: 2, time: 1s}, {id: y, feeder: 2, time: 1s}, {id: z, feeder: 2, time: 1s}]
                steps: [{product: p, operation: x}, {product: p, operation: y}, {product: p, operation: z}]
                variants: [{id: v, product: p}]
                """);

        assertThatThrownBy(() -> Lines.optimize(scenario, Lines.HEURISTIC))
                .isInstanceOf(NoScheduleException.class)
                .hasMessageContaining("No arrangement of the feeders fits");
    }

    @Test
    void theExampleIsShownWithItsAnswerFeedersAndMachines() throws Exception {
        DesignResult result = Lines.optimize(Lines.read(Lines.example()), Lines.HEURISTIC);

        List<Exhibit> exhibits = result.scenario().problem().present(result);

        assertThat(((Exhibit.Facts) exhibits.get(0)).sentence())
                .startsWith("The line builds 8 products in ")
                .endsWith("without waiting.");
        assertThat(((Exhibit.Grid) exhibits.get(1)).rows().get(0).get(4).toString())
                .contains("chassis");
        List<Exhibit.Lane> lanes = ((Exhibit.Lanes) exhibits.get(2)).lanes();
        assertThat(lanes)
                .extracting(Exhibit.Lane::name)
                .containsExactly("base#1", "base#2", "electrics#1", "electrics#2", "closing");
        assertThat(lanes.get(3).bars()).contains(new Exhibit.Bar("downtime", "", 120, 180));
        assertThat(lanes.get(0).bars().size() + lanes.get(1).bars().size()).isEqualTo(8);
    }
}
