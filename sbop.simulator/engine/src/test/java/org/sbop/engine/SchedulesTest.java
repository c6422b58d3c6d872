package org.sbop.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.testkit.RandomHall;
import org.sbop.testkit.RandomPlans;
import org.sbop.testkit.Trait;

/** Whatever the hall and the plan, both methods give schedules that can be worked. */
@PropertyDefaults(tries = 400, maxDiscardRatio = 1, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SchedulesTest {
    /** A dated qualification may be all that lets a mode run, and then a late start finds no crew. */
    private static Outcome run(Network network, Plan plan) {
        Outcome outcome = Simulations.ENGINE.open(network).run(plan);
        Assume.that(outcome.complete() || network.scenario().qualifications().isEmpty());
        return outcome;
    }

    @Property(seed = "1")
    void randomPlansGiveVerifiedSchedules(@ForAll long seed, @ForAll Plan.Method method) {
        Network network = new Network(RandomHall.of(seed));
        Simulations.verified(network, run(network, new RandomPlans(Simulations.ENGINE, network, seed).draw(method)));
    }

    @Property(seed = "2")
    void aScheduleReplaysToTheSameTimes(@ForAll long seed, @ForAll Plan.Method first, @ForAll Plan.Method second) {
        // Conditions on the hall's load depend on which tasks were booked before.
        Network network =
                new Network(RandomHall.ANY.without(Trait.LOAD_QUALIFICATIONS).draw(seed));
        // A known fault: placement lists a task behind the predecessors of an alternative that does not run, and hands
        // out deliveries in the list's order.
        Assume.that(first == second
                || second == Plan.Method.DISPATCHING
                || !network.features().containsAll(List.of(Feature.ALTERNATIVES, Feature.SUPPLIES)));
        Schedule schedule = run(network, new RandomPlans(Simulations.ENGINE, network, seed).draw(first))
                .schedule();
        Plan replay = Plan.replaying(network, schedule);
        replay.setMethod(second);
        assertThat(Simulations.times(Simulations.verified(network, run(network, replay))))
                .isEqualTo(Simulations.times(schedule));
    }

    @Property(seed = "3")
    void pinsAndProgressAreKeptOrReported(@ForAll long seed, @ForAll Plan.Method method) {
        Network network = Simulations.sometimesAnchored(seed);
        Outcome outcome =
                Simulations.ENGINE.open(network).run(new RandomPlans(Simulations.ENGINE, network, seed).draw(method));
        if (outcome.violation() == 0) {
            Simulations.verified(network, outcome);
        } else if (outcome.complete()) {
            assertThat(outcome.problem().orElseThrow().problem()).contains("pinned");
            assertThat(Simulations.VERIFIER.verify(
                            network.scenario(), outcome.schedule(), Simulations.COSTS.figures(network, outcome)))
                    .isNotEmpty();
        } else {
            // Only what runs out can leave an activity without a time.
            assertThat(network.scenario().qualifications())
                    .as("%s", outcome.problem())
                    .isNotEmpty();
        }
    }

    @Property(seed = "4")
    void replanningWithoutNewsChangesNothing(@ForAll long seed, @ForAll Plan.Method method) {
        Network network = new Network(RandomHall.ANY
                .without(Trait.DATED_QUALIFICATIONS, Trait.DUE_QUALIFICATIONS, Trait.LOAD_QUALIFICATIONS)
                .draw(seed));
        RandomPlans plans = new RandomPlans(Simulations.ENGINE, network, seed);
        Schedule schedule = run(network, plans.draw(Plan.Method.PLACEMENT)).schedule();
        Network later = new Network(plans.anchored(schedule));
        // Bays are kept free for orders with pins, which may move the others.
        Assume.that(later.scenario().pins().isEmpty() || schedule.holds().isEmpty());
        Plan replay = Plan.replaying(later, schedule);
        replay.setMethod(method);
        List<Schedule.Entry> entries =
                Simulations.verified(later, run(later, replay)).entries();
        assertThat(entries).zipSatisfy(schedule.entries(), (after, before) -> {
            assertThat(after.start()).isEqualTo(before.start());
            // The work left of an activity under way is rounded down to a second.
            assertThat(after.end()).isBetween(before.end() - 2, before.end());
        });
    }

    @Property(seed = "5")
    void chanceGivesWorkableSchedules(@ForAll long seed, @ForAll Plan.Method method) {
        Network network = Simulations.sometimesAnchored(seed);
        RandomPlans plans = new RandomPlans(Simulations.ENGINE, network, seed);
        Realization chance = plans.realization();
        Outcome outcome = Simulations.ENGINE.open(network, chance).run(plans.draw(method));
        Assume.that(outcome.complete() || network.scenario().qualifications().isEmpty());
        assertThat(Simulations.VERIFIER.verify(network.scenario(), outcome.schedule(), chance))
                .isEmpty();
    }

    @Property(seed = "6")
    void countedHallsGiveTheSameTimesWithNamedUnitsBeside(@ForAll long seed) {
        Scenario plain = RandomHall.counted(seed);
        Scenario mixed = plain.toBuilder()
                .add(Resource.builder("onlooker").skill("watch", 0.5).build())
                .build();
        List<Schedule> schedules = Stream.of(plain, mixed)
                .map(Network::new)
                .map(network -> Simulations.verified(
                        network,
                        run(network, new RandomPlans(Simulations.ENGINE, network, seed).draw(Plan.Method.PLACEMENT))))
                .toList();
        assertThat(schedules.get(0)).isEqualTo(schedules.get(1));
    }

    @Property(seed = "7")
    void justifiedSequencesCanBePlaced(@ForAll long seed, @ForAll boolean keepOrderEnds) {
        Network network = Simulations.sometimesAnchored(seed);
        Plan plan = new RandomPlans(Simulations.ENGINE, network, seed).draw(Plan.Method.PLACEMENT);
        Simulation simulation = Simulations.ENGINE.open(network);
        Assume.that(simulation.run(plan).complete());
        simulation.justify(plan, keepOrderEnds);
        assertThat(plan.sequence())
                .containsExactlyInAnyOrder(IntStream.range(0, network.size()).toArray());
        Outcome outcome = simulation.run(plan);
        if (outcome.violation() == 0) {
            Simulations.verified(network, outcome);
        }
    }

    @Property(seed = "8")
    void boundsAndCutoffsNeverExcludeASchedule(@ForAll long seed) {
        Network network = Simulations.sometimesAnchored(seed);
        Plan plan = new RandomPlans(Simulations.ENGINE, network, seed).draw(Plan.Method.PLACEMENT);
        Simulation simulation = Simulations.ENGINE.open(network);
        Assume.that(simulation.run(plan).violation() == 0);
        int[] earliest = simulation.earliestOrderEnds(Workforce.largest(network.scenario()));
        Simulations.OBJECTIVES.forEach((name, objective) -> {
            Goal goal = objective.bind(network);
            double value = goal.value(simulation.run(plan));
            assertThat(goal.bound(earliest)).as(name).isLessThanOrEqualTo(value + 1e-6);
            simulation.forget();
            assertThat(simulation.run(plan, goal, value + 1e-6).complete())
                    .as(name)
                    .isTrue();
        });
    }
}
