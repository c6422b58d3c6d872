package org.sbop.nowait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignRun;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Search.Stop;
import org.sbop.api.run.NoScheduleException;
import org.sbop.cpsat.NativeLibrary;
import org.sbop.formats.FileFormats;
import org.sbop.nowait.exact.LineModel;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.StageChoices;
import org.sbop.nowait.placement.ProductPlacer;
import org.sbop.nowait.search.FirstRoutes;
import org.sbop.nowait.search.Incumbent;

class SearchTest {
    @Property(tries = 40, seed = "1")
    void theExactSolverAgreesWithBruteForce(@ForAll long seed, @ForAll boolean makespan) throws Exception {
        DesignScenario scenario = Lines.read(Lines.random(seed, 3, 1, false));
        // Begun from the first timetable, the solver has to find the optimum itself.
        DesignScenario unaided = withProblem(scenario, run -> {
            Line line = Lines.line(scenario);
            StageChoices choices = StageChoices.of(line);
            Incumbent incumbent = new Incumbent(
                    line,
                    run,
                    ProductPlacer.timetable(
                            line, FirstRoutes.find(line, choices, run).toArray(Route[]::new)));
            NativeLibrary.inHome("target").load("exact");
            new LineModel(line, choices, incumbent).solve(run, 1);
        });
        Settings settings = Lines.EXACT.objective(makespan ? "makespan" : "period-sum");

        var found = Lines.optimize(unaided, settings).search();
        var guessed = Lines.optimize(scenario, settings.strategy("heuristic").evaluations(300L))
                .search();

        long optimum = BruteForce.optimum(Lines.line(scenario), makespan, (long) found.value() + 1);
        assertThat(found.value()).isEqualTo(found.bound()).isEqualTo((double) optimum);
        assertThat((double) optimum).isBetween(guessed.bound(), guessed.value());
    }

    @Property(tries = 15, seed = "2")
    void theHeuristicNeverBeatsTheExactBound(@ForAll long seed) throws Exception {
        DesignScenario scenario = Lines.read(Lines.random(seed, 3, 3, false));

        var exact = Lines.optimize(scenario, Lines.EXACT.evaluations(10_000L)).search();
        var heuristic = Lines.optimize(scenario, Lines.HEURISTIC.seed(seed)).search();

        assertThat(heuristic.value()).isGreaterThanOrEqualTo(exact.bound());
        assertThat(exact.value()).isGreaterThanOrEqualTo(heuristic.bound());
    }

    @Property(tries = 150, seed = "3")
    void aLineIsRefusedExactlyIfNoFeedersFit(@ForAll long seed) throws Exception {
        String yaml = Lines.random(seed, 3, 2, true);
        Line roomy = Lines.line(
                Lines.read(yaml.replaceAll("stages: \\[[^]]*]", "stages: []").replaceAll("space: \\d", "space: 99")));
        boolean designed;
        try {
            Lines.optimize(Lines.read(yaml), Lines.HEURISTIC.evaluations(400L));
            designed = true;
        } catch (BadInputException | NoScheduleException refusal) {
            designed = false;
        }
        assertThat(designed).isEqualTo(BruteForce.possible(asWritten(roomy, yaml)));
    }

    /** Puts the limits back into a line that was read without them, since reading refuses some. */
    private static Line asWritten(Line roomy, String yaml) {
        List<Line.Stage> stages = roomy.stages.stream()
                .map(stage -> new Line.Stage(
                        stage.name(),
                        Long.parseLong(find(yaml, "id: " + stage.name() + ", .*space: (\\d)"))
                                * stage.machines()
                                * Line.SPACE_UNIT,
                        stage.buffer(),
                        stage.stops()))
                .toList();
        List<Line.Operation> operations = new ArrayList<>();
        for (Line.Operation operation : roomy.operations) {
            String able = find(yaml, "id: " + operation.name() + ", stages: \\[(.*)]");
            Map<Integer, Long> space = new HashMap<>(operation.space());
            space.keySet().removeIf(stage -> !able.isEmpty() && !able.contains("s" + stage));
            operations.add(new Line.Operation(operation.name(), operation.fed(), space));
        }
        return new Line(roomy.fixedRoutes, stages, operations, roomy.variants, roomy.transport);
    }

