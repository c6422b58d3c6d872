package org.sbop.engine.constraint;

import java.util.stream.IntStream;
import org.sbop.api.model.Time;
import org.sbop.engine.booking.Anchors;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.tasks.Decisions;
import org.sbop.engine.tasks.TaskTable;

/** What dispatching and placement both work on: one hall, its constraints on starts, and the trace that they write. */
public final class RunState {
    public final Hall hall;
    public final TaskTable table;
    public final Decisions decisions;
    public final Trace trace;
    public final Anchors anchors;
    public final Deliveries deliveries;
    public final Bays bays;
    public final Pins pins;

    public RunState(Hall hall, Trace trace) {
        this.hall = hall;
        this.trace = trace;
        table = hall.table;
        decisions = trace.decisions;
        anchors = new Anchors(hall);
        deliveries = new Deliveries(table, anchors);
        bays = new Bays(hall, anchors);
        pins = new Pins(hall, trace, anchors, deliveries, bays);
    }

    /** Whether it is up to the method when the task starts. */
    public boolean isPlanned(int task) {
        return decisions.runs[task] && !anchors.anchored[task];
    }

    /** The earliest start that the task's release, the plan and its predecessors allow. */
    public int gate(int task) {
        return table.before.latest(
                task, trace.end, Math.max(anchors.floor[task], Math.min(decisions.notBefore[task], Time.HORIZON)));
    }

    int plannedTasks(int order) {
        int count = 0;
        for (int task = table.network.firstTask(order); task < table.network.firstTask(order + 1); task++) {
            count += isPlanned(task) ? 1 : 0;
        }
        return count;
    }

    /** The end of an order whose tasks all have their times. */
    public int orderEnd(int order) {
        int end = 0;
        for (int task = table.network.firstTask(order), last = table.network.firstTask(order + 1);
                task < last;
                task++) {
            end = Math.max(end, trace.end[task]);
        }
        return end;
    }

    public int orderStart(int order) {
        return IntStream.range(table.network.firstTask(order), table.network.firstTask(order + 1))
                .filter(task -> decisions.runs[task])
                .map(task -> trace.start[task])
                .min()
                .orElse(0);
    }

    /** Frees all bays but those of anchored orders, and counts each order's planned tasks. */
    public void openBays(int[] plannedTasks) {
        bays.clear();
        for (int order = 0; order < plannedTasks.length; order++) {
            plannedTasks[order] = plannedTasks(order);
            if (plannedTasks[order] == 0) {
                bays.finish(order, orderEnd(order));
            }
        }
    }
}
