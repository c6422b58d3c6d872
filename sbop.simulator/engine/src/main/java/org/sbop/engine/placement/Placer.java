package org.sbop.engine.placement;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Network;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.engine.booking.Board;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.booking.TimelineBoard;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.constraint.Constraints;
import org.sbop.engine.crew.LiveRanking;
import org.sbop.engine.tasks.Decisions;

/** Placement: takes the tasks in list order and books each at its earliest feasible time. It keeps the unchanged prefix. */
public final class Placer {
    /** How many of the next tasks a dynamic selector is told about. */
    private static final int LOOKAHEAD = 16;

    private final RunState state;
    private final Constraints constraints;
    private final Trace trace;
    private final Decisions decisions;
    private final PlacementList list;
    private final Cutoff cutoff;
    private final TimelineBoard timeline;
    private final @Nullable GridBoard grid;
    private final int[] placed;
    private final int[] position;

    private Board board;
    private int count;
    private boolean onGrid;

    public Placer(RunState state, Constraints constraints, int tick) {
        this.constraints = constraints;
        this.state = state;
        trace = state.trace;
        decisions = state.decisions;
        list = new PlacementList(state, constraints);
        cutoff = new Cutoff(state);
        timeline = new TimelineBoard(state.hall, trace, state.hall.roster);
        grid = tick > 0 ? new GridBoard(state.hall, trace, tick) : null;
        board = timeline;
        placed = new int[state.table.size];
        position = new int[state.table.size];
    }

    /**
     * Places a plan into the trace.
     *
     * @param resume whether the trace still holds this placer's last run, with the decisions' changes since then
     * @param deadlines if given, tasks that lead to a pin go first
     */
    public void run(Plan plan, boolean resume, int @Nullable [] deadlines, @Nullable Goal goal, double limit) {
        trace.complete = false;
        trace.stuck = -1;
        boolean fresh = !resume || state.anchors.touchedBy(decisions.changed);
        if (chooseBoard(fresh) || fresh) {
            if (!restart()) {
                return;
            }
        }
        cutoff.noteChanges(decisions.reshaped);
        int blocked = list.draw(plan.sequence(), deadlines);
        takeBack(unchangedPrefix());
        trace.reused = count;
        if (goal != null) {
            cutoff.begin(placed, count);
        }
        boolean plain = !constraints.anyShared() && timeline.finder.live == null;
        boolean all = plain ? placePlain(goal, limit) : placeSharing(goal, limit);
        trace.stuck = all ? blocked : trace.stuck;
        trace.complete = all && blocked < 0;
    }

    /** Takes the grid where the plan allows it, and says whether the board has changed. */
    private boolean chooseBoard(boolean fresh) {
        if (grid == null) {
            return false;
        }
        boolean before = onGrid;
        if (fresh || (!onGrid && !decisions.changed.isEmpty())) {
            onGrid = !decisions.hasStints();
            for (int task = 0; onGrid && task < placed.length; task++) {
                onGrid = grid.holds(decisions.notBefore[task]);
            }
        }
        for (int i = 0; onGrid && i < decisions.changed.size(); i++) {
            onGrid = !decisions.hasStints() && grid.holds(decisions.notBefore[decisions.changed.get(i)]);
        }
        board = onGrid ? grid : timeline;
        return onGrid != before;
    }

    private boolean restart() {
        trace.ledger.size = 0;
        board.clear();
        cutoff.forget();
        count = 0;
        for (int task = 0; task < placed.length; task++) {
            trace.reopen(task);
        }
        boolean booked = state.anchors.book(timeline, trace);
        constraints.reset();
        return booked;
    }

    private int unchangedPrefix() {
        int differs = Arrays.mismatch(list.tasks, 0, list.size, placed, 0, count);
        int keep = differs < 0 ? count : differs;
        for (int i = 0; i < decisions.changed.size(); i++) {
            int task = decisions.changed.get(i);
            if (position[task] < keep && placed[position[task]] == task) {
                keep = position[task];
            }
        }
        return timeline.finder.live == null ? keep : Math.max(0, keep - LOOKAHEAD);
    }

    private void takeBack(int keep) {
        board.takeBack(placed, keep, count);
        for (int at = keep; at < count; at++) {
            trace.end[placed[at]] = Trace.OPEN;
        }
        constraints.rewind(keep);
        for (int i = 0; i < decisions.switched.size(); i++) {
            if (!state.anchors.anchored[decisions.switched.get(i)]) {
                trace.reopen(decisions.switched.get(i));
            }
        }
        count = keep;
    }

    private boolean placePlain(@Nullable Goal goal, double limit) {
        while (count < list.size) {
            int task = list.tasks[count];
            if (!place(task, constraints.readyAt(task)) || (goal != null && cutoff.exceeded(task, goal, limit))) {
                return false;
            }
        }
        return true;
    }

    private boolean placeSharing(@Nullable Goal goal, double limit) {
        while (count < list.size) {
            int step = count;
            int task = list.tasks[step];
            announceNextTasks();
            if (!place(task, Math.max(constraints.readyAt(task), constraints.availableAt(task)))) {
                return false;
            }
            constraints.take(task, step);
            constraints.giveBack(task, trace.end[task], step);
            if (goal != null && cutoff.exceeded(task, goal, limit)) {
                return false;
            }
        }
        return true;
    }

    private void announceNextTasks() {
        LiveRanking live = timeline.finder.live;
        if (live != null) {
            live.forgetExpected();
            for (int at = count + 1; at <= count + LOOKAHEAD && at < list.size; at++) {
                live.expect(decisions.slot[list.tasks[at]]);
            }
        }
    }

    private boolean place(int task, int earliest) {
        if (earliest >= Time.HORIZON || trace.end[task] != Trace.OPEN) {
            checkSequence(task);
        }
        if (earliest >= Time.HORIZON || !board.place(task, earliest)) {
            trace.stuck = task;
            return false;
        }
        position[task] = count;
        placed[count++] = task;
        return true;
    }

    private void checkSequence(int task) {
        Network network = state.table.network;
        if (trace.end[task] != Trace.OPEN) {
            throw new IllegalArgumentException("The plan's sequence has " + network.task(task) + " twice.");
        }
        for (int earlier : network.predecessors(task)) {
            if (trace.end[earlier] == Trace.OPEN) {
                throw new IllegalArgumentException("The plan's sequence has " + network.task(task)
                        + " before its predecessor " + network.task(earlier) + ".");
            }
        }
    }

    public void completeLedger() {
        board.completeLedger(placed, count);
    }
}
