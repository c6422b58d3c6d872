package org.sbop.formats.hall;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.io.Source;
import org.sbop.formats.Samples;

final class BadScenarioTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            sbop: 1|sbop: 2|1|format version '2'
            start:|strat:|2|Did you mean 'start'?
            2027-03-01 00:00|2027-02-30|2|'2027-02-30' in 'start' is not in the calendar
            Berlin|Berlim|3|Did you mean 'Europe/Berlin'?
            Mon-Fri|Mon,Wed|6|put that whole value in quotes
            resources:|resorces:|7|Did you mean 'resources'?
            2, calendar: day|2, calendar: dya|8|Did you mean 'day'?
            count: 2|count: 2, min: 3|8|'3' in 'min' is above the count
            count: 2|count: 2, count: 3|8|'count' is given twice
            wire: 0.8|wire: 1.8|8|'1.8', which is not a level
            {id: crane}|{id: crane#1}|9|kept for the names of units
            {id: crane}|{id: crane, skills: [glue]}|9|that is a budget
            {id: crane}|{id: crane, mtbf: 9h}|9|has no 'mttr'
            {id: crane}|{id: crane, scope: order, calendar: day}|9|does not apply
            {id: crane}|{id: crane, scope: order, mtbf: 9h}|9|'mtbf' does not apply to a resource with 'scope: order'
            duration: 4h|duration: -4h|12|'-4h' in 'duration' is negative
            duration: 4h|duraton: 4h|12|Did you mean 'duration'?
            duration: 4h|duration: 9999999h|12|longer than 30 years
            crane: 1|crnae: 1|12|Did you mean 'crane'?
            id: housing|id: housing, after: [seal]|12|'housing' comes after 'seal', which comes after 'housing'
            id: rotor|id: housing|13|given twice; the first is at h.yaml:12
            pump, id: rotor|pumb, id: rotor|13|Did you mean 'pump'?
            [housing, rotor]|[housing, roter]|14|Did you mean 'rotor'?
            id: weld,|id: weld, uses: [fan],|15|'weld' uses 'fan', which is made by 'weld'
            makes: fan|makes: fun|15|none makes the product itself
            pump, due|pmup, due|18|Did you mean 'pump'?
            2027-03-02 14:00|2207-03-02|18|more than 30 years
            F1, product: fan|F1|19|has no product
            F1,|F1, holds: [fitters],|19|it has a calendar
            F1,|F1, holds: [crane],|19|h.yaml:12 needs 'crane'
            F1,|F1, capacities: {crane: 2},|19|which all orders share
            {id: crane}|{id: crane]|9|not valid YAML
            """)
    void oneSlipGivesOneFault(String right, String wrong, int line, String message) {
        assertThat(Samples.faults("h.yaml", Samples.HALL.replace(right, wrong)))
                .singleElement()
                .asString()
                .startsWith("h.yaml:" + line + ": ")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            lags: [{product: pump, activity: rotor, after: seal, lag: 1h}]|in a circle
            modes: [{product: pump, activity: rotor, duration: 1h}]|has rows in 'modes'
            absences: [{who: fitters#3, from: 2027-03-01, to: 2027-03-02}]|fitters#1 to fitters#2
            absences: [{who: day, from: 2027-03-05, to: 2027-03-02}]|is not after
            qualifications: [{who: crane, skill: fit, when: due}]|has no 'threshold'
            items: [{order: P1, product: fan, quantity: 999999999}]|Plan at most
            pins: [{order: F1, activity: weld}, {order: F1, activity: bolt}]|only one of them can run
            pins: [{order: P1, activity: rotor, crew: {fit: crane#1}}]|lacks the skill 'fit'
            pins: [{order: P1, activity: rotor, crew: [fitters#1, fitters#2]}]|no need is left
            pins: [{order: P1, activity: rotor, mode: 2}]|only mode 1
            pins: [{order: P1, activity: rotor, start: 2027-03-01 11:00}]|is before '2027-03-01 12:00' in 'now'
            pins: [{order: P1, activity: rotor, start: 2027-03-02 07:00}, {order: P1, activity: seal, start: 2027-03-02 08:00}]|at least 2h after
            progress: [{order: P1, activity: rotor, start: 2027-03-01 07:00, end: 2027-03-01 13:00}]|is after
            progress: [{order: P1, activity: rotor, start: 2027-03-01 07:00}]|how far
            progress: [{order: P1, activity: rotor, start: 2027-03-01, end: 2027-03-01}, {order: P1, activity: seal, start: 2027-03-01, remaining: 1h}]|'housing' is not done
            progress: [{order: P1, activity: rotor, start: 2027-03-01, crew: fitters#1}, {order: P1, activity: housing, start: 2027-03-01, crew: [fitters#1, crane#1]}]|at work on both
            """)
    void contradictionsAreRefused(String table, String message) {
        assertThat(Samples.faults("h.yaml", Samples.HALL + table))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void listsAllFaultsInTheOrderOfTheirLines() {
        String text = Samples.HALL.replace("4h", "-4h").replace("Mon-Fri", "Mo").replace("due:", "deu:");
        assertThat(Samples.faults("h.yaml", text))
                .extracting(fault -> fault.substring(0, fault.indexOf(' ')))
                .containsExactly("h.yaml:6:", "h.yaml:12:", "h.yaml:18:");
    }

    @Test
    void namesWhatIsNoScenarioAtAll(@TempDir Path folder) {
        assertThat(Samples.faults("h.yaml", "# nothing\n"))
                .singleElement()
                .asString()
                .contains("empty");
        assertThat(Samples.faults("h.json", " ")).singleElement().asString().contains("empty");
        assertThat(Samples.faults("h.yaml", "PK\3\4"))
                .singleElement()
                .asString()
                .contains("not a text file");
        assertThat(Samples.faults("h.json", "{\n\"a\": 1,,}"))
                .singleElement()
                .asString()
                .startsWith("h.json:2:");
        assertThat(Samples.faults("h.doc", "x")).singleElement().asString().contains(".yaml");
        assertThat(Samples.faults("h.yaml", "start: 2027-03-01"))
                .singleElement()
                .asString()
                .contains("no orders");
        assertThat(Samples.faults(() -> Samples.FORMATS.readScenario(Source.of(folder))))
                .singleElement()
                .asString()
                .contains("is a folder");
        assertThat(Samples.faults(() -> Samples.FORMATS.readScenario(Source.of(folder.resolve("h.yaml")))))
                .singleElement()
                .asString()
                .contains("no such file");
    }

    @Test
    void boundsNestingAndAliases() {
        assertThat(Samples.faults("h.yaml", "[".repeat(500)))
                .singleElement()
                .asString()
                .contains("nested");
        assertThat(Samples.faults("h.json", "[".repeat(500)))
                .singleElement()
                .asString()
                .contains("nested");
        String doubling = IntStream.range(0, 40)
                .mapToObj(n -> "k" + (n + 1) + ": &a" + (n + 1) + " [*a" + n + ", *a" + n + "]\n")
                .collect(Collectors.joining("", "k0: &a0 x\n", ""));
        assertThat(Samples.faults("h.yaml", doubling))
                .singleElement()
                .asString()
                .contains("aliases stand for");
    }

    @Test
    void findsACircleAtTheEndOfALongChain() {
        int length = 100_000;
        String rows = IntStream.range(0, length)
                .mapToObj(
                        n -> "{\"product\":\"p\",\"duration\":1,\"id\":" + n + ",\"after\":[" + (n + 1) % length + "]}")
                .collect(Collectors.joining(",\n"));
        String json =
                "{\"start\":\"2027-03-01\",\"orders\":[{\"id\":1,\"product\":\"p\"}],\"activities\":[" + rows + "]}";
        assertThat(Samples.faults("h.json", json))
                .singleElement()
                .asString()
                .contains("'99999', which comes after '0'")
                .hasSizeLessThan(1500);
    }
}
