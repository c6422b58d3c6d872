package org.sbop.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sbop.api.model.Time;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Job;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.PluginException;
import org.sbop.rules.Catalogue;

/** Known answers for what the shared cases leave out, by both methods. */
class FeaturesTest {
    @ParameterizedTest
    @EnumSource
    void aLagPassesOverNight(Plan.Method method) {
        SmallHall small = new SmallHall("""
                shifts: [{calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}]
                resources: [{id: fitter, calendar: day}]
                activities:
                  - {product: p, id: glue, duration: 6h, needs: {fitter: 1}}
                  - {product: p, id: test, duration: 1h, needs: {fitter: 1}}
                lags: [{product: p, activity: test, after: glue, lag: 20h}]
                orders: [{id: A, product: p}]
                """).by(method);
        assertThat(small.start("A/test")).isEqualTo(32);
    }

    @ParameterizedTest
    @EnumSource
    void anOrderKeepsItsBayWhileItWaits(Plan.Method method) {
        SmallHall small = new SmallHall("""
                resources: [{id: bay}]
                activities:
                  - {product: p, id: set-up, duration: 1h}
                  - {product: p, id: mount, after: [set-up], uses: [motor], duration: 1h}
                supplies: [{article: motor, quantity: 2, at: 2027-03-01 09:00}]
                orders: [{id: A, product: p, holds: [bay]}, {id: B, product: p, holds: [bay]}]
                """).by(method);
        assertThat(small.start("B/set-up")).isEqualTo(10);
    }

