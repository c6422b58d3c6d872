package org.sbop.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sbop.runs.Planners.starts;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Result;
import org.sbop.api.result.Risk;
import org.sbop.api.result.Verifier;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.rules.Catalogue;
import org.sbop.runs.plugin.Whiteboard;

class SimulateTest {
    private final RunPlanner planner = Planners.standard();
    private final Request.Builder request = Request.of(Planners.oneMachine()).evaluations(20L);

    @Test
    void rulesGoByNameInAnyCaseAndByEitherMethod() {
        for (Plan.Method method : Plan.Method.values()) {
            request.method(method);
            assertThat(starts(planner.simulate(request.rules(List.of("spt")).build())))
                    .isEqualTo(Map.of("S", 0.0, "M", 1.0, "L", 3.0));
            assertThat(starts(planner.simulate(request.rules(List.of()).build())))
                    .isEqualTo(Map.of("L", 0.0, "M", 4.0, "S", 6.0));
        }
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        assertThatThrownBy(() -> planner.simulate(request.rules(List.of("fifi")).build()))
                .isInstanceOf(BadInputException.class)
                .hasMessage("--rule: There is no rule 'fifi'. Did you mean 'FIFO'?");
        assertThatThrownBy(() -> planner.simulate(
                        request.rules(List.of()).objective("leadtime").build()))
                .hasMessageContaining("Did you mean 'lead-time'?");
    }

    @Test
    void theHighestRankingWinsANameAndThenTheNewest() {
        Whiteboard<String> board = new Whiteboard<>("word", "--word");
        board.add("x", "old");
        Runnable removeNew = board.add("X", "new");
        assertThat(board.get("x").service()).isEqualTo("new");
        board.put("key", "x", 5, 0, () -> "ranked");
        assertThat(board.get("x").service()).isEqualTo("ranked");
        board.remove("key");
        removeNew.run();
        assertThat(board.get("X").service()).isEqualTo("old");
        assertThat(board.names()).containsExactly("x");
    }

    @Test
    void pluginsAreListedByNameEvenIfOneCannotDescribeItself() {
        planner.objectives().add("Broken", new BrokenObjective());
        assertThat(planner.plugins(Planner.Kind.OBJECTIVE))
                .extracting(Planner.Plugin::name)
                .startsWith("Broken", "cost")
                .contains("makespan");
        assertThatThrownBy(() -> planner.simulate(request.objective("broken").build()))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("The objective 'Broken' failed");
    }

    private static final class BrokenObjective implements Objective {
        @Override
        public String description() {
            throw new NoClassDefFoundError("gone");
        }

        @Override
        public Goal bind(Network network) {
            throw new NoClassDefFoundError("gone");
        }
    }

    @Test
    void allBadSettingsAreReportedAtOnce() {
        request.time(Duration.ZERO)
                .evaluations(0L)
                .target(Double.NaN)
                .threads(0)
                .replications(-1)
                .forecast(-1)
                .now(-1)
                .stability(1.0);
        assertThatThrownBy(() -> planner.simulate(request.build()))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.faults())
                                .extracting(Fault::place)
                                .containsExactly(
                                        "--time",
                                        "--evaluations",
                                        "--target",
                                        "--threads",
                                        "--replications",
                                        "--forecast",
                                        "--now",
                                        "--stability"));
    }

    @Test
    void aResultThatFailsTheVerifierIsNeverReturned() {
        RunPlanner doubting = Planners.with(new Verifier() {
            @Override
            public List<String> verify(Scenario scenario, Schedule schedule, Figures claimed) {
                return List.of("mill#1 is booked twice.");
            }

            @Override
            public List<String> verify(Scenario scenario, Schedule schedule, Realization realization) {
                return List.of();
            }
        });
        assertThatThrownBy(() -> doubting.simulate(request.build())).hasMessageContaining("mill#1 is booked twice.");
        assertThatThrownBy(() -> doubting.optimize(request.build()).await())
                .hasMessageContaining("mill#1 is booked twice.");
    }

    @Test
    void whatOnlyHiringMakesPossibleIsLeftToOptimize() throws InterruptedException {
        Request.Builder tooFew = Request.of(Planners.read("""
                resources: [{id: welders, count: 1, max: 2}]
                activities: [{product: p, id: seam, duration: 1h, needs: {welders: 2}}]
                orders: [{id: A, product: p}]
                """));
        assertThatThrownBy(() -> planner.simulate(tooFew.build()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("seam", "optimize");
        assertThat(planner.optimize(tooFew.build())
                        .await()
                        .schedule()
                        .workforce()
                        .counts())
                .isEqualTo(Map.of("welders", 2));
    }

    @Test
    void makersChangeWithANoteWhereSuppliesRunShort() {
        Result result = planner.simulate(Request.of(Planners.read("""
                activities:
                  - {product: p, id: fit, duration: 1h, uses: [kit], makes: p}
                  - {product: p, id: build, duration: 5h, makes: p}
                supplies: [{article: kit}]
                orders: [{id: A, product: p}, {id: B, product: p}]
                """)).build());
        assertThat(result.schedule().entries())
                .extracting(entry -> entry.task().activity())
                .containsExactlyInAnyOrder("fit", "build");
        assertThat(result.notes()).singleElement().asString().contains("1 maker changed");
    }

    @Test
    void anEarlierPlanOverrulesTheDefaultRule() {
        Result shortestFirst = planner.simulate(request.rules(List.of("SPT")).build());
        Result replayed = planner.simulate(
                request.rules(List.of()).plan(shortestFirst.schedule()).build());
        assertThat(replayed.schedule()).isEqualTo(shortestFirst.schedule());
        assertThat(replayed.notes()).isEmpty();
    }

    @Test
    void replicationsNeedAnAnalyzerWhichNeverGetsAPlacement() throws InterruptedException {
        request.replications(7).seed(3).method(Plan.Method.PLACEMENT);
        assertThatThrownBy(() -> planner.simulate(request.build())).hasMessageContaining("No risk analyzer");
        List<Plan.Method> methods = new CopyOnWriteArrayList<>();
        planner.setRiskAnalyzer((LocalAnalyzer) (plan, replications, seed, threads) -> {
            methods.add(plan.method());
            return new Risk(replications, seed, 0, 0, 0, List.of());
        });
        Risk expected = new Risk(7, 3, 0, 0, 0, List.of());
        assertThat(planner.simulate(request.build()).risk()).isEqualTo(expected);
        assertThat(planner.optimize(request.build()).await().risk()).isEqualTo(expected);
        assertThat(methods).containsExactly(Plan.Method.DISPATCHING, Plan.Method.DISPATCHING);
    }

    @Test
    void aFailingRuleFailsOnlyItsRowOfAComparison() {
        planner.rules().add("A-NaN", Planners.rule("NaN", job -> Double.NaN));
        planner.rules().add("B-gone", Planners.rule("gone", job -> {
            throw new NoClassDefFoundError("Helper");
        }));
        List<Planner.Ranking> rows =
                planner.compareRules(request.objective("lead-time").threads(3).build());
        int sound = Catalogue.dispatchRules().size();
        assertThat(rows).hasSize(sound + 2);
        assertThat(rows.get(0).value()).isEqualTo(11 / 3.0);
        assertThat(rows.subList(0, sound))
                .allMatch(row -> row.failure() == null)
                .extracting(Planner.Ranking::value)
                .isSorted();
        assertThat(rows.get(sound).failure()).contains("A-NaN");
        assertThat(rows.get(sound + 1).failure()).contains("B-gone", "Helper");
    }
}
