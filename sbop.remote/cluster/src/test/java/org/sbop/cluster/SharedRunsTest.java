package org.sbop.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Settings;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.Pending;
import org.sbop.api.run.Request;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.cluster.coordinator.Coordinator;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.formats.FileFormats;
import org.sbop.pareto.Nsga2Strategy;
import org.sbop.search.GreedyStrategy;

/** A coordinator and a real worker. Where the coordinator's strategy only waits, all that it gains is the worker's. */
@Timeout(120)
class SharedRunsTest {
    private static final Machine HERE = new Machine();
    private static final Machine THERE = new Machine();
    private static final Machine ALONE = new Machine();

    @BeforeAll
    static void start() throws InterruptedException {
        InetSocketAddress address = Machine.freeAddress();
        Coordinator coordinator = HERE.coordinate(address);
        THERE.work(address);
        coordinator.awaitWorkers(1, Machine.PATIENCE);
    }

    @AfterAll
    static void stop() {
        Stream.of(THERE, HERE, ALONE).forEach(Machine::close);
        Machine.await(
                "the end of all threads",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().matches("(sbop-cluster|hz\\.sbop).*")));
    }

    private static Result optimize(Request.Builder request) throws InterruptedException {
        return HERE.planner.optimize(request.build()).await();
    }

    private static void waitForABetterPlan(Run run) {
        Score seed = run.best().score();
        Machine.idleUntil(run, () -> run.best().score().beats(seed));
    }

    @Test
    void aWorkersReplanningIsTakenWithItsEvaluations() throws InterruptedException {
        HERE.strategy("replan", SharedRunsTest::waitForABetterPlan);
        THERE.strategy("replan", new GreedyStrategy()::optimize);
        Result before = ALONE.planner.simulate(Machine.request().build());
        Result result = optimize(Machine.request()
                .strategy("replan")
                .previous(before.schedule())
                .now(2 * Time.DAY)
                .stability(0.01));
        assertThat(result.figures().cost().total())
                .isLessThan(before.figures().cost().total());
        assertThat(result.scenario().progress()).isNotEmpty();
        assertThat(Objects.requireNonNull(result.search()).evaluations()).isGreaterThan(2);
        assertThat(result.notes())
                .anyMatch(
                        note -> note.matches(
                                "2 members shared the search: this machine \\(2 evaluations\\), 127.0.0.1:\\d+ \\([\\d,]+ evaluations, \\d+ better plans?\\)\\."));
    }

    @Test
    void aPlanWithAnotherWorkforceReachesTheWorkerWhichHasASeedOfItsOwn() throws InterruptedException {
        AtomicReference<Run> island = new AtomicReference<>();
        Workforce largest = Workforce.largest(Machine.HALL);
        THERE.strategy("hire", run -> {
            Machine.idleUntil(run, () -> run.best().plan().workforce().equals(largest));
            island.set(run);
        });
        HERE.strategy("hire", run -> {
            Plan plan = run.best().plan().copy();
            plan.setWorkforce(largest);
            run.offer(plan, Score.of(run.goal(), run.openSimulation().run(plan)));
            Machine.idleUntil(run, () -> island.get() != null);
        });
        optimize(Machine.request().strategy("hire").objective("makespan").seed(5));
        Run there = Objects.requireNonNull(island.get());
        assertThat(there.best().plan().workforce()).isEqualTo(largest);
        assertThat(there.objective()).isEqualTo("makespan");
        assertThat(there.seed()).isNotEqualTo(5);
    }

    @Test
    void aWorkersFrontBecomesPartOfTheResult() throws InterruptedException {
        List<Plan> points = new ArrayList<>();
        HERE.strategy("front", run -> {
            Machine.idleUntil(run, () -> {
                points.addAll(run.arrivals());
                return points.size() >= 3;
            });
            run.offerFront(points);
        });
        THERE.strategy("front", new Nsga2Strategy()::optimize);
        Result result = optimize(Machine.request().strategy("front").objectives(List.of("cost", "makespan")));
        double seed = ALONE.planner
                .simulate(Machine.request().build())
                .figures()
                .cost()
                .total();
        assertThat(points).hasSizeGreaterThanOrEqualTo(3);
        assertThat(result.front().get(0).values().get("cost")).isLessThan(seed);
    }

    @Test
    void aStudyIsSearchedOnBothMachines() throws InterruptedException {
        DesignResult result = HERE.designer
                .optimize(DesignRequest.of(Machine.STUDY)
                        .with(Settings.DEFAULT
                                .threads(1)
                                .strategy("nsga2")
                                .parameters(Map.of("generations", "1000000"))
                                .time(Duration.ofSeconds(2))))
                .await();
        assertThat(result.front()).hasSizeGreaterThan(1);
        assertThat(ALONE.designer.verify(result)).isEmpty();
        assertThat(result.notes()).singleElement().asString().startsWith("2 members shared the search");
    }

    @Test
    void aLimitOnEvaluationsKeepsTheResultOfOneMachine() throws InterruptedException {
        Request.Builder request = Machine.request().time(null).evaluations(200L).strategy("greedy");
        Result result = optimize(request);
        assertThat(result.schedule())
                .isEqualTo(ALONE.planner.optimize(request.build()).await().schedule());
        assertThat(result.notes()).anyMatch(note -> note.startsWith("The search stayed on this machine, because"));
    }

    /** The coordinator never waits for a worker, so a short job may end before a busy machine lets it deliver. */
    private static <R> R onceShared(IntFunction<R> run, Function<R, List<String>> notes) {
        return IntStream.of(100, 400, 1600, 6400)
                .mapToObj(run)
                .filter(result -> notes.apply(result).stream()
                        .anyMatch(note -> note.startsWith("2 members shared the replications")))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void replicationsOfAHallGiveTheFiguresOfOneMachine() {
        Request.Builder request = Machine.request().rules(List.of("EDD")).seed(9);
        Result shared = onceShared(
                count -> HERE.planner.simulate(request.replications(count).build()), Result::notes);
        assertThat(shared.risk())
                .isNotNull()
                .isEqualTo(ALONE.planner.simulate(request.build()).risk());
    }

    @Test
    void replicationsOfADesignGiveTheFiguresOfOneMachine() throws InterruptedException {
        DesignRequest study = DesignRequest.of(Machine.STUDY)
                .with(Settings.DEFAULT.threads(1).seed(9).evaluations(200L));
        DesignRequest request =
                study.with(ALONE.designer.optimize(study).await().design());
        DesignResult shared = onceShared(count -> simulate(HERE, request, count / 4), DesignResult::notes);
        int count = Objects.requireNonNull(shared.simulation()).replications();
        assertThat(shared.simulation())
                .isEqualTo(simulate(ALONE, request, count).simulation());
    }

    private static DesignResult simulate(Machine machine, DesignRequest request, int replications) {
        try {
            return machine.designer.simulate(request.with(request.settings().replications(replications)));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rule", "objective", "strategy"})
    void aWorkerThatLacksAPluginSaysSo(String kind) throws InterruptedException {
        String complaint = "There is no " + kind + " 'rare'.";
        Consumer<Run> untilTold = run -> HERE.awaitLog(complaint);
        HERE.planner.rules().add("rare", Objects.requireNonNull(HERE.rules.get("SPT")));
        HERE.planner
                .objectives()
                .add("rare", Objects.requireNonNull(TotalCostModel.objectives().get("cost")));
        HERE.strategy("rare", untilTold);
        HERE.strategy("common", untilTold);
        THERE.strategy("common", run -> {});
        Result result = optimize(Machine.request()
                .rules(List.of(kind.equals("rule") ? "rare" : "SPT"))
                .objective(kind.equals("objective") ? "rare" : null)
                .strategy(kind.equals("strategy") ? "rare" : "common"));
        assertThat(result.notes())
                .contains("No worker took part in the search.")
                .anyMatch(note -> note.contains("was left out of the search. " + complaint));
        assertThat(THERE.log).anyMatch(line -> line.contains(complaint));
    }

    @Test
    void aWorkerThatLacksTheStudySaysSo() throws InterruptedException {
        THERE.formats = FileFormats.builtIn();
        try {
            Pending<DesignResult> run = HERE.designer.optimize(DesignRequest.of(Machine.STUDY)
                    .with(Settings.DEFAULT
                            .threads(1)
                            .strategy("nsga2")
                            .parameters(Map.of("generations", "1000000"))
                            .time(Machine.PATIENCE)));
            HERE.awaitLog("assembly-system");
            Machine.await("a design", () -> run.best().isPresent());
            run.cancel();
            assertThat(run.await().notes()).anyMatch(note -> note.matches(".*was left out.*assembly-system.*"));
            THERE.awaitLog("assembly-system");
        } finally {
            THERE.formats = Machine.FORMATS;
        }
    }

    @Test
    void aStrategyThatFailsOnAWorkerDoesNotFailTheRun() throws InterruptedException {
        HERE.strategy("brittle", run -> HERE.awaitLog("lost its way"));
        THERE.strategy("brittle", run -> {
            throw new IllegalStateException("lost its way");
        });
        Result result = optimize(Machine.request().strategy("brittle"));
        assertThat(Objects.requireNonNull(result.search()).stop()).isEqualTo(Search.Stop.FINISHED);
        assertThat(result.notes()).anyMatch(note -> note.matches(".*was left out.*'brittle' failed.*"));
    }
}
