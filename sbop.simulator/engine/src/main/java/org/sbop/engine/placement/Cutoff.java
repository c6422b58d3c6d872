package org.sbop.engine.placement;

import java.util.Arrays;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.engine.constraint.RunState;
import org.sbop.engine.support.IntList;
import org.sbop.engine.tasks.Adjacency;

/** Tells a placement when the goal's value can no longer stay within a limit. */
final class Cutoff {
    private final RunState stage;
    private final int[] tail;

    /** By order: the end that releases and precedence allow. */
    private final int[] earliestEnd;

    /** By order: the highest task whose tail is out of date, or -1. */
    private final int[] staleUpTo;

    private final int[] orderEnds;
    private final int interval;
    private int sinceCheck;
    private boolean moved;

    Cutoff(RunState stage) {
        this.stage = stage;
        int orders = stage.table.network.orderCount();
        tail = new int[stage.table.size];
        earliestEnd = new int[orders];
        orderEnds = new int[orders];
        staleUpTo = new int[orders];
        interval = orders / 2;
        forget();
    }

    void forget() {
        Arrays.setAll(staleUpTo, order -> stage.table.network.firstTask(order + 1) - 1);
    }

    void noteChanges(IntList reshaped) {
        for (int i = 0; i < reshaped.size(); i++) {
            int task = reshaped.get(i);
            staleUpTo[stage.table.order[task]] = Math.max(staleUpTo[stage.table.order[task]], task);
        }
    }

    /** Starts from the tasks that are already placed. */
    void begin(int[] placed, int count) {
        for (int order = 0; order < staleUpTo.length; order++) {
            if (staleUpTo[order] >= 0) {
                measure(order);
            }
        }
        System.arraycopy(earliestEnd, 0, orderEnds, 0, orderEnds.length);
        for (int position = 0; position < count; position++) {
            int task = placed[position];
            int order = stage.table.order[task];
            orderEnds[order] = Math.max(orderEnds[order], stage.trace.end[task] + tail[task]);
        }
        moved = true;
        sinceCheck = interval;
    }

    private void measure(int order) {
        Adjacency after = stage.table.after;
        int first = stage.table.network.firstTask(order);
        for (int task = staleUpTo[order]; task >= first; task--) {
            long longest = 0;
            for (int link = after.from[task]; link < after.from[task + 1]; link++) {
                int next = after.other[link];
                if (stage.isPlanned(next)) {
                    longest = Math.max(longest, (long) after.lag[link] + stage.decisions.duration(next) + tail[next]);
                }
            }
            tail[task] = (int) Math.min(Time.HORIZON, longest);
        }
        long end = 0;
        for (int task = first; task < stage.table.network.firstTask(order + 1); task++) {
            if (stage.isPlanned(task)) {
                end = Math.max(end, (long) stage.anchors.floor[task] + stage.decisions.duration(task) + tail[task]);
            }
        }
        earliestEnd[order] = (int) Math.min(Time.HORIZON, end);
        staleUpTo[order] = -1;
    }

    /** Takes in a task that has just been placed. */
    boolean exceeded(int task, Goal goal, double limit) {
        int order = stage.table.order[task];
        int end = stage.trace.end[task] + tail[task];
        if (end > orderEnds[order]) {
            orderEnds[order] = end;
            moved = true;
        }
        if (++sinceCheck < interval || !moved) {
            return false;
        }
        moved = false;
        sinceCheck = 0;
        return goal.bound(orderEnds) > limit;
    }
}
