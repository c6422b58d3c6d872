package org.sbop.formats.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sbop.api.io.Source;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.formats.Samples;

/** Release 1.0 wrote these results. Never write them anew. */
final class FirstReleaseLevelsTest {
    private static final Path FOLDER = Path.of("src/test/resources/release-1.0");

    private static Result read(String scenario, String result) {
        return Samples.FORMATS.readResult(
                Samples.FORMATS.readScenario(Source.of(FOLDER.resolve(scenario))), Source.of(FOLDER.resolve(result)));
    }

    @Test
    void aLatePlanGetsItsLevelsFromItsFiguresAndKeepsItsValue() {
        Search search = read("late.yaml", "on-time-cost.json").search();

        assertThat(search.levels()).isEqualTo(new Levels(2, 400));
        assertThat(search.value()).isEqualTo(2_000_000_400);
        assertThat(search.cycles()).hasSize(6).allMatch(cycle -> cycle.levels() == null);
    }

    @Test
    void aCostInTheBillionsIsNotLateness() {
        assertThat(read("dear.yaml", "dear.json").search().levels()).isEqualTo(new Levels(0, 2.6e9));
    }

    @Test
    void anObjectiveThatIgnoresDueDatesGetsNone() {
        assertThat(read("late.yaml", "cost.json").search().levels()).isNull();
    }

    @Test
    void whatNoFigureHoldsStaysUnknownWhenWrittenAgain() throws IOException {
        Result result = read("late.yaml", "balance.json");
        Source again = Source.of("again.json", ResultFileTest.write(result));

        assertThat(result.search().levels()).isEqualTo(new Levels(2, Double.NaN));
        assertThat(Samples.FORMATS.readResult(result.scenario(), again)).isEqualTo(result);
    }

    @Test
    void eachPointOfAFrontGetsItsOwn() {
        assertThat(read("late.yaml", "front.json").front()).isNotEmpty().allSatisfy(point -> {
            assertThat(point.levels()).containsOnlyKeys("slack");
            assertThat(point.levels().get("slack").value(1e6))
                    .isEqualTo(point.values().get("slack"));
        });
    }
}
