package org.sbop.engine.constraint;

import java.util.Arrays;
import java.util.Optional;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.engine.booking.Anchors;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.crew.Hall;

/** Finds the pinned starts that a run does not keep. */
public final class Pins {
    private final Hall hall;
    private final Trace trace;
    private final Anchors anchors;
    private final Deliveries deliveries;
    private final Bays bays;

    Pins(Hall hall, Trace trace, Anchors anchors, Deliveries deliveries, Bays bays) {
        this.hall = hall;
        this.trace = trace;
        this.anchors = anchors;
        this.deliveries = deliveries;
        this.bays = bays;
    }

    /** One for each missed pin, plus the hours by which it is missed. */
    public double violation() {
        double violation = 0;
        for (int task : anchors.tasks) {
            int late = anchors.begun(task) ? 0 : possibleFrom(task) - anchors.start(task);
            violation += late > 0 ? 1 + (double) late / Time.HOUR : 0;
        }
        return violation;
    }

    private int possibleFrom(int task) {
        int floor = Math.max(Math.max(trace.start[task], hall.table.release[task]), deliveries.reservedArrival(task));
        return hall.table.before.latest(task, trace.end, Math.max(floor, bays.availableFrom(hall.table.order[task])));
    }

    public Optional<Fault> firstFault() {
        return Arrays.stream(anchors.tasks)
                .filter(task -> !anchors.begun(task) && possibleFrom(task) > anchors.start(task))
                .mapToObj(this::fault)
                .findFirst();
    }

    private Fault fault(int task) {
        int possible = possibleFrom(task);
        String cause = possible == hall.table.release[task]
                ? "it is not released"
                : possible == deliveries.reservedArrival(task)
                        ? "its articles are not delivered"
                        : possible == trace.start[task]
                                ? "no crew is free for it"
                                : possible == bays.availableFrom(hall.table.order[task])
                                        ? "what its order holds is not free"
                                        : "its predecessors are not done";
        Task pinned = hall.table.network.task(task);
        return new Fault(
                pinned.activity().place(),
                pinned + " is pinned to " + hall.table.scenario.dateTime(anchors.start(task)) + ", but " + cause
                        + " before " + hall.table.scenario.dateTime(possible) + ".",
                "Move the pin, or take it out.");
    }
}
