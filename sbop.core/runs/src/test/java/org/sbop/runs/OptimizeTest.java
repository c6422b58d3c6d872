package org.sbop.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Objective;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.rule.Job;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Request;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.api.run.Topics;
import org.sbop.runs.effort.CycleLog;
import org.sbop.runs.effort.Workers;

@Timeout(60)
class OptimizeTest {
    private final RunPlanner planner = Planners.standard();
    /** The rule's plan has a mean lead time of 17/3 h; the best has 11/3 h, and the bound is below that. */
    private final Request.Builder request = Request.of(Planners.oneMachine())
            .objective("lead-time")
            .time(Duration.ofMinutes(5))
            .threads(3);

    @AfterEach
    void noThreadOutlivesItsRun() {
        planner.close();
        assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .noneMatch(name -> name.startsWith("sbop-"));
    }

    private Result optimize() throws InterruptedException {
        return planner.optimize(request.build()).await();
    }

    private Result optimizeBy(Consumer<Run> search) throws InterruptedException {
        planner.strategies().add("auto", Planners.strategy(search));
        return optimize();
    }

    @Test
    void aSettingThatNothingAsksForGetsANote() throws InterruptedException {
        request.parameters(Map.of("size", "3", "sise", "4"));

        assertThat(optimizeBy(run -> run.note("The size is " + run.parameters().getOrDefault("size", "1")))
                        .notes())
                .filteredOn(note -> note.contains("had no effect"))
                .singleElement()
                .asString()
                .contains("'sise'");
    }

    @Test
    void anEvaluationLimitGivesOneResultOnAnyNumberOfThreads() throws InterruptedException {
        request.evaluations(50L).time(null);
        Result three = optimize();
        request.threads(1);
        Result one = optimize();
        assertThat(three.search().stop()).isEqualTo(Search.Stop.EVALUATIONS);
        assertThat(three.search().evaluations()).isEqualTo(50);
        assertThat(three.search().strategy()).isEqualTo("genetic");
        assertThat(three.search().value())
                .isEqualTo(11 / 3.0)
                .isEqualTo(three.figures().kpis().get("mean_lead_time"));
        assertThat(one.schedule()).isEqualTo(three.schedule());
        assertThat(one.search().cycles()).hasSize(13).isEqualTo(three.search().cycles());
    }

    @Test
    void itStopsAtATimeATargetOrABound() throws InterruptedException {
        request.target(3.7);
        assertThat(optimize().search().stop()).isEqualTo(Search.Stop.TARGET);
        request.target(null);
        Search proven = optimizeBy(run -> {
                    run.bound(11 / 3.0);
                    Planners.searchBlindly(run);
                })
                .search();
        assertThat(proven.stop()).isEqualTo(Search.Stop.OPTIMAL);
        assertThat(proven.bound()).isEqualTo(proven.value());
        assertThat(optimizeBy(run -> {}).search().stop()).isEqualTo(Search.Stop.FINISHED);
        request.time(Duration.ofMillis(30));
        assertThat(optimizeBy(Planners::searchBlindly).search().stop()).isEqualTo(Search.Stop.TIME);
    }

    @Test
    void aSeedThatMeetsTheBoundEndsTheRun() throws InterruptedException {
        request.objective("tardiness");
        Search search = optimize().search();
        assertThat(search.stop()).isEqualTo(Search.Stop.OPTIMAL);
        assertThat(search.evaluations()).isEqualTo(1);
    }

    @Test
    void cancellingOrClosingKeepsTheBestPlan() throws InterruptedException {
        CountDownLatch searching = new CountDownLatch(2);
        planner.strategies().add("auto", Planners.strategy(run -> {
            searching.countDown();
            Planners.searchBlindly(run);
        }));
        Optimization first = planner.optimize(request.build());
        Optimization second = planner.optimize(request.build());
        searching.await();
        assertThat(first.best())
                .hasValueSatisfying(
                        result -> assertThat(result.schedule().entries()).hasSize(3));
        first.cancel();
        assertThat(first.await().search().stop()).isEqualTo(Search.Stop.CANCELLED);
        planner.close();
        assertThat(second.await().search().stop()).isEqualTo(Search.Stop.CANCELLED);
        assertThatThrownBy(this::optimize).hasMessageContaining("stopped");
    }

