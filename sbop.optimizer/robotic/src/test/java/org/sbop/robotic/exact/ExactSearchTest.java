package org.sbop.robotic.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.result.Search;
import org.sbop.robotic.BruteForce;
import org.sbop.robotic.FreeEffort;
import org.sbop.robotic.Lines;
import org.sbop.robotic.RandomLines;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.search.Incumbent;
import org.sbop.robotic.search.SearchObjective;
import org.sbop.robotic.support.StepAllowance;
import org.sbop.robotic.support.StepBudget;
import org.sbop.robotic.tools.ChangeRhythm;
import org.sbop.robotic.tools.RhythmSearch;

class ExactSearchTest {
    private static final Offset<Double> CENT = Offset.offset(0.006);

    @Property(tries = 200, seed = "8")
    void agreesWithBruteForce(@ForAll long seed) {
        DesignScenario scenario = RandomLines.tiny(seed);
        Line line = Lines.line(scenario);
        BruteForce truth = new BruteForce(line);
        Map.of("profit", truth.profit, "cycle-time", truth.cycle).forEach((aim, value) -> {
            Optional<DesignResult> result = Lines.tryToOptimize(scenario, Lines.SETTINGS.objective(aim));
            assertThat(result.isPresent()).isEqualTo(Double.isFinite(value));
            result.ifPresent(found -> {
                assertThat(found.search().value()).isCloseTo(value, CENT);
                assertThat(found.search().stop()).isEqualTo(Search.Stop.OPTIMAL);
            });
        });
        assertThat(unaided(line, SearchObjective.PROFIT)).isCloseTo(truth.profit, CENT);
        assertThat(unaided(line, SearchObjective.CYCLE_TIME)).isEqualTo(-truth.cycle);
        assertThat(unaided(line, SearchObjective.SURROGATE)).isEqualTo(-truth.surrogate);
    }

    /** Without the heuristics' designs, which could hide a bound that cuts too much. */
    private static double unaided(Line line, SearchObjective target) {
        StepBudget budget = new StepBudget(new FreeEffort());
        Incumbent incumbent = new Incumbent(line, target, line.maxCycles(), line.limit(), priced -> {});
        CycleBoxes boxes = new CycleBoxes(incumbent, new CheapestLine(incumbent, budget), budget);
        int[] ones = line.models().stream().mapToInt(model -> 1).toArray();
        IntStream.rangeClosed(1, line.limit()).forEach(count -> boxes.add(count, ones));
        boxes.work(100_000_000);
        assertThat(boxes.proven()).isTrue();
        return incumbent.value();
    }

    @Property(tries = 60, seed = "9")
    void eachStrategyDoesAtLeastAsWellAsTheOneBefore(@ForAll long seed) {
        DesignScenario scenario = RandomLines.tiny(seed);
        assertThat(Stream.of("algorithm-1", "algorithm-2", "exact")
                        .map(strategy -> Lines.tryToOptimize(scenario, Lines.SETTINGS.strategy(strategy))
                                .map(result -> Lines.kpi(result, "profit"))
                                .orElse(Double.NEGATIVE_INFINITY)))
                .isSorted();
    }

    @Property(tries = 150, seed = "10")
    void findsTheCheapestRhythm(@ForAll long seed) {
        Random random = new Random(seed);
        Line base = Lines.line(RandomLines.tiny(seed));
        List<Integer> slots = random.ints(1 + random.nextInt(4), 0, 3).boxed().toList();
        Line line = new Line(base.stations(), base.limit(), base.models(), base.ticks(), 200, 60, slots, List.of());
        int[] lasts = random.ints(line.stations().size(), 1, 8).toArray();
        ChangeRhythm rhythm = RhythmSearch.cheapest(line, lasts, StepAllowance.unlimited());
        assertThat(rhythm.proven).isTrue();
        assertThat(rhythm.cost)
                .isCloseTo(
                        new BruteForce(line)
                                .toolCost(Arrays.stream(lasts).boxed().toList()),
                        CENT);
    }

    @Test
    void aSearchThatIsCutShortHasAValidBound() {
        DesignScenario scenario = RandomLines.large(4, 3, 10, 5);
        DesignResult whole = Lines.optimize(scenario, Lines.SETTINGS);
        assertThat(whole.search().stop()).isEqualTo(Search.Stop.OPTIMAL);
        for (long evaluations :
                List.of(whole.search().evaluations() / 20, whole.search().evaluations() / 2)) {
            Search cut = Lines.optimize(scenario, Lines.SETTINGS.evaluations(evaluations))
                    .search();
            assertThat(cut.stop()).isEqualTo(Search.Stop.EVALUATIONS);
            assertThat(whole.search().value()).isBetween(cut.value(), cut.bound());
        }
    }

    @ParameterizedTest
    @CsvSource({"exact, 2000", "algorithm-2, 60"})
    void threadsDoNotChangeTheResult(String strategy, long evaluations) {
        DesignScenario scenario = RandomLines.large(6, 3, 40, 8);
        Settings settings = Lines.SETTINGS.strategy(strategy).evaluations(evaluations);
        DesignResult alone = Lines.optimize(scenario, settings);
        DesignResult together = Lines.optimize(scenario, settings.threads(3));
        assertThat(alone.search().stop()).isEqualTo(Search.Stop.EVALUATIONS);
        assertThat(together.design()).isEqualTo(alone.design());
        assertThat(together.findings()).isEqualTo(alone.findings());
        assertThat(together.search().bound()).isEqualTo(alone.search().bound());
    }

    @Test
    void startsFromAnEarlierDesignOnlyWithinTheLimit() {
        DesignResult four = Lines.optimize(Lines.example());
        DesignRequest again = DesignRequest.of(four.scenario()).with(four.design());
        assertThat(Lines.optimize(again.with(Lines.SETTINGS)).design()).isEqualTo(four.design());
        assertThatThrownBy(() -> Lines.optimize(again.with(Lines.stations(3))))
                .hasMessageContaining("limit of 3 stations");
    }

    @Property(tries = 40, seed = "7")
    void withoutALongestCycleNoSlowerLineEarnsMore(
            @ForAll @IntRange(min = 1600, max = 9000) int life, @ForAll @IntRange(max = 400) int toolCost) {
        String yaml = """
            kind: robotic-line
            spot_seconds: 2
            stations: 2
            station_cost: 50000
            tool_life: %d
            tool_cost: %d
            models: [{id: s, demand: 150000, profit: 10, cycle_seconds: 40}]
            operations: [{id: a, spots: 6}, {id: b, spots: 4}]
            """.formatted(life, toolCost);

        assertThat(Lines.kpi(Lines.optimize(yaml), "profit"))
                .isEqualTo(Lines.kpi(Lines.optimize(yaml.replace("40}", "40, max_cycle_seconds: 2000}")), "profit"));
    }
}
