package org.sbop.metamorphosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sbop.api.io.Source;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Advice;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.formats.FileFormats;
import org.sbop.testkit.Halls;
import org.sbop.testkit.optimizer.Planners;

class MetamorphosisTest {
    private static final int H = Time.HOUR;

    private static Result optimize(Request.Builder request) throws InterruptedException {
        return Planners.optimize(
                Planners.with(Map.of("metamorphosis", new Metamorphosis(Planners.EXPLAINER, new TotalCostModel()))),
                request);
    }

    private static Result mend(Scenario scenario) throws InterruptedException {
        return optimize(Planners.request(scenario, "metamorphosis"));
    }

    @Test
    void opensNoMoreOvertimeThanIsNeededAndSaysWhatItBuys() throws Exception {
        Result result = mend(Halls.pumps(18, 1, ""));

        assertThat(result.figures().cost().total()).isEqualTo(760);
        assertThat(result.schedule().workforce().opened()).isEqualTo(Map.of("day", List.of(new Span(14 * H, 16 * H))));
        assertThat(result.advice())
                .containsExactly(new Advice(
                        "2 h overtime for the fitters on Monday 1 March: +120, order P1 on time, total cost 17,960 lower",
                        120,
                        17_960.0,
                        List.of("P1")));
    }

    @Test
    void theAdviceSurvivesAResultFile() throws Exception {
        Result result = mend(Halls.pumps(18, 1, ""));
        StringWriter json = new StringWriter();
        FileFormats.builtIn().writeResult(result, json);

        assertThat(FileFormats.builtIn()
                        .readResult(result.scenario(), Source.of("r.json", json.toString()))
                        .advice())
                .isEqualTo(result.advice());
    }

    @Test
    void addsANightShiftOnlyWhenOvertimeIsUsedUp() throws Exception {
        Result result = mend(Halls.pumps(23, 1, ""));

        assertThat(result.figures().cost().total()).isEqualTo(16 * 40 + 4 * 60 + 3 * 70);
    }

    @Test
    void prefersLongerShiftsToMorePeople() throws Exception {
        Result result = mend(Halls.pumps(9, 2, ", max: 3"));

        assertThat(Planners.kpi(result, "total_tardiness")).isZero();
        assertThat(result.schedule().workforce().counts()).isEmpty();
    }

    @Test
    void hiresAndTakesBackTheShiftsThatThisMakesNeedless() throws Exception {
        Result result = mend(Halls.pumps(16, 3, ", pool: 2, max: 5"));

        assertThat(Planners.kpi(result, "total_tardiness")).isZero();
        assertThat(result.schedule().workforce()).isEqualTo(new Workforce(Map.of("fitters", 3), Map.of(), Map.of()));
        assertThat(result.advice().get(0).text()).startsWith("fitters: 3 instead of 1, hiring 1");
    }

    @Test
    void namesTheOrderAndTheCauseWhenNothingSuffices() throws Exception {
        Result result = mend(Halls.pumps(28, 1, ""));

        assertThat(Planners.kpi(result, "total_tardiness")).isEqualTo(2);
        assertThat(result.notes())
                .anySatisfy(note ->
                        assertThat(note).startsWith("Order P1 ends 2 h late.").contains("outside the shifts"));
    }
}
