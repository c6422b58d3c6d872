package org.sbop.engine.dispatch;

import java.util.Arrays;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.tasks.Decisions;

/** Works out the first moment that a plan's changes can affect in a dispatched run. */
final class RestartPoint {
    private final RunState state;
    private final TaskStates taskStates;
    private final Ranking ranking;
    private final int[] sequence;
    private int moment;

    RestartPoint(RunState state, TaskStates taskStates) {
        this.state = state;
        this.taskStates = taskStates;
        ranking = taskStates.ranking;
        sequence = new int[state.table.size];
        Arrays.fill(sequence, -1);
    }

    /** Takes over the plan's sequence for a full run. */
    void adopt(Plan plan) {
        if (!Arrays.equals(plan.sequence(), sequence)) {
            System.arraycopy(plan.sequence(), 0, sequence, 0, sequence.length);
            for (int position = 0; position < sequence.length; position++) {
                ranking.rank[sequence[position]] = position;
            }
        }
    }

    /**
     * Takes over the plan's sequence, and gives that moment; {@link Time#NONE} if nothing has changed.
     *
     * @param looksAhead whether decisions also depend on tasks that are not ready yet
     */
    int find(Plan plan, boolean looksAhead) {
        Decisions decisions = state.decisions;
        moment = Time.NONE;
        for (int i = 0; i < decisions.switched.size(); i++) {
            affectOrder(decisions.switched.get(i));
        }
        for (int i = 0; i < decisions.changed.size(); i++) {
            affect(decisions.changed.get(i), looksAhead);
        }
        int[] wanted = plan.sequence();
        for (int position = Arrays.mismatch(wanted, sequence);
                position >= 0 && position < sequence.length;
                position++) {
            if (wanted[position] != sequence[position]) {
                sequence[position] = wanted[position];
                ranking.rank[wanted[position]] = position;
                affect(wanted[position], looksAhead);
            }
        }
        Arrays.stream(decisions.reshaped.toArray())
                .map(task -> state.table.order[task])
                .distinct()
                .forEach(this::compareKeys);
        return moment;
    }

    /** A mode changes the order's critical path, and with it perhaps the keys of its other tasks. */
    private void compareKeys(int order) {
        ranking.forgetPaths(order);
        for (int task = state.table.network.firstTask(order); task < state.table.network.firstTask(order + 1); task++) {
            if (state.isPlanned(task) && ranking.readyAt[task] < moment && ranking.rate(task, ranking.readyAt[task])) {
                moment = ranking.readyAt[task];
            }
        }
    }

    private void affect(int task, boolean looksAhead) {
        if (looksAhead) {
            affectOrder(task);
        } else if (state.isPlanned(task)) {
            moment = Math.min(moment, Math.min(ranking.readyAt[task], taskStates.firstGate(task)));
        }
    }

    private void affectOrder(int task) {
        moment = Math.min(moment, state.table.network.task(task).order().dates().release());
    }
}