    @ParameterizedTest
    @EnumSource
    void aSubcontractorComesOnlyWhenNoInternalUnitIsFree(Plan.Method method) {
        SmallHall small = new SmallHall("""
                resources:
                  - {id: cheap, skills: [fit], rate: 10, subcontractors: 1}
                  - {id: slow, skills: {fit: 0.5}, rate: 90}
                activities: [{product: p, id: a, duration: 1h, needs: {fit: 1}}]
                orders: [{id: A, product: p}, {id: B, product: p}, {id: C, product: p}]
                """).by(method);
        assertThat(Stream.of("A/a", "B/a", "C/a").flatMap(task -> small.crew(task).stream()))
                .containsExactly("cheap#1", "slow#1", "cheap#s1");
        small.plan.crewPolicies()[2] = (byte) CrewPolicy.EXPERTS.ordinal();
        assertThat(small.start("C/a")).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void whoeverIsAboutToBeAwayIsPassedOver(Plan.Method method) {
        SmallHall small = new SmallHall("""
                resources: [{id: fitters, count: 2}]
                absences: [{who: fitters#1, from: 2027-03-01 02:00, to: 2027-03-05}]
                activities: [{product: p, id: a, duration: 4h, needs: {fitters: 1}}]
                orders: [{id: A, product: p}]
                """).by(method);
        assertThat(small.crew("A/a")).containsExactly("fitters#2");
    }

    /** The welder is busy with A for 10 h, and B needs one for 2 h. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from: 2027-03-01 03:00                       | 3",
                "from: 2027-03-01 03:00, to: 2027-03-01 04:00 | 10",
                "when: due, threshold: 8h                     | 4",
                "when: utilization, threshold: 1              | 0",
                "when: cost, threshold: 60                    | 0"
            })
    void aQualificationHoldsForItsTimeOrCondition(String terms, double start) {
        for (Plan.Method method : Plan.Method.values()) {
            SmallHall small = new SmallHall("""
                    resources: [{id: welder, skills: [weld], rate: 50}, {id: fitter, rate: 55}]
                    qualifications: [{who: fitter, skill: weld, %s}]
                    activities:
                      - {product: long, id: a, duration: 10h, needs: {weld: 1}}
                      - {product: short, id: a, duration: 2h, needs: {weld: 1}}
                    orders: [{id: A, product: long}, {id: B, product: short, due: 2027-03-01 12:00}]
                    """.formatted(terms)).by(method);
            assertThat(small.start("B/a")).isEqualTo(start);
            small.plan.qualifications()[0] = false;
            assertThat(small.start("B/a")).isEqualTo(terms.startsWith("when") ? 10 : start);
        }
    }

    @ParameterizedTest
    @EnumSource
    void workThatLeadsToAPinGoesFirstWhereThePinWouldBeMissed(Plan.Method method) {
        String hall = """
                resources: [{id: fitter}]
                activities:
                  - {product: p, id: build, duration: 3h, needs: {fitter: 1}}
                  - {product: p, id: show, after: [build], duration: 1h}
                orders: [{id: A, product: p}, {id: B, product: p}]
                pins: [{order: B, activity: show, start: 2027-03-01 %s}]
                """;
        assertThat(new SmallHall(hall.formatted("07:00")).by(method).start("B/build"))
                .isEqualTo(3);
        assertThat(new SmallHall(hall.formatted("04:00")).by(method).start("B/build"))
                .isEqualTo(0);
        assertThat(new SmallHall(hall.formatted("02:00"))
                        .by(method)
                        .outcome()
                        .problem()
                        .orElseThrow()
                        .problem())
                .contains("B/show is pinned", "predecessors are not done before 2027-03-01T03:00");
    }

    /** Four fitters are free for B's second activity; each selector has its reason to take another. */
    @ParameterizedTest
    @CsvSource({
        "cheapest, cheap#1",
        "most-available, stayer#1",
        "fewest-skills, plain#1",
        "least-utilized, plain#1",
        "least-needed, cheap#1"
    })
    void selectorsPickTheirOwnFavourite(String selector, String unit) {
        for (Plan.Method method : Plan.Method.values()) {
            SmallHall small = new SmallHall("""
                    shifts: [{calendar: short, days: Mon, from: "00:00", to: "08:00"}]
                    resources:
                      - {id: welder, calendar: short, skills: [fit, weld], rate: 30}
                      - {id: cheap, calendar: short, skills: [fit, paint], rate: 10}
                      - {id: plain, calendar: short, skills: [fit], rate: 40}
                      - {id: stayer, skills: [fit, wire], rate: 50}
                    activities:
                      - {product: p, id: first, duration: 1h, needs: {weld: 1, paint: 1, wire: 1}}
                      - {product: p, id: second, after: [first], duration: 1h, needs: {fit: 1}}
                      - {product: p, id: third, after: [first], duration: 1h, needs: {weld: 1}}
                    orders: [{id: B, product: p}]
                    """).by(method);
            small.plan.setSelector(
                    new Named<>(selector, Catalogue.resourceSelectors().get(selector)));
            assertThat(small.crew("B/second")).containsExactly(unit);
        }
    }

    @Test
    void aRuleThatFailsIsNamedAndLeavesTheSimulationUsable() {
        SmallHall small =
                new SmallHall("activities: [{product: p, id: a, duration: 1h}]\norders: [{id: A, product: p}]");
        Simulation simulation = Simulations.ENGINE.open(small.network);
        small.plan.setRules(List.of(new Named<>("broken", new DispatchRule() {
            @Override
            public String formula() {
                return "0 / 0";
            }

            @Override
            public double key(Job job) {
                return Double.NaN;
            }
        })));
        assertThatThrownBy(() -> simulation.run(small.plan))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("broken", "NaN", "A/a");
        assertThat(simulation.run(small.rule("SPT").plan).end()).isEqualTo(Time.HOUR);
    }

    @Test
    void anOrderHoldsTheResourceOfThatNameAndNotAnotherWithTheSkill() {
        SmallHall hall = new SmallHall("""
                resources: [{id: yard, count: 2, skills: [bay]}, {id: bay}]
                activities: [{product: p, id: a, duration: 2h}]
                orders: [{id: A, product: p, holds: [bay]}, {id: B, product: p, holds: [bay]}]
                """);

        assertThat(hall.start("B/a")).isEqualTo(2);
    }
}
