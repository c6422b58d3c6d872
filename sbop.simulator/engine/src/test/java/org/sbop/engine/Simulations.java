package org.sbop.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.CostModel;
import org.sbop.api.result.Verifier;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.testkit.RandomHall;
import org.sbop.verifier.ScheduleVerifier;

/** The engine, with the services that judge its outcomes. */
final class Simulations {
    static final Simulator ENGINE = new Engine();
    static final CostModel COSTS = new TotalCostModel();
    static final Verifier VERIFIER = new ScheduleVerifier();
    static final Map<String, Objective> OBJECTIVES = new TreeMap<>(TotalCostModel.objectives());

    private Simulations() {}

    /** Demands a workable outcome that the verifier accepts, figures included. */
    static Schedule verified(Network network, Outcome outcome) {
        assertThat(outcome.problem()).isEmpty();
        Schedule schedule = outcome.schedule();
        assertThat(VERIFIER.verify(network.scenario(), schedule, COSTS.figures(network, outcome)))
                .isEmpty();
        return schedule;
    }

    /** Everything that an outcome says, in a form that can be compared. */
    static List<Object> snapshot(Network network, Outcome outcome) {
        return outcome.complete()
                ? List.of(outcome.violation(), outcome.schedule(), COSTS.figures(network, outcome))
                : List.of();
    }

    static List<String> times(Schedule schedule) {
        return schedule.entries().stream()
                .map(entry -> entry.task() + " " + entry.start() + ".." + entry.end())
                .toList();
    }

    /** Often with pins or progress, taken from one of the hall's own schedules. */
    static Network sometimesAnchored(long seed) {
        return new Network(RandomHall.ANY.anchoredBy(ENGINE).draw(seed));
    }
}
