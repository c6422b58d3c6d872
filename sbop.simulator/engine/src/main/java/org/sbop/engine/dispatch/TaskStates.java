package org.sbop.engine.dispatch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Stint;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.constraint.RunState;
import org.sbop.engine.support.EventHeap;
import org.sbop.engine.support.IntList;
import org.sbop.engine.tasks.Adjacency;
import org.sbop.engine.tasks.Decisions;

/** How far each task has come in a dispatched run: waiting for predecessors, ready, parked, running or done. It can be wound back. */
final class TaskStates {
    /** Keeps a task that is not planned from ever having no pending predecessor. */
    private static final int NEVER_READY = 1 << 30;

    final Occupancy floor;
    final Queues queues;
    final Ranking ranking;

    /** Tasks whose predecessors are done, by the time at which they may start. */
    final EventHeap gates = new EventHeap();

    /** Planned tasks that are not done. */
    int open;

    private final RunState stage;
    private final Trace trace;
    private final Ledger ledger;
    private final Decisions decisions;
    private final boolean restricted;
    private final int[] pending;
    private final int[] pendingAtFirst;
    private final int[] tasksLeft;
    private int planned;

    /** Ready tasks that lack an article or a bay. */
    private final IntList parked = new IntList();

    private final IntList done = new IntList();

    /** Time and order of each taking of bays; for each leaving, time and the order's complement. */
    private final IntList bayLog = new IntList();

    /** By stint after the anchored ones: the same task's stint before it, and the work left after it. */
    private final IntList stintLog = new IntList();

    private int anchoredStints;

    TaskStates(RunState stage, Ranking ranking) {
        this.stage = stage;
        this.ranking = ranking;
        trace = stage.trace;
        ledger = trace.ledger;
        decisions = stage.decisions;
        floor = new Occupancy(stage);
        queues = new Queues(stage.hall, decisions);
        restricted = stage.deliveries.any || stage.bays.any;
        pending = new int[stage.table.size];
        pendingAtFirst = new int[stage.table.size];
        tasksLeft = new int[stage.table.network.orderCount()];
        Arrays.fill(pendingAtFirst, NEVER_READY);
        countPredecessors(0, pending.length);
    }

    private void countPredecessors(int from, int to) {
        Adjacency before = stage.table.before;
        for (int task = from; task < to; task++) {
            int count = stage.isPlanned(task) ? 0 : NEVER_READY;
            for (int link = before.from[task]; link < before.from[task + 1]; link++) {
                count += stage.isPlanned(before.other[link]) ? 1 : 0;
            }
            planned += (count < NEVER_READY ? 1 : 0) - (pendingAtFirst[task] < NEVER_READY ? 1 : 0);
            pendingAtFirst[task] = count;
            pending[task] = count;
        }
    }

    /** Begins a full run. */
    boolean restart(int @Nullable [] deadlines) {
        floor.board.clear();
        stage.deliveries.clear();
        ranking.restart(deadlines);
        if (floor.finder.live != null) {
            Arrays.fill(floor.finder.live.worked, 0);
        }
        if (stage.table.alternatives.any()) {
            countPredecessors(0, pending.length);
        }
        System.arraycopy(pendingAtFirst, 0, pending, 0, pending.length);
        for (int task = 0; task < pending.length; task++) {
            trace.reopen(task);
        }
        done.clear();
        bayLog.clear();
        stintLog.clear();
        if (!stage.anchors.book(floor.board, trace)) {
            return false;
        }
        anchoredStints = ledger.size;
        restore(stage.table.scenario.now());
        return true;
    }

    /** Returns to the state just before a time, which is the same under the changed decisions. */
    void rewind(int time) {
        Adjacency after = stage.table.after;
        while (!done.isEmpty() && trace.end[done.last()] >= time) {
            int task = done.pop();
            for (int link = after.from[task]; link < after.from[task + 1]; link++) {
                pending[after.other[link]]++;
            }
        }
        while (ledger.size > anchoredStints && ledger.start[ledger.size - 1] >= time) {
            int task = ledger.task[--ledger.size];
            ledger.credit(ledger.size, floor.finder.live, -1);
            stintLog.pop();
            ranking.lastStint[task] = stintLog.pop();
            trace.end[task] = Trace.OPEN;
            if (ranking.lastStint[task] < 0) {
                stage.deliveries.giveBack(task);
            }
        }
        while (!bayLog.isEmpty() && bayLog.get(bayLog.size() - 2) >= time) {
            bayLog.truncate(bayLog.size() - 2);
        }
        for (int i = 0; i < decisions.switched.size(); i++) {
            int order = stage.table.order[decisions.switched.get(i)];
            trace.reopen(decisions.switched.get(i));
            countPredecessors(stage.table.network.firstTask(order), stage.table.network.firstTask(order + 1));
        }
        restore(time);
    }

