package org.sbop.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Exhibit;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Source;
import org.sbop.api.result.Search;

class FrontTest {
    @Test
    void pricesAChainAsWorkedOutOnPaper() throws InterruptedException {
        DesignResult result = Plants.optimize(Plants.read(Plants.CHAIN), Plants.strategy("auto"));

        // Two presses and a bench, and 60 units at 1.10; with one press, 30 units.
        assertThat(Plants.front(result)).isEqualTo(Map.of(0L, 276_00L, 30L, 143_00L));
        assertThat(result.design().kpis()).containsEntry("cost", 276.0).containsEntry("shortage", 0.0);
        assertThat(result.search().stop()).isEqualTo(Search.Stop.OPTIMAL);
    }

    @Test
    void marksTheLeastShortageWhereTheVolumesCannotBeMet() throws InterruptedException {
        DesignResult result = Plants.optimize(
                Plants.read(Plants.CHAIN.replace("rate: 30", "rate: 30, max: 1")), Plants.strategy("auto"));

        assertThat(((Exhibit.Facts) Plants.DESIGNER.present(result).get(0)).sentence())
                .isEqualTo("No design found meets the volumes. The closest is 30 units short, and costs 143.00.");
    }

    @Test
    void anotherPointOfTheFrontIsNotPresentedAsTheBest() throws InterruptedException {
        DesignResult found = Plants.optimize(Plants.read(Plants.CHAIN), Plants.strategy("exact"));
        DesignResult second = new DesignResult(
                found.scenario(), found.front().get(1), found.front(), found.findings(), null, null, List.of());

        assertThat(((Exhibit.Facts) Plants.DESIGNER.present(second).get(0)).sentence())
                .isEqualTo("The design is 30 units short, and costs 143.00.");
    }

    @ParameterizedTest
    @ValueSource(ints = {34_000_000, 100_000_000, 1_000_000_000})
    void searchAndVerifierRoundHugeVolumesAlike(int volume) throws InterruptedException {
        String plant = Plants.CHAIN
                .replace("60}", volume + "}")
                .replace("1h", "2000h")
                .replace("2m", "2s")
                .replace("1m}", "1s}");

        DesignResult result = Plants.optimize(Plants.read(plant), Settings.DEFAULT.evaluations(3000L));

        assertThat(result.front()).hasSizeGreaterThan(5);
        assertThat(Plants.DESIGNER.verify(result)).isEmpty();
    }

    @Test
    void keepsToItsEvaluationsAndEnumeratesASmallPlantAtOnce() throws InterruptedException {
        Settings few = Settings.DEFAULT.evaluations(100L);

        assertThat(Plants.optimize(Plants.ventilators(), few).search().evaluations())
                .isBetween(100L, 120L);
        assertThat(Plants.optimize(Plants.read(Plants.CHAIN), few).search().stop())
                .isEqualTo(Search.Stop.OPTIMAL);
    }

    @Test
    void anEarlierDesignIsPricedAfreshButRefusedIfItBreaksARule() throws InterruptedException {
        Design earlier = Plants.optimize(Plants.read(Plants.CHAIN), Plants.strategy("exact"))
                .design();
        DesignScenario dearer = Plants.read(Plants.CHAIN.replace("investment: 100", "investment: 150"));
        DesignScenario tighter = Plants.read(Plants.CHAIN.replace("rate: 30", "rate: 30, max: 1"));

        DesignResult result = Plants.DESIGNER.simulate(DesignRequest.of(dearer).with(earlier));

        assertThat(result.design().kpis()).containsEntry("cost", 376.0);
        assertThat(result.notes()).anyMatch(note -> note.contains("afresh"));
        assertThatThrownBy(
                        () -> Plants.DESIGNER.simulate(DesignRequest.of(tighter).with(earlier)))
                .hasMessageContaining("There are 2 of the station 'press'");
    }

