package org.sbop.engine.booking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.tasks.Decisions;
import org.sbop.engine.tasks.TaskTable;

/** A hall, a plan's decisions, and the trace that dispatching or placement writes for them. */
public final class RunState {
    public final Hall hall;
    public final TaskTable table;
    public final Decisions decisions;
    public final Trace trace;
    public final Anchors anchors;
    private final int[] anchoredByOrder;

    public RunState(Hall hall, Trace trace) {
        this.hall = hall;
        this.trace = trace;
        table = hall.table;
        decisions = trace.decisions;
        anchors = new Anchors(hall);
        anchoredByOrder = new int[table.network.orderCount()];
        Arrays.stream(anchors.tasks).forEach(task -> anchoredByOrder[table.order[task]]++);
    }

    /** Whether it is up to the method when the task starts. */
    public boolean isPlanned(int task) {
        return decisions.runs[task] && !anchors.anchored[task];
    }

    public int plannedTasks(int order) {
        return decisions.runningByOrder[order] - anchoredByOrder[order];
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
}
