package org.sbop.engine.placement;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Links;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.support.IntList;

/** Tells a placement when the goal's value can no longer stay within a limit. */
public final class Cutoff {
    /** Not pinned starts: a run that misses one is repeated in another order, so its first part says nothing about its value. */
    private static final Set<Feature> SUPPORTED = EnumSet.range(Feature.SHIFTS, Feature.PROGRESS);

    private final RunState state;
    private final int[] lengths;

    /** By task: its latest start and end, counted back from 0 at its order's end. */
    private final int[] lateStart;

    private final int[] lateEnd;

    /** By order: the end that releases and precedence allow. */
    private final int[] earliestEnd;

    /** By order: the highest task whose tail is out of date, or -1. */
    private final int[] staleUpTo;

    private final int[] orderEnds;
    private final int interval;
    private int sinceCheck;
    private boolean moved;

    Cutoff(RunState state) {
        this.state = state;
        int orders = state.table.network.orderCount();
        lengths = new int[state.table.size];
        lateStart = new int[state.table.size];
        lateEnd = new int[state.table.size];
        earliestEnd = new int[orders];
        orderEnds = new int[orders];
        staleUpTo = new int[orders];
        interval = orders / 2;
        forget();
    }

    public static boolean suits(Hall hall) {
        return SUPPORTED.containsAll(hall.table.network.features())
                && hall.realization.factors().isEmpty();
    }

    void forget() {
        Arrays.setAll(staleUpTo, order -> state.table.network.firstTask(order + 1) - 1);
    }

    void noteChanges(IntList reshaped) {
        for (int i = 0; i < reshaped.size(); i++) {
            int task = reshaped.get(i);
            staleUpTo[state.table.order[task]] = Math.max(staleUpTo[state.table.order[task]], task);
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
            int order = state.table.order[task];
            orderEnds[order] = Math.max(orderEnds[order], state.trace.end[task] - lateEnd[task]);
        }
        moved = true;
        sinceCheck = interval;
    }

    private void measure(int order) {
        int first = state.table.network.firstTask(order);
        for (int task = first; task <= staleUpTo[order]; task++) {
            lengths[task] = state.isPlanned(task) ? state.decisions.duration(task) : Links.SKIPPED;
            lateEnd[task] = 0;
        }
        state.table.network.links().backward(first, staleUpTo[order] + 1, lengths, lateStart, lateEnd);
        int end = 0;
        for (int task = first; task < state.table.network.firstTask(order + 1); task++) {
            if (lengths[task] != Links.SKIPPED) {
                end = Math.max(end, state.anchors.floor[task] - lateStart[task]);
            }
        }
        earliestEnd[order] = Math.min(Time.HORIZON, end);
        staleUpTo[order] = -1;
    }

    /** Takes in a task that has just been placed. */
    boolean exceeded(int task, Goal goal, double limit) {
        int order = state.table.order[task];
        int end = state.trace.end[task] - lateEnd[task];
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
