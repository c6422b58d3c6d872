package org.sbop.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sbop.api.plan.Plan;

/** An activity that can never run is named, with the reason. */
class ObstaclesTest {
    private static final String HALL = """
            shifts:
              - {calendar: early, days: Mon-Fri, from: "06:00", to: "14:00"}
              - {calendar: late, days: Mon-Fri, from: "14:00", to: "22:00"}
              - {calendar: once, days: 2027-03-02, from: "06:00", to: "09:00"}
            resources:
              - {id: fitter, calendar: early, skills: [fit, weld]}
              - {id: crane, calendar: late}
              - {id: guest, calendar: once}
              - {id: glue, count: 3, renewable: false}
            supplies: [{article: motor}]
            activities:
              - {product: p, id: job, %s}
            orders: [{id: A, product: p}, {id: B, product: p}]
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "duration: 1h, needs: {fit: 2}                   | needs 2 with the skill 'fit', but the hall has only 1",
                "duration: 1h, needs: {fit: 1, weld: 1}          | each fills one need at a time",
                "duration: 1h, needs: {fit: 1, crane: 1}         | no common shift",
                "duration: 9h, needs: {fit: 1}, interrupt: never | 9h in one piece, but no shift is long enough: the longest holds 8h",
                "duration: 4h, needs: {guest: 1}                 | run out after 3h of work",
                "duration: 1h, uses: [motor]                     | at least 2 of the article 'motor', but the supplies bring only 1",
                "duration: 1h, needs: {glue: 2}                  | at least 4 of the budget 'glue', which has 3"
            })
    void theReasonIsGiven(String activity, String reason) {
        assertThat(new SmallHall(HALL.formatted(activity)).obstacles())
                .singleElement()
                .asString()
                .contains("test.yaml:13", "'job'", reason);
    }

    @ParameterizedTest
    @EnumSource
    void shiftsThatSufficeForOneOrderOnlyEndTheRunWithAReason(Plan.Method method) {
        SmallHall small = new SmallHall(HALL.formatted("duration: 2h, needs: {guest: 1}")).by(method);
        assertThat(small.obstacles()).isEmpty();
        assertThat(small.outcome().problem().orElseThrow().problem()).contains("No time was found for B/job");
    }

    @Test
    void anAlternativeThatCannotRunIsAvoided() {
        SmallHall small = new SmallHall("""
                resources: [{id: fitter}]
                activities:
                  - {product: p, id: together, makes: p, duration: 1h, needs: {fitter: 2}}
                  - {product: p, id: alone, makes: p, duration: 3h, needs: {fitter: 1}}
                orders: [{id: A, product: p}]
                """);
        assertThat(small.obstacles()).isEmpty();
        assertThat(Simulations.ENGINE.open(small.network).repair(small.plan, new Random(1)))
                .isTrue();
        assertThat(small.end("A/alone")).isEqualTo(3);
    }
}
