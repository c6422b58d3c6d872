package org.sbop.formats.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sbop.api.io.Source;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;
import org.sbop.api.result.FrontPoint;
import org.sbop.api.result.Move;
import org.sbop.api.result.Result;
import org.sbop.api.result.Risk;
import org.sbop.api.result.Search;
import org.sbop.formats.Samples;

public final class ResultFileTest {
    private static final Scenario SCENARIO = Samples.read(Samples.HALL + "items: [{order: F1, product: pump}]");

    public static Result full() {
        TaskId housing = new TaskId("P1", "pump", "housing");
        Crew crew = new Crew(Map.of("fit", List.of("fitters#1", "fitters#s1")));
        Schedule schedule = new Schedule(
                List.of(
                        new Schedule.Entry(
                                housing,
                                1,
                                3600,
                                9001,
                                List.of(new Segment(3600, 7200, crew), new Segment(9000, 9001, crew))),
                        new Schedule.Entry(new TaskId("F1", "fan", "weld"), 0, 0, 0, List.of())),
                List.of(new Schedule.Hold("P1", "bay#1", new Span(0, 9001))),
                new Workforce(
                        Map.of("fitters", 3),
                        Map.of("day", List.of(new Span(0, Time.HORIZON))),
                        Map.of("fitters#3", List.of(new Span(60, 120)))));
        Figures figures = new Figures(
                Map.of("makespan", 2.5003),
                new Cost(1, 2, 3, 4, 5, 6.25, 7),
                List.of(
                        new Figures.OrderFigures("P1", 9001, 3600, 6.25, 0),
                        new Figures.OrderFigures("F1", 0, Time.NONE, 0, 0)),
                List.of(new Figures.Utilization("fitters", 1, 4, 0.5)));
        Search.Contribution helped = new Search.Contribution("slack", 2, 3.5, new Levels(4, -0.5));
        Search search = new Search(
                        "genetic",
                        "cost",
                        Long.MIN_VALUE,
                        14.25,
                        Double.NEGATIVE_INFINITY,
                        99,
                        1.5,
                        Search.Stop.TIME,
                        List.of(
                                new Search.Cycle(1, 50, Double.POSITIVE_INFINITY, Map.of("slack", -2.0)),
                                new Search.Cycle(2, 99, 14.25, Map.of(), new Levels(1.5, 12.75))))
                .withLevels(new Levels(1.5, 12.75))
                .withContributions(
                        List.of(helped, new Search.Contribution("exact", 0, 0, null)),
                        List.of(new Search.Turn(helped, "STALLED", 50, 99)));
        Risk risk = new Risk(10, 1, 15, 14, 16, List.of(new Risk.OrderRisk("P1", 0.9, 9100, 9001, 9900)));
        return new Result(
                SCENARIO,
                schedule,
                figures,
                search,
                risk,
                List.of(new Move(housing, Time.NONE, 3600, true, false)),
                List.of("A \"note\"."));
    }

    public static String write(Result result) throws IOException {
        StringWriter out = new StringWriter();
        Samples.FORMATS.writeResult(result, out);
        return out.toString();
    }

    private static Result read(String json) {
        return Samples.FORMATS.readResult(SCENARIO, Source.of("r.json", json));
    }

    @Test
    void readsBackWhatItWrote() throws IOException {
        assertThat(read(write(full()))).isEqualTo(full());
    }

    @Test
    void writesLevelsBesideValuesAndWhoContributed() throws IOException {
        Result result = full().withFront(
                        List.of(new FrontPoint(Map.of("mine", 7.0), full(), Map.of("mine", new Levels(2, 5)))));

        assertThat(write(result))
                .contains(
                        "\"value\": 14.25, \"levels\": {\"hours_late\": 1.5, \"objective\": 12.75}",
                        "{\"strategy\": \"exact\", \"improvements\": 0, \"gain\": 0}",
                        "{\"strategy\": \"slack\", \"situation\": \"STALLED\", \"from\": 50, \"to\": 99, \"improvements\": 2,",
                        "\"levels\": {\"mine\": {\"hours_late\": 2, \"objective\": 5}}");
        assertThat(read(write(result))).isEqualTo(result);
    }

    @Test
    void writesOffsetsModesFromOneAndItemsOnlyWhereNeeded() throws IOException {
        assertThat(write(full()))
                .contains("\"sbop_result\": 1")
                .contains(
                        "{\"order\": \"P1\", \"id\": \"housing\", \"mode\": 2, \"start\": \"2027-03-01T01:00:00+01:00\"")
                .contains("{\"order\": \"F1\", \"item\": \"fan\", \"id\": \"weld\"")
                .doesNotContain("Infinity");
    }

    @Test
    void keepsTheTotalThatAFileClaims() throws IOException {
        assertThat(read(write(full()).replace("\"total\": 14.25", "\"total\": 3"))
                        .figures()
                        .cost()
                        .total())
                .isEqualTo(3);
    }

    @Test
    void benchmarksCountPeriodsAndNeedNoVersion() throws IOException {
        Scenario project = Samples.FORMATS.readScenario(Source.of("p.rcp", Samples.PATTERSON));
        Result result = Samples.FORMATS.readResult(
                project,
                Source.of(
                        "r.json",
                        "{\"activities\": [{\"order\": 1, \"id\": 2, \"mode\": 1, \"start\": 1, \"end\": 6}]}"));
        assertThat(result.schedule().entries())
                .containsExactly(
                        new Schedule.Entry(new TaskId("1", "project 1", "2"), 0, Time.HOUR, 6 * Time.HOUR, List.of()));
        assertThat(write(result)).contains("\"start\": 1, \"end\": 6,");
    }

    @Test
    void namesThePlacesInAMalformedResult() {
        assertThat(
                        Samples.faults(
                                () -> read(
                                        "{\"activities\": [\n{\"order\": \"P1\", \"id\": \"x\", \"start\": \"soon\",\n\"end\": \"2027-03-01\"}],\n\"changes\": [{}]}")))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("r.json:2: 'soon'"),
                        second -> assertThat(second).startsWith("r.json:4:"));
        assertThat(Samples.faults(() -> read("{\"sbop_result\": 2}")))
                .singleElement()
                .asString()
                .contains("newer SBOP");
    }

    @Test
    void eachPointOfAFrontIsAResultOnALineOfItsOwn() throws IOException {
        Result result = full().withFront(List.of(
                new FrontPoint(Map.of("cost", 14.25), full()),
                new FrontPoint(Map.of("cost", 15.0), full().withNote("Dearer."))));
        assertThat(read(write(result))).isEqualTo(result);
        String line = write(result)
                .lines()
                .filter(each -> each.contains("\"point\": 2"))
                .findFirst()
                .orElseThrow();
        assertThat(read(line)).isEqualTo(result.front().get(1).result());
    }

    @Test
    void givesTheGapWhereThereIsABound() throws IOException {
        Search bounded = new Search("auto", "cost", 1, 1250, 1000, 9, 1, Search.Stop.TIME, List.of());
        assertThat(write(new Result(SCENARIO, full().schedule(), full().figures(), bounded, null, null, List.of())))
                .contains("\"value\": 1250, \"bound\": 1000, \"gap\": 0.2,");
        assertThat(write(full())).doesNotContain("gap");
    }
}
