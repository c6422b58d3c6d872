package org.sbop.analysis.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sbop.analysis.Hall.step;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sbop.analysis.Hall;
import org.sbop.api.model.Absence;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.model.Variation;
import org.sbop.api.plan.Plan.Method;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Workforce;

class ChanceTest {
    private static final Resource.Breakdowns OFTEN = new Resource.Breakdowns(9 * Time.HOUR, Time.HOUR);

    record Moments(Variation.Shape shape, List<Double> parameters, double mean, double variance) {}

    static List<Moments> moments() {
        return List.of(
                new Moments(Variation.Shape.UNIFORM, List.of(0.5, 2.0), 1.25, 2.25 / 12),
                new Moments(
                        Variation.Shape.TRIANGULAR, List.of(0.5, 1.0, 3.0), 1.5, (0.25 + 1 + 9 - 0.5 - 1.5 - 3) / 18),
                new Moments(Variation.Shape.PERT, List.of(0.5, 1.0, 3.0), 1.25, (1.25 - 0.5) * (3 - 1.25) / 7),
                new Moments(Variation.Shape.NORMAL, List.of(0.2), 1, 0.04),
                // Cut off at 0: the mean is Phi(1) + phi(1), the second moment 2 Phi(1) + phi(1).
                new Moments(Variation.Shape.NORMAL, List.of(1.0), 1.0833, 1.9247 - 1.0833 * 1.0833),
                new Moments(Variation.Shape.LOGNORMAL, List.of(0.5), 1, 0.25),
                new Moments(Variation.Shape.EXPONENTIAL, List.of(), 1, 1),
                new Moments(Variation.Shape.UNIFORM, List.of(2.0, 2.0), 2, 0),
                new Moments(Variation.Shape.TRIANGULAR, List.of(2.0, 2.0, 2.0), 2, 0),
                new Moments(Variation.Shape.PERT, List.of(2.0, 2.0, 2.0), 2, 0),
                new Moments(Variation.Shape.NORMAL, List.of(0.0), 1, 0),
                new Moments(Variation.Shape.LOGNORMAL, List.of(0.0), 1, 0));
    }

    private static Chance chance(Hall hall, Workforce workforce, long seed) {
        return new Chance(hall.plan(Method.DISPATCHING).network(), workforce, seed);
    }

    private static Hall.Step varying(String id) {
        return step(id, 1).varying(Variation.Shape.EXPONENTIAL);
    }

    private static List<Span> of(String unit, Realization realization) {
        return realization.breakdowns().stream()
                .filter(breakdown -> breakdown.who().equals(unit))
                .map(Absence::span)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("moments")
    void factorsHaveTheirDistributionsMeanAndVariance(Moments expected) {
        Chance chance = chance(
                new Hall()
                        .order(
                                "A",
                                0,
                                step("a", 1)
                                        .varying(
                                                expected.shape(),
                                                expected.parameters().toArray(Double[]::new))),
                Workforce.UNCHANGED,
                1);

        double[] factors = IntStream.range(0, 40_000)
                .mapToDouble(number -> chance.realization(number, 0).factors().get(0))
                .toArray();

        assertThat(Arrays.stream(factors).average().orElseThrow()).isCloseTo(expected.mean(), withinPercentage(1.5));
        assertThat(Arrays.stream(factors)
                        .map(factor -> Math.pow(factor - expected.mean(), 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(expected.variance(), withinPercentage(5));
    }

    @Test
    void luckGoesByNameWhateverElseTheHallAndThePlanHave() {
        Hall small = new Hall().resource("mill", 1, null, Map.of(), 1, OFTEN).order("A", 0, varying("a"));
        Hall large = new Hall()
                .resource("lathe", 2, null, Map.of(), 0, OFTEN)
                .resource("mill", 1, null, Map.of(), 1, OFTEN)
                .order("B", 0, varying("a"))
                .order("A", 0, varying("z"), varying("a"));

        Realization one = chance(small, Workforce.UNCHANGED, 7).realization(3, 9 * Time.DAY);
        Realization other = chance(large, new Workforce(Map.of("mill", 2), Map.of(), Map.of()), 7)
                .realization(3, 20 * Time.DAY);

        assertThat(other.factors().get(2)).isEqualTo(one.factors().get(0));
        for (String unit : List.of("mill#1", "mill#s1")) {
            assertThat(of(unit, other))
                    .hasSizeGreaterThan(of(unit, one).size())
                    .startsWith(of(unit, one).toArray(Span[]::new));
        }
        assertThat(of("mill#2", other)).isNotEmpty().isNotEqualTo(of("mill#1", other));
    }

    @Test
    void noTwoSeedsReplicationsOrNamesShareAStream() {
        Hall hall = new Hall().order("A", 0, varying("Aa"), varying("BB"));

        assertThat(IntStream.range(0, 400)
                        .boxed()
                        .flatMap(run ->
                                chance(hall, Workforce.UNCHANGED, run / 20)
                                        .realization(run % 20, 0)
                                        .factors()
                                        .stream()))
                .hasSize(800)
                .doesNotHaveDuplicates();
    }

    @Test
    void thePastIsNotLeftToChance() {
        Progress done = new Progress(Hall.id("A", "a"), 0, 0, Time.HOUR, Time.NONE, Crew.NOBODY, List.of());
        Hall hall = new Hall()
                .resource("mill", 1, null, Map.of(), 0, OFTEN)
                .now(200, done)
                .order("A", 0, varying("a"), varying("b"));

        Realization realization = chance(hall, Workforce.UNCHANGED, 1).realization(0, 400 * Time.HOUR);

        assertThat(realization.factors().get(0)).isEqualTo(1);
        assertThat(of("mill#1", realization)).isNotEmpty().allMatch(span -> span.start() >= 200 * Time.HOUR);
    }

    @Test
    void breakdownsOfAnOrdersOwnUnitsAreRefusedRatherThanIgnored() {
        assertThatThrownBy(() -> chance(
                        new Hall().perOrder("jig", 1, OFTEN).order("A", 0, Hall.step("a", 1, "jig")),
                        Workforce.UNCHANGED,
                        1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'jig'");
    }

    @Test
    void endlessBreakdownsAreRefusedBeforeTheyFillTheMemory() {
        Chance chance = chance(
                new Hall()
                        .resource("mill", 1, null, Map.of(), 0, new Resource.Breakdowns(2, 2))
                        .order("A", 0, Hall.step("a", 1, "mill")),
                Workforce.UNCHANGED,
                1);

        assertThatThrownBy(() -> chance.realization(0, Time.HORIZON))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("mill#1");
    }
}
