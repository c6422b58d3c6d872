package org.sbop.formats.hall;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.io.Source;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Order;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.model.Variation;
import org.sbop.formats.Samples;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.schema.Layout;
import org.sbop.formats.schema.Table;

final class ScenarioReadingTest {
    private static final int HOUR = Time.HOUR;

    private static Activity activity(Scenario scenario, int index) {
        return scenario.products().get(0).activities().get(index);
    }

    @ParameterizedTest
    @CsvSource({
        "4h,14400",
        "3h20m,12000",
        "3:20,12000",
        "1:02:03,3723",
        "90m,5400",
        "45s,45",
        "1.5,5400",
        "2 h 5 min,7500",
        "0,0"
    })
    void readsDurations(String text, int seconds) {
        assertThat(activity(Samples.read(Samples.HALL.replace("4h", text)), 0)
                        .modes()
                        .get(0)
                        .duration())
                .isEqualTo(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "no", "1.10", "null", "1e3"})
    void idsStayText(String id) {
        assertThat(Samples.read(Samples.HALL.replace("P1", id)).orders().get(0).id())
                .isEqualTo(id);
    }

    @Test
    void jsonNumbersKeepTheirSpellingAndNullIsAbsent() {
        Order order =
                Samples.FORMATS.readScenario(Source.of("h.JSON", """
                {"start": "2027-03-01", "activities": [{"product": "p", "id": 1, "duration": 2}],
                 "orders": [{"id": 1.10, "product": "p", "due": null}]}""")).orders().get(0);
        assertThat(order.id()).isEqualTo("1.10");
        assertThat(order.dates()).isEqualTo(Dates.OPEN);
    }

    @Test
    void listsAndMapsMayBeTypedAsText() {
        String typed = Samples.HALL
                .replace("[housing, rotor]", "'housing, rotor'")
                .replace("{fit: 1, crane: 1}", "'fit: 1, crane'")
                .replace("{fit: 1, wire: 0.8}", "'fit; wire: 80%'")
                .replace("count:", "Count:");
        assertThat(Samples.read(typed)).isEqualTo(Samples.read(Samples.HALL));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void readsFilesAsEditorsSaveThem(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = (mark ? "\uFEFF" : "")
                + Samples.HALL.replace("P1", "M\u00fcller").replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("h.yaml"), text.getBytes(Charset.forName(charset)));
        assertThat(Samples.FORMATS.readScenario(Source.of(file)).orders().get(0).id())
                .isEqualTo("M\u00fcller");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-28 02:30,2027-03-28T01:30:00Z",
        "2027-10-31 02:30,2027-10-31T00:30:00Z",
        "2027-03-02 24:00,2027-03-02T23:00:00Z",
        "2027-03-02T10:00:00+05:30,2027-03-02T04:30:00Z"
    })
    void clockChangesTakeTheEarlierOffset(String text, String instant) {
        Scenario scenario = Samples.read(Samples.HALL);
        assertThat(scenario.start().plusSeconds(Samples.FORMATS.parseTime(scenario, text, "--now")))
                .isEqualTo(Instant.parse(instant));
    }

    @Test
    void shiftsWrapAndAbsencesIncludeTheirLastDay() {
        Scenario scenario =
                Samples.read(Samples.HALL.replace("Mon-Fri", "Sat-Mon").replace("\"06:00\"", "22:00") + """
                absences:
                  - {who: day, from: 2027-03-02, to: 2027-03-02}
                  - {who: fitters#2, from: 1900-01-01, to: 9999-12-31}
                """);
        assertThat(scenario.shifts())
                .containsExactly(new Shift(
                        "day",
                        Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY, DayOfWeek.MONDAY),
                        null,
                        22 * HOUR,
                        38 * HOUR,
                        Shift.Kind.REGULAR,
                        false));
        assertThat(scenario.absences())
                .extracting(Absence::span)
                .containsExactly(new Span(Time.DAY, 2 * Time.DAY), new Span(-Time.HORIZON, Time.HORIZON));
    }

    @Test
    void followsAnchorsAndJoinsADistributionCutAtItsCommas() {
        Scenario scenario = Samples.read("""
                start: 2027-03-01
                activities:
                  - &first {product: p, id: a, duration: 2h, variation: triangular(0.8, 1, 1.5)}
                  - {<<: *first, id: b}
                orders: [{id: o, product: p}]
                """);
        assertThat(activity(scenario, 1).id()).isEqualTo("b");
        assertThat(activity(scenario, 1).variation())
                .isEqualTo(new Variation(Variation.Shape.TRIANGULAR, List.of(0.8, 1.0, 1.5)));
    }

    @Test
    void matchesAListedCrewToTheNeeds() {
        Scenario scenario = Samples.read(Samples.HALL.replace("{id: crane}", "{id: crane, skills: [fit]}")
                + "pins: [{order: P1, activity: housing, crew: [crane#1, fitters#2]}]");
        assertThat(scenario.pins().get(0).crew().bySkill())
                .isEqualTo(Map.of("fit", List.of("fitters#2"), "crane", List.of("crane#1")));
    }

    @Test
    void knowsASkillThatOnlyAQualificationGives() {
        Scenario scenario = Samples.read(Samples.HALL.replace("{wire: 1,", "{solder: 1,")
                + "qualifications: [{who: fitters#1, skill: solder, when: utilization, threshold: 80%}]");
        assertThat(scenario.qualifications())
                .containsExactly(new Qualification(
                        "fitters#1",
                        "solder",
                        1,
                        new Span(-Time.HORIZON, Time.HORIZON),
                        Qualification.Condition.UTILIZATION,
                        0.8));
    }

    @Test
    void readsTheExamples() throws IOException {
        assertThat(Samples.read(Samples.example("hall.yaml")).orders()).hasSize(9);
        Scenario scenario = Samples.read(Samples.example("replanning.yaml"));
        assertThat(scenario.now()).isEqualTo(26 * HOUR);
        assertThat(scenario.orders().get(1).items())
                .extracting(Item::id)
                .containsExactly("pump#1", "pump#2", "cabinet");
        assertThat(scenario.orders().get(2).items().get(0).activityDates())
                .containsEntry("rotor", new Dates(72 * HOUR, Time.NONE, 0));
        assertThat(activity(scenario, 3).after()).isEqualTo(Map.of("seal", 12 * HOUR));
        assertThat(scenario.resources().get(3).breakdowns()).isEqualTo(new Resource.Breakdowns(60 * HOUR, 3 * HOUR));
        assertThat(scenario.progress())
                .contains(new Progress(
                        new TaskId("A-2", "cabinet", "wiring"),
                        0,
                        24 * HOUR,
                        Time.NONE,
                        5 * HOUR,
                        new Crew(Map.of("wire", List.of("tester#1"))),
                        List.of()));
        assertThat(scenario.pins()).contains(new Pin(new TaskId("A-1", "pump", "test"), 49 * HOUR, -1, Crew.NOBODY));
    }

    @Test
    void theManualNamesEveryColumn() throws IOException {
        String manual = Files.readString(Path.of("../../docs/scenario-format.md"));
        HallSchema.SETTINGS.columnNames().forEach(name -> assertThat(manual).contains("`" + name + "`"));
        for (Table table : Layout.HALL.tables()) {
            table.columnNames().forEach(name -> assertThat(manual).contains("`" + name + "`"));
        }
    }
}
