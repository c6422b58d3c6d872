package org.sbop.engine.placement;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.constraint.Constraints;
import org.sbop.engine.support.TimeSort;

/** Turns a plan's sequence into the list that is placed: without the tasks that do not run or are anchored. */
final class PlacementList {
    final int[] tasks;
    int size;
    private final RunState state;
    private final @Nullable Constraints blocking;

    PlacementList(RunState state, Constraints constraints) {
        this.state = state;
        tasks = new int[state.table.size];
        blocking = constraints.blockingOnes().orElse(null);
    }

    /**
     * Draws up the list.
     *
     * @param deadlines if given, tasks that lead to a pin go first
     * @return a task that stays blocked for good, or -1
     */
    int draw(int[] sequence, int @Nullable [] deadlines) {
        if (!state.table.alternatives.any() && !state.anchors.any()) {
            System.arraycopy(sequence, 0, tasks, 0, tasks.length);
            size = tasks.length;
        } else {
            size = 0;
            for (int task : sequence) {
                tasks[size] = task;
                size += state.isPlanned(task) ? 1 : 0;
            }
        }
        if (deadlines != null) {
            new TimeSort().sort(tasks, size, deadlines);
        }
        return blocking == null ? -1 : deferBlocked(blocking);
    }

    /** What a task gives back has no time until it is placed, so a task that needs it follows, with the rest of its order. */
    private int deferBlocked(Constraints trial) {
        trial.reset();
        int[] wanted = Arrays.copyOf(tasks, size);
        Map<Integer, Deque<Integer>> deferred = new LinkedHashMap<>();
        size = 0;
        for (int task : wanted) {
            int order = state.table.order[task];
            if (trial.availableAt(task) == Time.NONE || (!deferred.isEmpty() && deferred.containsKey(order))) {
                deferred.computeIfAbsent(order, key -> new ArrayDeque<>()).add(task);
            } else if (append(task, trial)) {
                admit(deferred.values(), trial);
            }
        }
        return deferred.values().stream().mapToInt(Deque::element).findFirst().orElse(-1);
    }

    private void admit(Collection<Deque<Integer>> deferred, Constraints trial) {
        for (Iterator<Deque<Integer>> orders = deferred.iterator(); orders.hasNext(); ) {
            Deque<Integer> waiting = orders.next();
            boolean freed = false;
            while (!waiting.isEmpty() && trial.availableAt(waiting.element()) != Time.NONE) {
                freed |= append(waiting.remove(), trial);
            }
            if (waiting.isEmpty()) {
                orders.remove();
            }
            orders = freed ? deferred.iterator() : orders;
        }
    }

    /** Says whether the task frees anything. */
    private boolean append(int task, Constraints trial) {
        trial.take(task, size);
        tasks[size] = task;
        return trial.giveBack(task, 0, size++);
    }
}
