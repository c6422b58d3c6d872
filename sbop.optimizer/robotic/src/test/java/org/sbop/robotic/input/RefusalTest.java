package org.sbop.robotic.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.model.BadInputException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.robotic.Lines;
import org.sbop.robotic.line.Line;

class RefusalTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "O1, spots: 10}|O1, spots: 40}|takes 84 s with its station's handling, which is longer than the longest cycle",
                "O1, spots: 10}|O1, spots: 70, seconds: 9}|cannot last from one break to the next",
                "O1, spots: 10}|O1, spots: 10, guns: [long]}|can be done by no station: it needs the gun long",
                "O1, spots: 10}|O1, spots: 10, stations: [R9]}|There is no station 'R9'",
                "O1, spots: 10}|O1, spots: 10, after: [O9]}|circular precedence: O1 after O9 after O5 after O1",
                "O1, spots: 10}|O1, spots: 10, after: [O1]}|circular precedence: O1 after O1",
                "O1, spots: 10}|O1, spots: 10, after: [O11]}|There is no operation 'O11'",
                "O1, spots: 10}|O1, spots: 10, models: [sedna]}|There is no model 'sedna'",
                "O1, spots: 10}|O1}|has no time",
                "O10, spots|O9, spots|is already an operation of 'sedan'",
                "id: R2|id: R1|is already used",
                "spots_left: 900|spots_left: 9000|is more than a new tool's 3200",
                "75000, profit: 10|75000|has no 'profit'",
                "min_cycle_seconds: 60|min_cycle_seconds: 77|is longer than 'cycle_seconds'",
                "tool_life: 3200|tool_life: 0|is zero",
                "plan_days: 7|plan_days: 700|is out of range",
                "plan_days: 7|change_time: 31m|no tool could ever be changed",
                "plan_days: 7|change_setup: 1m|'change_time' is missing",
                "plan_start: 2027-03-01 06:45|zone: UTC|needs both",
                "to: \"08:40\"|to: \"11:00\"|lies within the one at",
                "from: \"22:45\", to: \"06:45\"|from: \"22:45\", to: \"04:00\"|lies in no shift"
            })
    void namesTheCauseAndThePlace(String old, String replacement, String message) {
        assertThat(Lines.example()).contains(old);
        assertThatThrownBy(() -> Lines.read(Lines.example().replace(old, replacement)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("line.yaml")
                .hasMessageContaining(message);
    }

    @Test
    void refusesStationsThatContradictTheOrder() {
        String yaml = Lines.example()
                .replace("O1, spots: 10}", "O1, spots: 10, stations: [R3]}")
                .replace("O9, spots: 10,", "O9, spots: 10, stations: [R1, R2],");
        assertThatThrownBy(() -> Lines.read(yaml))
                .hasMessageContaining("can be done by no station: it comes after 'O5', which is at R3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "stations: 4 |stations: 2 |model 'sedan' do not fit on 2 stations within its longest cycle of 80 s",
                "tool_life: 3200|tool_life: 1500|a tool cannot last between two breaks",
                "mttr: 5m|mttr: 5m;change_time: 5m;change_window: 10m|until a break has time to change it"
            })
    void saysWhyTheWholeDoesNotFit(String old, String replacement, String message) {
        assertThatThrownBy(() -> Lines.optimize(Lines.bareExample().replace(old, replacement.replace(';', '\n'))))
                .isInstanceOf(NoScheduleException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "stations, 0, cannot have 0 stations",
        "stations, x, not a number of stations",
        "speed, 1, no setting 'speed'"
    })
    void refusesBadSettings(String key, String value, String message) {
        assertThatThrownBy(() ->
                        Lines.optimize(Lines.read(Lines.example()), Lines.SETTINGS.parameters(Map.of(key, value))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aModelKeepsTheOrderThroughAnOperationThatItLacks() {
        Line line = Lines.line(Lines.read("""
                kind: robotic-line
                models: [{id: a}, {id: b}]
                robots: [{id: R1, gun: long}, {id: R2, gun: short}]
                operations:
                  - {id: first, seconds: 1}
                  - {id: extra, seconds: 1, models: [b], after: [first]}
                  - {id: last, seconds: 1, after: [extra], guns: [short]}
                """));
        assertThat(line.model(0).operation(1).after()).containsExactly(0);
        assertThat(line.model(0).operation(1).stations().stream()).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({"40,3000,longer than the longest cycle", "10,100,cannot last from one break to the next"})
    void anOperationThatRulesOutTheDemandNeedsASlowerCycleToBeAccepted(int spots, int life, String cause) {
        String yaml = """
            kind: robotic-line
            spot_seconds: 2
            stations: 2
            tool_life: %d
            models: [{id: s, demand: 150000, profit: 10, cycle_seconds: 30}]
            operations: [{id: a, spots: %d}]
            """.formatted(life, spots);

        assertThatThrownBy(() -> Lines.read(yaml)).hasMessageContainingAll(cause, "by giving 'max_cycle_seconds'");
        assertThat(Lines.optimize(yaml.replace("30}", "30, max_cycle_seconds: 700}"))
                        .notes())
                .anyMatch(note -> note.contains("of the 150,000 parts in demand"));
    }
}
