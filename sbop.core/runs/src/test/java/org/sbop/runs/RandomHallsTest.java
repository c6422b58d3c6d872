package org.sbop.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Result;
import org.sbop.api.result.Verifier;
import org.sbop.api.run.Request;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.runs.result.Results;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.RandomPlans;
import org.sbop.testkit.Trait;
import org.sbop.verifier.ScheduleVerifier;

/** The engine, the cost model and the verifier were written apart; here they must agree. */
class RandomHallsTest {
    private final RunPlanner planner = Planners.standard();
    private final Verifier verifier = new ScheduleVerifier();

    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 1)
    void anyPlanIsVerifiedAndNoValueIsBelowItsBound(@ForAll long seed) {
        Network network = new Network(RandomHall.of(seed));
        Simulation simulation = new Engine().open(network);
        int[] earliest = simulation
                .earliestOrderEnds(Workforce.largest(network.scenario()))
                .clone();
        Outcome outcome = simulation.run(plans(network, seed).draw(method(seed)));
        Assume.that(Results.workable(outcome));
        assertThat(verifier.verify(
                        network.scenario(), outcome.schedule(), new TotalCostModel().figures(network, outcome)))
                .isEmpty();
        int[] ends =
                IntStream.range(0, network.orderCount()).map(outcome::orderEnd).toArray();
        TotalCostModel.objectives().forEach((name, objective) -> {
            Goal goal = objective.bind(network);
            assertThat(goal.bound(ends)).as(name).isBetween(goal.bound(earliest), goal.value(outcome) + 1e-6);
        });
    }

    @Property(tries = 50, seed = "2", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 1)
    void replicationsAreVerifiedAlsoAfterAReplanning(@ForAll long seed) {
        Scenario scenario = RandomHall.of(seed);
        Schedule schedule = planner.simulate(Request.of(scenario).build()).schedule();
        int now = seed % 2 == 0 ? 0 : someTime(schedule, seed);
        Network network = new Network(
                planner.prepare(Request.of(scenario).previous(schedule).now(now).build()));
        Realization realization = plans(network, seed).realization();
        Outcome outcome = new Engine().open(network, realization).run(Plan.replaying(network, schedule));
        assertThat(outcome.problem()).isEmpty();
        assertThat(verifier.verify(network.scenario(), outcome.schedule(), realization))
                .isEmpty();
    }

    @Property(tries = 80, seed = "3", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 1)
    void replanningAnUnchangedHallMovesNothing(@ForAll long seed) {
        // A condition on other activities' crews depends on the order of starts within one second, which is not kept.
        Scenario scenario = RandomHall.ANY.without(Trait.LOAD_QUALIFICATIONS).draw(seed);
        Result first =
                planner.simulate(Request.of(scenario).method(method(seed)).build());
        Result again = planner.simulate(Request.of(scenario)
                .previous(first.schedule())
                .now(someTime(first.schedule(), seed))
                .build());
        assertThat(again.moves()).isEmpty();
    }

    @Property(tries = 50, seed = "4", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 1)
    void anyPlanForTheRestKeepsThePast(@ForAll long seed) {
        Scenario scenario = RandomHall.of(seed);
        Schedule schedule = planner.simulate(Request.of(scenario).build()).schedule();
        Network network = new Network(planner.prepare(Request.of(scenario)
                .previous(schedule)
                .now(someTime(schedule, seed))
                .build()));
        Outcome outcome = new Engine().open(network).run(plans(network, seed).draw(method(seed)));
        Assume.that(Results.workable(outcome));
        assertThat(verifier.verify(
                        network.scenario(), outcome.schedule(), new TotalCostModel().figures(network, outcome)))
                .isEmpty();
    }

    @Property(tries = 80, seed = "5", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 2)
    void reportedProgressAndPinsAreVerified(@ForAll long seed) {
        Scenario scenario = RandomHall.of(seed);
        Schedule schedule = planner.simulate(Request.of(scenario).build()).schedule();
        Scenario exact = planner.prepare(Request.of(scenario)
                .previous(schedule)
                .now(someTime(schedule, seed))
                .build());
        Network network = new Network(plans(new Network(exact), seed).reported(schedule));
        Plan plan = Plan.replaying(network, schedule);
        plan.setMethod(method(seed));
        Outcome outcome = new Engine().open(network).run(plan);
        Assume.that(Results.workable(outcome));
        assertThat(verifier.verify(
                        network.scenario(), outcome.schedule(), new TotalCostModel().figures(network, outcome)))
                .isEmpty();
    }

    private static RandomPlans plans(Network network, long seed) {
        return new RandomPlans(new Engine(), network, seed);
    }

    private static Plan.Method method(long seed) {
        return Plan.Method.values()[(int) (seed & 1)];
    }

    private static int someTime(Schedule schedule, long seed) {
        Random random = new Random(seed);
        Schedule.Entry entry =
                schedule.entries().get(random.nextInt(schedule.entries().size()));
        return entry.start() + random.nextInt(entry.end() - entry.start() + 1);
    }
}
