package org.sbop.robotic.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.sbop.api.design.Data;
import org.sbop.api.design.DesignResult;
import org.sbop.robotic.Lines;
import org.sbop.robotic.line.Line;

class ChangePlanTest {
    /** Each robot welds ten spots in 36 s, so that its lives read as thousandths of an hour. */
    private static String fixedLine(String settings, int... livesAndRests) {
        StringBuilder robots = new StringBuilder("robots:\n");
        StringBuilder operations = new StringBuilder("operations:\n");
        for (int j = 1; 2 * j <= livesAndRests.length; j++) {
            robots.append("  - {id: R%d, tool_life: %d, spots_left: %d}\n"
                    .formatted(j, livesAndRests[2 * j - 2], livesAndRests[2 * j - 1]));
            operations.append("  - {id: O%d, spots: 10, seconds: 36, stations: [R%d]}\n".formatted(j, j));
        }
        String breaks = Lines.example().substring(Lines.example().indexOf("\nbreaks:"));
        return "kind: robotic-line\ntool_cost: 1.68\nbetween_breaks: 1h45m\n" + settings + "\n" + robots + operations
                + breaks;
    }

    private static List<Data> plan(DesignResult result, String part) {
        return result.design().content().object("tool_changes").objects(part);
    }

    @Test
    void givesThePlanOfChapter5() {
        DesignResult result = Lines.optimize(fixedLine(
                "plan_start: 2009-06-07 22:45\nplan_days: 6",
                15680,
                3260,
                1825,
                240,
                7392,
                390,
                1825,
                240,
                7980,
                6400,
                7280,
                280));
        assertThat(plan(result, "breaks").subList(0, 13))
                .extracting(pause -> String.join("", pause.texts("change")).replace("R", ""))
                .containsExactly(
                        "2346", "124", "24", "245", "2346", "24", "24", "245", "2346", "124", "24", "245", "2346");
        Data second = plan(result, "tools").get(1);
        assertThat(second.number("cost")).isEqualTo(120.96);
        assertThat(second.number("earliness_hours")).isCloseTo(9.69, Offset.offset(0.1));
        assertThat(second.number("lateness_hours")).isCloseTo(4.22, Offset.offset(0.1));
        assertThat(plan(result, "tools").get(2).number("earliness_hours")).isCloseTo(7.06, Offset.offset(0.02));
        assertThat(result.notes()).anyMatch(note -> note.contains("run out before a break"));
    }

    @Test
    void changesToolsEarlyWhereABreakHasNoTimeForAll() {
        DesignResult result = Lines.optimize(fixedLine(
                "plan_start: 2027-03-01 06:45\nchange_time: 10m\nchange_window: 10m",
                7500,
                7500,
                7500,
                7500,
                7500,
                7500));
        assertThat(plan(result, "breaks"))
                .allMatch(pause -> pause.texts("change").size() <= 1);
        assertThat(Lines.kpi(result, "plan_lateness_hours")).isZero();
        assertThat(Lines.kpi(result, "plan_changes")).isLessThanOrEqualTo(3 * 84 / 4);
    }

    @Test
    void withoutANominalTimeBetweenBreaksToolsLastTheLongest() {
        DesignResult result = Lines.optimize(Lines.example().replace("between_breaks: 1h45m", ""));
        assertThat(Lines.line(result.scenario()).stretch()).isEqualTo(7500);
        assertThat(Lines.kpi(result, "plan_lateness_hours")).isZero();
        assertThat(result.notes()).isEmpty();
    }

    @Test
    void followsShiftsHolidaysAndClockChanges() {
        DesignResult result = Lines.optimize(Lines.example()
                        .replace("plan_start: 2027-03-01 06:45", "plan_start: 2027-03-27 06:45\nzone: Europe/Berlin")
                        .replace("plan_days: 7", "plan_days: 4")
                + "holidays: [{date: 2027-03-29}]\n");
        assertThat(plan(result, "shifts"))
                .extracting(shift -> shift.text("start").substring(8))
                .containsExactly(
                        "27T06:45:00+01:00",
                        "27T14:45:00+01:00",
                        "27T22:45:00+01:00",
                        "30T06:45:00+02:00",
                        "30T14:45:00+02:00",
                        "30T22:45:00+02:00");
        assertThat(plan(result, "breaks").stream()
                        .mapToDouble(pause -> pause.number("work_hours"))
                        .sum())
                .isCloseTo(2 * 21 - 1, Offset.offset(0.02));
    }

    @Test
    void aYearHasFiftyTwoWeeksOfTheCalendarsBreaks() {
        Line line = Lines.line(Lines.read("""
            kind: robotic-line
            stations: 1
            plan_start: 2027-03-01 06:00
            operations: [{id: a, seconds: 10}]
            shifts: [{id: day, days: Mon-Fri, from: "06:00", to: "14:00"}]
            breaks: [{from: "09:00", to: "09:15"}, {from: "12:00", to: "12:30"}]
            """));

        assertThat(line.breaksPerYear()).isEqualTo(520);
    }
}
