package org.sbop.engine.placement;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Links;
import org.sbop.api.model.Time;
import org.sbop.engine.booking.Board;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.booking.TimelineBoard;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.calendar.Epochs;
import org.sbop.engine.calendar.MirroredEpochs;
import org.sbop.engine.support.TimeSort;
import org.sbop.engine.tasks.Adjacency;
import org.sbop.engine.tasks.Alternatives;

/**
 * Places a finished run again with time running backwards. That only yields an order for the tasks, so all constraints
 * but links can be left out of it: the next forward run honours them.
 */
public final class Justifier {
    private final RunState state;
    private final Trace mirror;
    private final @Nullable GridBoard grid;
    private final TimeSort sort = new TimeSort();
    private final int[] order;
    private final int[] keys;
    private final int[] lateStarts;
    private final int[] lateEnds;
    private final int[] orderEnds;
    private @Nullable TimelineBoard timeline;
    private int timelinePivot;

    public Justifier(RunState state, int tick) {
        this.state = state;
        mirror = new Trace(state.decisions);
        grid = tick > 0 ? new GridBoard(state.hall, mirror, tick) : null;
        order = new int[state.table.size];
        keys = new int[state.table.size];
        lateStarts = new int[state.table.size];
        lateEnds = new int[state.table.size];
        orderEnds = new int[state.table.network.orderCount()];
    }

    public void justify(int[] sequence, boolean keepOrderEnds) {
        int end = 0;
        boolean onGrid = grid != null;
        for (int index = 0; index < orderEnds.length; index++) {
            orderEnds[index] = state.orderEnd(index);
            end = Math.max(end, orderEnds[index]);
            onGrid = onGrid && grid != null && grid.holds(orderEnds[index]);
        }
        // A pivot at the end of a week lets many runs share one mirrored roster.
        int pivot = onGrid ? end : (end / Epochs.WEEK + 1) * Epochs.WEEK;
        Board board = onGrid && grid != null ? grid : timelineFor(pivot);
        board.clear();
        int size = order.length;
        for (int position = 0; position < size; position++) {
            order[size - 1 - position] = sequence[position];
            keys[position] = -Math.max(0, state.trace.end[position]);
        }
        Arrays.fill(mirror.end, Trace.SKIPPED);
        Arrays.fill(lateStarts, Time.NONE);
        Arrays.fill(lateEnds, Time.NONE);
        Links links = state.table.network.links();
        sort.sort(order, size, keys);
        for (int position = 0; position < size; position++) {
            int task = order[position];
            sequence[size - 1 - position] = task;
            if (state.decisions.runs[task]) {
                int length = state.decisions.duration(task);
                int earliest = pivot
                        - links.latestEnd(
                                task,
                                length,
                                lateStarts,
                                lateEnds,
                                keepOrderEnds ? orderEnds[state.table.order[task]] : end);
                if (!board.place(task, earliest)) {
                    mirror.start[task] = earliest;
                    mirror.end[task] = Math.min(Time.HORIZON, earliest + length);
                }
                lateStarts[task] = pivot - mirror.end[task];
                lateEnds[task] = pivot - mirror.start[task];
            }
            keys[task] = pivot - mirror.end[task];
        }
        sortSequence(sequence);
    }

    public void sequenceByStart(int[] sequence) {
        System.arraycopy(state.trace.start, 0, keys, 0, keys.length);
        sortSequence(sequence);
    }

    private void sortSequence(int[] sequence) {
        Adjacency before = state.table.before;
        if (state.table.alternatives.any() || state.anchors.any()) {
            keySkippedTasks();
            // Tasks that do not run, or ran out of order, must still follow their predecessors.
            for (int task = 0; task < keys.length; task++) {
                int key = keys[task];
                for (int link = before.from[task]; link < before.from[task + 1]; link++) {
                    key = Math.max(key, keys[before.other[link]]);
                }
                keys[task] = key;
            }
            Arrays.setAll(sequence, task -> task);
        }
        sort.sort(sequence, sequence.length, keys);
    }

    /** A task that does not run goes where it would be needed if it did, so that another alternative disturbs little. */
    private void keySkippedTasks() {
        Adjacency after = state.table.after;
        Alternatives alternatives = state.table.alternatives;
        for (int task = keys.length - 1; task >= 0; task--) {
            if (!state.decisions.runs[task]) {
                int key = Time.HORIZON;
                for (int maker : alternatives.makers[alternatives.choiceOf[task]]) {
                    key = state.decisions.runs[maker] ? keys[maker] : key;
                }
                for (int link = after.from[task]; link < after.from[task + 1]; link++) {
                    key = Math.min(key, keys[after.other[link]]);
                }
                keys[task] = key;
            }
        }
    }

    private TimelineBoard timelineFor(int pivot) {
        if (timeline == null || timelinePivot != pivot) {
            timeline = new TimelineBoard(state.hall, mirror, new MirroredEpochs(state.hall.roster, pivot));
            timelinePivot = pivot;
        }
        return timeline;
    }
}