    /** The ledger is the snapshot: all else that the run needs is rebuilt from it. */
    private void restore(int time) {
        floor.clear(time - 1);
        queues.clear();
        gates.clear();
        parked.clear();
        open = planned - done.size();
        trace.reused = done.size();
        if (stage.bays.any) {
            restoreBays();
        }
        for (int stint = anchoredStints; stint < ledger.size; stint++) {
            if (ledger.end[stint] >= time) {
                floor.begin(stint);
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

    private void restoreBays() {
        stage.openBays(tasksLeft);
        for (int i = 0; i < done.size(); i++) {
            tasksLeft[stage.table.order[done.get(i)]]--;
        }
        for (int i = 1; i < bayLog.size(); i += 2) {
            int order = bayLog.get(i);
            if (order >= 0) {
                stage.bays.take(order);
            } else {
                stage.bays.finish(~order, stage.orderEnd(~order));
            }
        }
    }

    /** When the task may first start. */
    int firstGate(int task) {
        Stint wanted = decisions.duration(task) == 0 ? null : decisions.stint(task, 0);
        return wanted == null ? stage.gate(task) : Math.max(stage.gate(task), wanted.start());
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
        return last < 0 ? stage.hall.work(decisions, task) : stintLog.get(2 * (last - anchoredStints) + 1);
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
            begin(ledger.add(task, floor.now, floor.now, stage.hall.demands.of(decisions.slot[task], 0)), 0);
        } else {
            ReadyQueue queue = queues.of(task);
            queue.add(task, ranking);
            queues.wake(queue);
        }
    }

    boolean isBlocked(int task) {
        return restricted
                && ranking.lastStint[task] < 0
                && (stage.deliveries.nextArrival(task) > floor.now
                        || (stage.bays.any && !stage.bays.canHave(stage.table.order[task], floor.now)));
    }

    void park(int task) {
        parked.add(task);
    }

    /** Parks whatever in the queues lacks an article or a bay by now. */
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
            gates.add(floor.now, parked.pop());
        }
    }

    /** Starts a stint that has just been written to the ledger. */
    void begin(int stint, int workLeft) {
        int task = ledger.task[stint];
        if (ranking.lastStint[task] < 0) {
            trace.start[task] = floor.now;
            if (restricted) {
                takeArticlesAndBays(task);
            }
        }
        stintLog.add(ranking.lastStint[task]);
        stintLog.add(workLeft);
        ranking.lastStint[task] = stint;
        if (workLeft == 0) {
            trace.end[task] = ledger.end[stint];
        }
        floor.begin(stint);
    }

    private void takeArticlesAndBays(int task) {
        stage.deliveries.take(task);
        int order = stage.table.order[task];
        if (stage.bays.any && !stage.bays.has(order)) {
            stage.bays.take(order);
            bayLog.add(floor.now);
            bayLog.add(order);
        }
    }

    /** Ends a stint whose time is up. */
    void end(int stint) {
        floor.release(stint, queues);
        int task = ledger.task[stint];
        if (trace.end[task] == Trace.OPEN) {
            gates.add(gate(task), task);
            return;
        }
        done.add(task);
        open--;
        int order = stage.table.order[task];
        if (stage.bays.any && --tasksLeft[order] == 0) {
            stage.bays.finish(order, stage.orderEnd(order));
            bayLog.add(floor.now);
            bayLog.add(~order);
            unpark();
        }
        Adjacency after = stage.table.after;
        for (int link = after.from[task], last = after.from[task + 1]; link < last; link++) {
            int next = after.other[link];
            if (--pending[next] == 0) {
                int gate = firstGate(next);
                // Tasks that take no time start as they are admitted, so they keep to the heap's order.
                if (gate > floor.now || decisions.duration(next) == 0) {
                    gates.add(gate, next);
                } else {
                    admit(next, gate);
                }
            }
        }
    }
}
