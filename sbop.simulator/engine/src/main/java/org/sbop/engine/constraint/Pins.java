package org.sbop.engine.constraint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Outcome;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.WaitCause;
import org.sbop.engine.booking.RunState;

/** A pinned task is booked before all others, so it shows only afterwards whether it could start when it should. */
final class Pins implements Constraint {
    private final Constraints host;
    private final RunState state;
    private final int[] pinned;
    private List<StartConstraint> others = List.of();

    Pins(Constraints host) {
        this.host = host;
        state = host.state;
        pinned = Arrays.stream(state.anchors.tasks)
                .filter(task -> !state.anchors.begun(task))
                .toArray();
    }

    /** One for each missed pin, plus the hours by which it is missed. */
    @Override
    public double violation(Outcome outcome) {
        double violation = 0;
        for (int task : pinned) {
            int late = possibleFrom(task) - state.anchors.start(task);
            violation += late > 0 ? 1 + (double) late / Time.HOUR : 0;
        }
        return violation;
    }

    private int possibleFrom(int task) {
        if (others.isEmpty()) {
            others = host.ofType(StartConstraint.class).toList();
        }
        int possible = Math.max(state.trace.start[task], state.table.release[task]);
        for (StartConstraint other : others) {
            possible = Math.max(possible, other.earliestStart(task));
        }
        return possible;
    }

    @Override
    public Optional<Fault> problem(Outcome outcome) {
        return Arrays.stream(pinned)
                .filter(task -> possibleFrom(task) > state.anchors.start(task))
                .mapToObj(this::fault)
                .findFirst();
    }

    private Fault fault(int task) {
        int possible = possibleFrom(task);
        String obstacle = possible == state.table.release[task]
                ? "it is not released"
                : others.stream()
                        .filter(other -> other.earliestStart(task) == possible)
                        .map(StartConstraint::obstacle)
                        .findFirst()
                        .orElse("no crew is free for it");
        Scenario scenario = state.table.scenario;
        Task missed = state.table.network.task(task);
        return new Fault(
                missed.activity().place(),
                missed + " is pinned to " + scenario.dateTime(state.anchors.start(task)) + ", but " + obstacle
                        + " before " + scenario.dateTime(possible) + ".",
                "Move the pin, or take it out.");
    }

    /** The time before a pinned start. */
    static final class Waits implements WaitCause {
        private final Network network;

        Waits(FinishedSchedule schedule) {
            network = schedule.network;
        }

        @Override
        public Explanation.Cause cause() {
            return Explanation.Cause.PIN;
        }

        @Override
        public Optional<Hindrance> at(Task task, int time) {
            return network.pin(task.index())
                    .filter(pin -> pin.start() != Time.NONE && pin.start() > time)
                    .map(pin -> new Hindrance(pin.start(), "", List.of(), null));
        }

        @Override
        public String describe(Hindrance whole, Wording wording) {
            return "pinned to start at " + wording.time(whole.until());
        }
    }
}
