package org.sbop.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.run.CallForHelp;
import org.sbop.api.run.Optimization;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.api.run.Topics;

@Timeout(120)
class CooperationTest {
    private static final String TWO_HOURS_SHORT = """
            sbop: 1
            start: 2027-03-01 00:00
            costs: {period: 1h}
            shifts:
              - {calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}
              - {calendar: day, days: Mon-Fri, from: "14:00", to: "18:00", kind: overtime, optional: true}
            resources: [{id: fitters, calendar: day, rate: 40, overtime_rate: 60}]
            activities: [{product: pump, id: build, duration: 18h, needs: {fitters: 1}}]
            orders: [{id: P1, product: pump, due: 2027-03-02 14:00, penalty: 1000}]
            """;

    @RegisterExtension
    final Warnings warnings = new Warnings();

    @InjectBundleContext
    BundleContext context;

    @InjectService
    Formats formats;

    @InjectService
    Planner planner;

    @AfterEach
    void startItAgain() throws BundleException {
        metamorphosis().start();
    }

    @Test
    void metamorphosisAnswersOverEventAdmin() throws Exception {
        assertThat(planner.optimize(request("slack").build())
                        .await()
                        .figures()
                        .cost()
                        .total())
                .isEqualTo(760);
    }

    @Test
    void aDroppedInHandlerIsHeardAndItsStrategyGetsTheCredit() throws Exception {
        register("overtime", run -> {
            Plan plan = run.best().plan().copy();
            plan.setWorkforce(Workforce.largest(run.network().scenario()));
            run.offer(plan, Score.of(run.goal(), run.openSimulation().run(plan)));
        });
        EventHandler handler = event -> ((CallForHelp) event.getProperty(Topics.CALL)).answer("overtime");
        context.registerService(
                EventHandler.class,
                handler,
                FrameworkUtil.asDictionary(Map.of(EventConstants.EVENT_TOPIC, Topics.STALLED)));

        Search search = planner.optimize(
                        request("auto").objective("on-time-cost").build())
                .await()
                .search();

        assertThat(search.contributions())
                .anyMatch(each ->
                        each.strategy().equals("overtime") && each.levels().hoursLate() == 18);
    }

    @Test
    void autoUsesWhicheverGeneticAlgorithmIsInstalled() throws Exception {
        CompletableFuture<Boolean> consulted = new CompletableFuture<>();
        register("genetic", run -> consulted.complete(run.consulted()));

        Search search = planner.optimize(
                        request("auto").objective("on-time-cost").build())
                .await()
                .search();

        assertThat(consulted).isCompletedWithValue(true);
        assertThat(search.turns())
                .noneMatch(turn -> turn.contribution().strategy().equals("genetic"));
    }

    @Test
    void withoutItTheOrderStaysLate() throws Exception {
        metamorphosis().stop();

        Result result = planner.optimize(request("slack").build()).await();

        assertThat(result.figures().orders().get(0).late()).isTrue();
        assertThat(result.notes()).anyMatch(note -> note.startsWith("Order P1 ends 18 h late."));
    }

    @Test
    void stoppingItWhileItHelpsLosesNothing() throws Exception {
        CompletableFuture<Boolean> found = new CompletableFuture<>();
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();
        // The objective holds the helper up at its first plan that is on time.
        Objective gated = new Objective() {
            @Override
            public String description() {
                return "The end";
            }

            @Override
            public Goal bind(Network network) {
                return outcome -> {
                    if (outcome.end() <= network.task(0).due() && found.complete(true)) {
                        stopped.join();
                    }
                    return outcome.end();
                };
            }
        };
        context.registerService(Objective.class, gated, FrameworkUtil.asDictionary(Map.of("name", "gated")));
        register("caller", run -> run.callForHelp(List.of("P1"), 0.9));

        Optimization optimization =
                planner.optimize(request("caller").objective("gated").build());
        found.get();
        metamorphosis().stop();
        stopped.complete(true);
        Result result = optimization.await();

        assertThat(result.figures().orders().get(0).late()).isFalse();
        assertThat(result.notes()).anyMatch(note -> note.contains("'metamorphosis' was stopped"));
    }

    private void register(String name, Consumer<Run> search) {
        Optimizer strategy = new Optimizer() {
            @Override
            public String description() {
                return "For a test";
            }

            @Override
            public void optimize(Run run) {
                search.accept(run);
            }
        };
        context.registerService(Optimizer.class, strategy, FrameworkUtil.asDictionary(Map.of("name", name)));
    }

    private Request.Builder request(String strategy) {
        return Request.of(formats.readScenario(Source.of("pump.yaml", TWO_HOURS_SHORT)))
                .strategy(strategy)
                .evaluations(2000L);
    }

    private Bundle metamorphosis() {
        return Stream.of(context.getBundles())
                .filter(bundle -> "sbop.optimizer.metamorphosis".equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }
}
