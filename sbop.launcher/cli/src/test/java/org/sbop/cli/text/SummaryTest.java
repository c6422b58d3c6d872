package org.sbop.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Move;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;

class SummaryTest {
    private static final int H = Time.HOUR;

    private static Scenario scenario(Scenario.Origin origin) {
        Resource fitters =
                new Resource("fitters", 2, "day", Map.of(), 1, 3, 4, 0, Resource.Rates.FREE, true, false, null);
        return new Scenario(
                "Hall",
                Instant.parse("2027-03-01T00:00:00Z"),
                ZoneId.of("Europe/Berlin"),
                origin,
                Costs.NONE,
                List.of(),
                List.of(),
                List.of(fitters),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                0,
                List.of(),
                List.of());
    }

    private static List<String> summary(Scenario.Origin origin, List<Figures.OrderFigures> orders) {
        Workforce workforce =
                new Workforce(Map.of("fitters", 4), Map.of("day", List.of(new Span(13 * H, 15 * H))), Map.of());
        Figures figures = new Figures(
                Map.of("makespan", 9.0),
                new Cost(1000, 0, 0, 0, 0, 300, 50),
                orders,
                List.of(new Figures.Utilization("fitters", 6, 8, 2)));
        Search search = new Search("auto", "cost", 1, 1250, 1000, 5000, 2, Search.Stop.TIME, List.of());
        List<Move> moves = List.of(new Move(new TaskId("A", "p", "weld"), H, 2 * H, false, true));
        Result result = new Result(
                scenario(origin),
                new Schedule(List.of(), List.of(), workforce),
                figures,
                search,
                null,
                moves,
                List.of("Mind the crane."));
        return new Summary(result)
                .lines().stream()
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .toList();
    }

    @Test
    void tellsAPlannerWhatMatters() {
        List<Figures.OrderFigures> orders = List.of(
                new Figures.OrderFigures("A", 9 * H, 7 * H, 300, 0), new Figures.OrderFigures("B", H, 7 * H, 0, 50));

        assertThat(summary(Scenario.Origin.HALL, orders))
                .containsSubsequence(
                        "Best cost 1,250, by auto after 5,000 evaluations in 2.0 s; the time was up",
                        "No plan goes below 1,000: a gap of 20.0%",
                        "Late orders: 1 of 2",
                        "A Mon 2027-03-01 08:00 Mon 2027-03-01 10:00 2h 300.00",
                        "bonus -50.00",
                        "total 1,250.00",
                        "fitters 75% and 2 h by subcontractors",
                        "fitters: 4 instead of 2, hiring 1",
                        "day: work the optional shifts from Mon 2027-03-01 14:00 to Mon 2027-03-01 16:00",
                        "A/weld Mon 2027-03-01 02:00 Mon 2027-03-01 03:00 other crew",
                        "Mind the crane.");
    }

    @Test
    void cutsALongListAfterTheWorstAndGivesABenchmarkInPeriods() {
        List<Figures.OrderFigures> orders = IntStream.rangeClosed(1, 20)
                .mapToObj(n -> new Figures.OrderFigures("O" + n, n * H, 0, 0, 0))
                .toList();

        assertThat(summary(Scenario.Origin.PROJECT_BENCHMARK, orders))
                .containsSubsequence("O20 0 20 20 0.00", "O9 0 9 9 0.00", "and 8 more; --json has them all")
                .doesNotContain("O8 0 8 8 0.00");
    }
}
