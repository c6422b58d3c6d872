package org.sbop.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.formats.FileFormats;
import org.sbop.runs.RunPlanner;
import org.sbop.testkit.Halls;
import org.sbop.testkit.optimizer.Planners;

class BalanceTest {
    private static Result optimize(Request.Builder request) throws InterruptedException {
        RunPlanner planner = Planners.with(Map.of("balance", new BalanceOptimizer(Planners.EXPLAINER)));
        planner.objectives().add("balance", new BalanceObjective());
        return Planners.optimize(planner, request);
    }

    private static Scenario workCentres() throws IOException {
        return FileFormats.builtIn()
                .readScenario(Source.of("centres.yaml", Files.readString(Path.of("../../examples/work-centres.yaml"))));
    }

    @Test
    void refusesWhatItCannotDo() {
        Scenario scenario = Halls.pumps(18, 1, "");
        Map.of(
                        "no setting 'utilisation'",
                                Planners.request(scenario, "balance").parameters(Map.of("utilisation", "50")),
                        "'140%'", Planners.request(scenario, "balance").parameters(Map.of("utilization", "140%")),
                        "no work centre 'x'",
                                Planners.request(scenario, "balance").parameters(Map.of("resources", "x")))
                .forEach((words, request) -> assertThatThrownBy(() -> optimize(request))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(words));
    }

    @Test
    void fiveWorkCentresComeWithinThreePointsInFiveCycles() throws Exception {
        Result result = optimize(Planners.request(workCentres(), "balance").parameters(Map.of("cycles", "4")));

        assertThat(Objects.requireNonNull(result.search()).cycles()).hasSizeLessThanOrEqualTo(5);
        assertThat(result.figures().utilization()).hasSize(5).allMatch(use -> Math.abs(use.share() - 0.6) <= 0.03);
        assertThat(Planners.kpi(result, "total_tardiness")).isZero();
    }
}
