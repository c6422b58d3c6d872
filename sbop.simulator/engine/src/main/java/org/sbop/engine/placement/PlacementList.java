package org.sbop.engine.placement;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.engine.constraint.RunState;
import org.sbop.engine.support.IntList;
import org.sbop.engine.support.TimeSort;

/** Turns a plan's sequence into the list that is placed: without the tasks that do not run or are anchored. */
final class PlacementList {
    final int[] tasks;
    int size;

    private final RunState stage;
    private final int[] tasksLeft;

    PlacementList(RunState stage) {
        this.stage = stage;
        tasks = new int[stage.table.size];
        tasksLeft = new int[stage.table.network.orderCount()];
    }

    /**
     * Draws up the list.
     *
     * @param deadlines if given, tasks that lead to a pin go first
     * @return a task whose order never gets what it holds, or -1
     */
    int draw(int[] sequence, int @Nullable [] deadlines) {
        if (!stage.table.alternatives.any() && !stage.anchors.any()) {
            System.arraycopy(sequence, 0, tasks, 0, tasks.length);
            size = tasks.length;
        } else {
            size = 0;
            for (int task : sequence) {
                tasks[size] = task;
                size += stage.isPlanned(task) ? 1 : 0;
            }
        }
        if (deadlines != null) {
            new TimeSort().sort(tasks, size, deadlines);
        }
        return stage.bays.any ? deferUntilBaysAreOpen() : -1;
    }

    /** An order's end is known only when its last task is placed, so until then no other can be given its bay. */
    private int deferUntilBaysAreOpen() {
        stage.openBays(tasksLeft);
        int[] wanted = Arrays.copyOf(tasks, size);
        Map<Integer, IntList> deferred = new LinkedHashMap<>();
        size = 0;
        for (int task : wanted) {
            int order = stage.table.order[task];
            if (!stage.bays.canHave(order, Time.NONE)) {
                deferred.computeIfAbsent(order, key -> new IntList()).add(task);
            } else if (append(task)) {
                admit(deferred);
            }
        }
        return deferred.values().stream()
                .mapToInt(list -> list.get(0))
                .findFirst()
                .orElse(-1);
    }

    private void admit(Map<Integer, IntList> deferred) {
        while (true) {
            Optional<Integer> next = deferred.keySet().stream()
                    .filter(order -> stage.bays.canHave(order, Time.NONE))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            Arrays.stream(Objects.requireNonNull(deferred.remove(next.get())).toArray())
                    .forEach(this::append);
        }
    }

    /** Appends a task, and says whether it was its order's last. */
    private boolean append(int task) {
        int order = stage.table.order[task];
        tasks[size++] = task;
        stage.bays.take(order);
        if (--tasksLeft[order] == 0) {
            stage.bays.finish(order, 0);
        }
        return tasksLeft[order] == 0;
    }
}