    @Test
    void eventsComeInOrderAndEndWithTheFinalState() throws InterruptedException {
        List<String> topics = new ArrayList<>();
        Map<String, Map<String, Object>> latest = new HashMap<>();
        planner.addListener((topic, properties) -> {
            topics.add(topic);
            latest.put(topic, properties);
        });
        Optimization run = planner.optimize(request.evaluations(4001L).build());
        Search search = run.await().search();
        assertThat(topics)
                .startsWith(Topics.STARTED)
                .endsWith(Topics.ENDED)
                .containsOnlyOnce(Topics.STARTED, Topics.ENDED);
        assertThat(latest.values()).allMatch(properties -> run.id().equals(properties.get(Topics.RUN_ID)));
        assertThat(latest.get(Topics.IMPROVED))
                .containsEntry(Topics.VALUE, search.value())
                .containsKey(Topics.CANDIDATE);
        assertThat(latest.get(Topics.CYCLE_ENDED))
                .containsEntry(Topics.CYCLE, 1000)
                .containsEntry(Topics.PROGRESS, 1.0);
        assertThat(latest.get(Topics.ENDED))
                .containsEntry(Topics.STOP, "EVALUATIONS")
                .containsEntry(Topics.EVALUATIONS, 4001L);
        assertThat(search.cycles())
                .extracting(Search.Cycle::number)
                .hasSizeBetween(200, CycleLog.LIMIT)
                .startsWith(1)
                .endsWith(1000)
                .isSorted();
    }

    @Test
    void aStrategyThatFailsIsNamedAndTheBestPlanSurvives() throws InterruptedException {
        Result result = optimizeBy(run -> run.parallel(100, index -> {
            if (index == 60) {
                throw new NoSuchMethodError("gone");
            }
        }));
        assertThat(result.search().stop()).isEqualTo(Search.Stop.FAILED);
        assertThat(result.search().value()).isEqualTo(17 / 3.0);
        assertThat(result.notes()).singleElement().asString().contains("'auto'", "gone");
    }

    @Test
    void aStrategysRefusalReachesTheCaller() {
        assertThatThrownBy(() -> optimizeBy(run -> {
                    throw new BadInputException("", "It cannot handle mills.", "");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("mills");
    }

    @Test
    void theFinalValueIsWorkedOutAfresh() throws InterruptedException {
        Search search = optimizeBy(run -> run.offer(run.seeds().get(0), new Score(0, -1, 0)))
                .search();
        assertThat(search.value()).isEqualTo(17 / 3.0);
        assertThat(search.stop()).isEqualTo(Search.Stop.FINISHED);
    }

    @Test
    void aGoalThatReturnsNaNFailsTheRun() {
        planner.objectives().add("odd", new Objective() {
            @Override
            public String description() {
                return "";
            }

            @Override
            public Goal bind(Network network) {
                return outcome -> Double.NaN;
            }
        });
        request.objective("odd");
        assertThatThrownBy(this::optimize)
                .isInstanceOf(PluginException.class)
                .hasMessage("The objective 'odd' returned NaN.");
    }

    @Test
    void aRunKeepsThePluginsThatItBeganWith() throws InterruptedException {
        Runnable removeRule = planner.rules().add("mine", Planners.rule("shortest", Job::duration));
        request.rules(List.of("mine"));
        assertThat(optimizeBy(run -> removeRule.run()).search().value()).isEqualTo(11 / 3.0);
        assertThatThrownBy(this::optimize).hasMessageContaining("no rule 'mine'");
    }

    @Test
    void nestedParallelWorkIsAllDoneOnce() {
        AtomicIntegerArray calls = new AtomicIntegerArray(400);
        try (Workers workers = new Workers("sbop-test", 3)) {
            workers.forEach(20, outer -> workers.forEach(20, inner -> calls.incrementAndGet(20 * outer + inner)));
        }
        assertThat(IntStream.range(0, 400).map(calls::get).toArray()).containsOnly(1);
    }

    @Test
    void aFailedReplicationCostsOnlyTheRiskFigures() throws InterruptedException {
        planner.setRiskAnalyzer((LocalAnalyzer) (plan, replications, seed, threads) -> {
            throw new NoScheduleException("Replication 3 finds no schedule.");
        });
        request.evaluations(50L).replications(10);
        Result result = optimize();
        assertThat(result.search().value()).isEqualTo(11 / 3.0);
        assertThat(result.risk()).isNull();
        assertThat(result.notes()).contains("Replication 3 finds no schedule.");
    }

    @Test
    void aSingleReplicationIsRefusedBeforeTheSearch() {
        assertThatThrownBy(() -> planner.optimize(request.replications(1).build()))
                .hasMessageContainingAll("--replications", "needs 2 or more");
    }
}
