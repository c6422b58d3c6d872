package org.sbop.engine.dispatch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Stint;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.constraint.Constraints;
import org.sbop.engine.support.EventHeap;
import org.sbop.engine.support.IntList;
import org.sbop.engine.tasks.Adjacency;
import org.sbop.engine.tasks.Decisions;

/** How far each task has come in a dispatched run: waiting for predecessors, ready, parked, running or done. It can be wound back. */
final class TaskStates {
    /** Keeps a task that is not planned from ever having no pending predecessor. */
    private static final int NEVER_READY = 1 << 30;

    final Occupancy occupancy;
    final Queues queues;
    final Ranking ranking;

    /** Tasks whose predecessors are done, by the time at which they may start. */
    final EventHeap gates = new EventHeap();

    /** Planned tasks that are not done. */
    int open;

    private final RunState state;
    private final Trace trace;
    private final Ledger ledger;
    private final Decisions decisions;
    final Constraints constraints;
    private final boolean restricted;
    private final int[] pending;
    private final int[] pendingAtFirst;

    private int planned;

    /** Ready tasks that wait for something that tasks share. */
    private final IntList parked = new IntList();

    private final IntList done = new IntList();

    /** By stint after the anchored ones: the same task's stint before it, and the work left after it. */
    private final IntList stintLog = new IntList();

    private int anchoredStints;

    TaskStates(RunState state, Constraints constraints, Ranking ranking) {
        this.constraints = constraints;
        this.state = state;
        this.ranking = ranking;
        trace = state.trace;
        ledger = trace.ledger;
        decisions = state.decisions;
        occupancy = new Occupancy(state);
        queues = new Queues(state.hall, decisions);
        restricted = constraints.anyShared();
        pending = new int[state.table.size];
        pendingAtFirst = new int[state.table.size];
        Arrays.fill(pendingAtFirst, NEVER_READY);
        countPredecessors(0, pending.length);
    }

    private void countPredecessors(int from, int to) {
        Adjacency before = state.table.before;
        for (int task = from; task < to; task++) {
            int count = state.isPlanned(task) ? 0 : NEVER_READY;
            for (int link = before.from[task]; link < before.from[task + 1]; link++) {
                count += state.isPlanned(before.other[link]) ? 1 : 0;
            }
            planned += (count < NEVER_READY ? 1 : 0) - (pendingAtFirst[task] < NEVER_READY ? 1 : 0);
            pendingAtFirst[task] = count;
            pending[task] = count;
        }
    }

    /** Begins a full run. */
    boolean restart(int @Nullable [] deadlines) {
        occupancy.board.clear();
        ranking.restart(deadlines);
        if (occupancy.finder.live != null) {
            Arrays.fill(occupancy.finder.live.worked, 0);
        }
        if (state.table.alternatives.any()) {
            countPredecessors(0, pending.length);
        }
        System.arraycopy(pendingAtFirst, 0, pending, 0, pending.length);
        for (int task = 0; task < pending.length; task++) {
            trace.reopen(task);
        }
        done.clear();
        stintLog.clear();
        if (!state.anchors.book(occupancy.board, trace)) {
            return false;
        }
        anchoredStints = ledger.size;
        constraints.reset();
        restore(state.table.scenario.now());
        return true;
    }

    /** Returns to the state just before a time, which is the same under the changed decisions. */
    void rewind(int time) {
        Adjacency after = state.table.after;
        while (!done.isEmpty() && trace.end[done.last()] >= time) {
            int task = done.pop();
            for (int link = after.from[task]; link < after.from[task + 1]; link++) {
                pending[after.other[link]]++;
            }
        }
        while (ledger.size > anchoredStints && ledger.start[ledger.size - 1] >= time) {
            int task = ledger.task[--ledger.size];
            ledger.credit(ledger.size, occupancy.finder.live, -1);
            stintLog.pop();
            ranking.lastStint[task] = stintLog.pop();
            trace.end[task] = Trace.OPEN;
        }
        constraints.rewind(time);
        for (int i = 0; i < decisions.switched.size(); i++) {
            int order = state.table.order[decisions.switched.get(i)];
            trace.reopen(decisions.switched.get(i));
            countPredecessors(state.table.network.firstTask(order), state.table.network.firstTask(order + 1));
        }
        restore(time);
    }