    @Property(tries = 30, seed = "1")
    void enumerationFindsTheFrontThatBruteForceFinds(@ForAll long seed) throws InterruptedException {
        DesignScenario scenario = Plants.read(Plants.random(seed));

        assertThat(Plants.front(Plants.optimize(scenario, Plants.strategy("exact"))))
                .isEqualTo(BruteForce.front(((AssemblyProblem) scenario.problem()).plant()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"special", "arithmetic", "multipoint", "uniform"})
    void everyCrossoverFindsTheExactFrontOfASmallPlant(String crossover) throws InterruptedException {
        DesignScenario scenario = Plants.read(Plants.random(3));
        Map<Long, Long> exact = Plants.front(Plants.optimize(scenario, Plants.strategy("exact")));

        DesignResult bred =
                Plants.optimize(scenario, Plants.strategy("nsga2").parameters(Map.of("crossover", crossover)));

        assertThat(exact).hasSizeGreaterThan(4);
        assertThat(Plants.front(bred)).isEqualTo(exact);
        assertThat(bred.search().evaluations()).isEqualTo(150 * 100);
    }

    @Property(tries = 100, seed = "2")
    void repairMakesAnyGenesAValidDesignAndThenLeavesThem(@ForAll long seed) {
        AssemblyProblem problem =
                (AssemblyProblem) (seed % 4 == 0 ? Plants.ventilators() : Plants.read(Plants.random(seed))).problem();
        Encoding encoding = new Encoding(problem.plant(), problem.graphs());
        Layouts layouts = new Layouts(problem.plant(), problem.graphs());
        int[] genes = encoding.random(new SplittableRandom(seed));

        Design design = layouts.design(encoding.decode(genes));
        int[] repaired = genes.clone();

        assertThat(problem.verify(design)).isEmpty();
        assertThat(layouts.design(encoding.decode(genes))).isEqualTo(design);
        assertThat(genes).isEqualTo(repaired);
        assertThat(layouts.design(encoding.decode(encoding.encode(layouts.of(design)))))
                .isEqualTo(design);
    }

    @Test
    void theResultDoesNotDependOnTheThreads() throws InterruptedException {
        Settings settings = Settings.DEFAULT.evaluations(6000L);

        assertThat(Plants.optimize(Plants.ventilators(), settings.threads(1)).front())
                .isEqualTo(Plants.optimize(Plants.ventilators(), settings.threads(3))
                        .front());
    }

    @Test
    void goesOnFromAnEarlierDesign() throws InterruptedException {
        DesignScenario scenario = Plants.ventilators();
        Design earlier = Plants.optimize(scenario, Plants.strategy("nsga2").evaluations(3000L))
                .design();

        DesignResult result = Plants.DESIGNER
                .optimize(DesignRequest.of(scenario).with(earlier).with(Settings.DEFAULT.evaluations(1L)))
                .await();

        assertThat(result.design()).isEqualTo(earlier);
        assertThat(result.front()).contains(earlier);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "nsga2", "exact"})
    void goesOnFromAStoredFront(String strategy) throws InterruptedException, IOException {
        DesignScenario scenario = Plants.ventilators();
        DesignResult earlier =
                Plants.optimize(scenario, Plants.strategy("nsga2").evaluations(3000L));
        StringWriter json = new StringWriter();
        Plants.FORMATS.writeResult(earlier, json);
        DesignResult stored = Plants.FORMATS.readResult(scenario, Source.of("front.json", json.toString()));

        Map<Long, Long> front = Plants.front(Plants.DESIGNER
                .optimize(DesignRequest.of(scenario)
                        .from(stored)
                        .with(Plants.strategy(strategy).evaluations(1L)))
                .await());

        assertThat(Plants.front(earlier))
                .hasSizeGreaterThan(10)
                .allSatisfy((shortage, cost) -> assertThat(front.entrySet())
                        .anyMatch(point -> point.getKey() <= shortage && point.getValue() <= cost));
    }

    @Test
    void fractionsOfASecondCount() throws InterruptedException {
        // 2,500 units of 1.45 s take a press 25 s longer than the hour.
        String plant =
                Plants.CHAIN.replace("60}", "2500}").replace("2m", "1.45s").replace("1m}", "0.4s}");
        Design design =
                Plants.optimize(Plants.read(plant), Plants.strategy("exact")).design();
        assertThat(design.kpis()).containsEntry("investment", 210.0);
        assertThat(design.kpis().get("running_cost")).isBetween(31.87, 31.88);
    }
}
