package org.sbop.robotic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.design.Data;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Exhibit;
import org.sbop.api.result.Search;

class ThesisTest {
    private static String example1() {
        return Lines.bareExample().replace("stations: 4 ", "stations: 10 ") + """
                  - {id: O11, spots: 7, after: [O5, O6, O7, O8]}
                  - {id: O12, spots: 6, after: [O5, O6, O7, O8]}
                  - {id: O13, spots: 13, after: [O9, O10, O11, O12]}
                  - {id: O14, spots: 12, after: [O9, O10, O11, O12]}
                  - {id: O15, spots: 10, after: [O9, O10, O11, O12]}
                """;
    }

    @ParameterizedTest
    @CsvSource({
        "exact, 4, 1794700, 60, 0, OPTIMAL",
        "exact, 3, 1735082, 69, 1, OPTIMAL",
        "algorithm-2, 3, 1735082, 69, 1, FINISHED",
        "algorithm-1, 3, 1640022, 73, 5, FINISHED"
    })
    void example3(String strategy, int stations, double profit, int cycle, double within, Search.Stop stop) {
        for (DesignResult result : List.of(
                Lines.optimize(
                        Lines.read(Lines.example()), Lines.stations(stations).strategy(strategy)),
                Lines.optimize(
                        Lines.read(Lines.example().replace("stations: 4 ", "stations: " + stations + " ")),
                        Lines.SETTINGS.strategy(strategy)))) {
            assertThat(Lines.kpi(result, "profit")).isCloseTo(profit, Offset.offset(within));
            assertThat(Lines.kpi(result, "stations")).isEqualTo(stations);
            assertThat(result.design().content().objects("models"))
                    .allMatch(model -> model.whole("cycle_time") == cycle);
            assertThat(result.search().stop()).isEqualTo(stop);
        }
    }

    @Test
    void examples1And2() {
        String example2 =
                example1().replace("192500", "110000").replace("min_cycle_seconds: 60", "min_cycle_seconds: 65");
        assertThat(Lines.kpi(Lines.optimize(example1()), "profit")).isCloseTo(1_420_812, Offset.offset(1.0));
        assertThat(Lines.kpi(Lines.optimize(example2), "profit")).isCloseTo(1_804_538, Offset.offset(1.0));
    }

    @Test
    void algorithm1DoesBestAtTheTargetCycleOfExample1() {
        DesignResult result = Lines.optimize(Lines.read(example1()), Lines.SETTINGS.strategy("algorithm-1"));
        assertThat(Lines.kpi(result, "cycle_time")).isEqualTo(76);
    }

    @Test
    void theCurveHasTheBestDesignOfEveryCycleTime() {
        List<Data> points = Lines.optimize(Lines.example())
                .findings()
                .object("profit_curve")
                .objects("points");
        assertThat(points)
                .extracting(point -> point.whole("mean_cycle_time"))
                .containsExactlyElementsOf(IntStream.rangeClosed(60, 80).boxed().toList());
        for (int cycle : List.of(60, 64, 69, 76, 80)) {
            DesignResult fixed = Lines.optimize(Lines.bareExample()
                    .replace(
                            "min_cycle_seconds: 60, max_cycle_seconds: 80",
                            "min_cycle_seconds: 60, max_cycle_seconds: " + cycle));
            assertThat(points.subList(0, cycle - 59).stream()
                            .mapToDouble(point -> point.number("profit"))
                            .max())
                    .hasValue(Lines.kpi(fixed, "profit"));
        }
        assertThat(points.get(9).number("profit")).isEqualTo(1_735_082.61);
    }

    @Test
    void tooLittleTimeForChangesCostsProfit() {
        DesignResult three =
                Lines.optimize(Lines.bareExample() + "change_time: 3m\nchange_setup: 1m\nchange_window: 10m\n");
        assertThat(Lines.kpi(three, "changes_per_year")).isLessThanOrEqualTo(3 * 3240);
        assertThat(Lines.kpi(three, "profit")).isBetween(1_735_082.0, 1_794_699.0);
        assertThat(three.search().stop()).isEqualTo(Search.Stop.OPTIMAL);
    }

    @Test
    void theAnswerComesFirstAndThePlotMarksIt() {
        DesignResult result = Lines.optimize(Lines.example());
        List<Exhibit> exhibits = result.scenario().problem().present(result);
        assertThat(((Exhibit.Facts) exhibits.get(0)).sentence())
                .isEqualTo("A line of 4 stations earns 1,794,700 a year at a cycle time of 60 s.");
        assertThat(exhibits)
                .extracting(Exhibit::title)
                .contains("Station loads of wagon", "Tool changes by shift", "Tool changes by break");
        assertThat(exhibits)
                .filteredOn(Exhibit.Plot.class::isInstance)
                .flatMap(plot -> ((Exhibit.Plot) plot).series())
                .flatMap(Exhibit.Series::points)
                .contains(new Exhibit.Point(60, 1_794_700, "chosen"));
    }
}