    private static String find(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @ParameterizedTest
    @CsvSource({"heuristic, 3, 30", "auto, 3, 3", "exact, 3, 3"})
    void underAnEvaluationLimitThreadsChangeNothing(String strategy, int variants, int each) throws Exception {
        DesignScenario scenario = Lines.read(Lines.random(12, variants, each, false));
        Settings settings =
                Settings.DEFAULT.strategy(strategy).objective("period-sum").evaluations(8_000L);

        assertThat(Lines.optimize(scenario, settings.threads(3)).design())
                .isEqualTo(Lines.optimize(scenario, settings.threads(1)).design());
    }

    @Property(tries = 12, seed = "6")
    void longSequencesAreImprovedWindowByWindow(@ForAll long seed, @ForAll boolean makespan) throws Exception {
        DesignScenario scenario = Lines.read(Lines.random(seed, seed % 2 == 0 ? 30 : 6, seed % 2 == 0 ? 3 : 30, false));
        Settings settings = Lines.HEURISTIC.objective(makespan ? "makespan" : "period-sum");

        var first = Lines.optimize(scenario, settings.evaluations(1L)).search();
        var found = Lines.optimize(scenario, settings.evaluations(6_000L)).search();

        assertThat(found.stop()).isNotEqualTo(Stop.FAILED);
        assertThat(found.value()).isLessThanOrEqualTo(Math.max(first.bound(), first.value() - 1));
    }

    @Test
    void aSearchGoesOnFromAnEarlierDesign() throws Exception {
        DesignScenario scenario = Lines.read(Lines.example());
        DesignResult earlier = Lines.optimize(scenario, Lines.HEURISTIC);
        Settings brief = Lines.HEURISTIC.evaluations(30L);

        DesignResult next = Lines.DESIGNER
                .optimize(DesignRequest.of(scenario).with(brief).with(earlier.design()))
                .await();

        assertThat(next.search().value())
                .isLessThanOrEqualTo(earlier.search().value())
                .isLessThan(Lines.optimize(scenario, brief).search().value());
    }

    @Test
    void parametersAreRefused() {
        assertThatThrownBy(() ->
                        Lines.optimize(Lines.read(Lines.example()), Lines.HEURISTIC.parameters(Map.of("buffer", "1"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("buffer");
    }

    @Test
    void withoutTheSolverTheHeuristicWorksAndSaysSo() throws Exception {
        DesignScenario example = Lines.read(Lines.example());
        DesignProblem problem = new LineProblem(Lines.line(example), strategy -> {
            throw new BadInputException("--strategy", "There is no solver.", "Install it.");
        });
        DesignScenario scenario = withProblem(example, problem::optimize);

        assertThat(Lines.optimize(scenario, Lines.HEURISTIC.strategy("auto")).notes())
                .contains("Only the heuristic searched. There is no solver.");
        assertThat(Lines.optimize(scenario, Lines.HEURISTIC).notes()).isEmpty();
        assertThatThrownBy(() -> Lines.optimize(scenario, Lines.EXACT)).hasMessageContaining("There is no solver.");
    }

    @Test
    void onlyASolveUnpacksTheSolver(@TempDir Path home) throws Exception {
        DesignScenario scenario = FileFormats.builtIn()
                .with(new NoWaitStudy(home.toString()))
                .read(Source.of("line.yaml", Lines.example()))
                .study();

        DesignResult result = Lines.DESIGNER.simulate(DesignRequest.of(scenario).with(Lines.HEURISTIC));

        assertThat(Lines.DESIGNER.verify(result)).isEmpty();
        assertThat(home).isEmptyDirectory();
    }

    private static DesignScenario withProblem(DesignScenario scenario, Consumer<DesignRun> search) {
        DesignProblem problem = (DesignProblem) Proxy.newProxyInstance(
                DesignProblem.class.getClassLoader(),
                new Class<?>[] {DesignProblem.class},
                (proxy, method, arguments) -> {
                    if (!method.getName().equals("optimize")) {
                        return method.invoke(scenario.problem(), arguments);
                    }
                    search.accept((DesignRun) arguments[0]);
                    return null;
                });
        return new DesignScenario(scenario.kind(), scenario.name(), problem, null, 0, 0);
    }
}