    /** The ledger is the snapshot: all else that the run needs is rebuilt from it. */
    private void restore(int time) {
        occupancy.clear(time - 1);
        queues.clear();
        gates.clear();
        parked.clear();
        open = planned - done.size();
        trace.reused = done.size();
        for (int stint = anchoredStints; stint < ledger.size; stint++) {
            if (ledger.end[stint] >= time) {
                occupancy.begin(stint);
            }
        }
        for (int task = 0; task < pending.length; task++) {
            if (trace.end[task] == Trace.OPEN
                    && pending[task] == 0
                    && (ranking.lastStint[task] < 0 || ledger.end[ranking.lastStint[task]] < time)) {
                int gate = gate(task);
                if (gate >= time) {
                    gates.add(gate, task);
                } else {
                    admit(task);
                }
            }
        }
    }

    /** When the task may first start. */
    int firstGate(int task) {
        Stint wanted = decisions.duration(task) == 0 ? null : decisions.stint(task, 0);
        return wanted == null ? constraints.readyAt(task) : Math.max(constraints.readyAt(task), wanted.start());
    }

    private int gate(int task) {
        if (ranking.lastStint[task] < 0) {
            return firstGate(task);
        }
        Stint wanted = wantedStint(task);
        return Math.max(ledger.end[ranking.lastStint[task]], wanted == null ? 0 : wanted.start());
    }

    @Nullable
    Stint wantedStint(int task) {
        if (!decisions.hasStints()) {
            return null;
        }
        int number = 0;
        for (int stint = ranking.lastStint[task]; stint >= 0; stint = stintLog.get(2 * (stint - anchoredStints))) {
            number++;
        }
        return decisions.stint(task, number);
    }

    int workLeft(int task) {
        int last = ranking.lastStint[task];
        return last < 0 ? state.hall.work(decisions, task) : stintLog.get(2 * (last - anchoredStints) + 1);
    }

    /** Takes in a task whose time has come. */
    void admit(int task) {
        admit(task, firstGate(task));
    }

    private void admit(int task, int readyAt) {
        ranking.rate(task, readyAt);
        if (isBlocked(task)) {
            parked.add(task);
        } else if (decisions.duration(task) == 0) {
            begin(ledger.add(task, occupancy.now, occupancy.now, state.hall.demands.of(decisions.slot[task], 0)), 0);
        } else {
            ReadyQueue queue = queues.of(task);
            queue.add(task, ranking);
            queues.wake(queue);
        }
    }

    boolean isBlocked(int task) {
        return restricted && ranking.lastStint[task] < 0 && constraints.availableAt(task) > occupancy.now;
    }

    void park(int task) {
        parked.add(task);
    }

    /** Parks whatever in the queues is blocked by now. */
    void parkAllBlocked() {
        for (int index = 0; restricted && index < queues.all.size(); index++) {
            ReadyQueue queue = queues.all.get(index);
            int before = queue.size;
            for (int i = before - 1; i >= 0; i--) {
                if (isBlocked(queue.tasks[i])) {
                    parked.add(queue.tasks[i]);
                    queue.tasks[i] = queue.tasks[--queue.size];
                }
            }
            if (queue.size < before) {
                queue.reorder(ranking);
            }
        }
    }

    void unpark() {
        while (!parked.isEmpty()) {
            gates.add(occupancy.now, parked.pop());
        }
    }

    /** Starts a stint that has just been written to the ledger. */
    void begin(int stint, int workLeft) {
        int task = ledger.task[stint];
        if (ranking.lastStint[task] < 0) {
            trace.start[task] = occupancy.now;
            if (restricted) {
                constraints.take(task, occupancy.now);
            }
        }
        stintLog.add(ranking.lastStint[task]);
        stintLog.add(workLeft);
        ranking.lastStint[task] = stint;
        if (workLeft == 0) {
            trace.end[task] = ledger.end[stint];
        }
        occupancy.begin(stint);
    }

    /** Ends a stint whose time is up. */
    void end(int stint) {
        occupancy.release(stint, queues);
        int task = ledger.task[stint];
        if (trace.end[task] == Trace.OPEN) {
            gates.add(gate(task), task);
            return;
        }
        done.add(task);
        open--;
        if (restricted && constraints.giveBack(task, occupancy.now, occupancy.now)) {
            unpark();
        }
        Adjacency after = state.table.after;
        for (int link = after.from[task], last = after.from[task + 1]; link < last; link++) {
            int next = after.other[link];
            if (--pending[next] == 0) {
                int gate = firstGate(next);
                // Tasks that take no time start as they are admitted, so they keep to the heap's order.
                if (gate > occupancy.now || decisions.duration(next) == 0) {
                    gates.add(gate, next);
                } else {
                    admit(next, gate);
                }
            }
        }
    }
}
