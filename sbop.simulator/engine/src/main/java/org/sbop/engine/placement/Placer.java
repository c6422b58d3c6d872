package org.sbop.engine.placement;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Network;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.engine.booking.Board;
import org.sbop.engine.booking.TimelineBoard;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.constraint.Bays;
import org.sbop.engine.constraint.RunState;
import org.sbop.engine.crew.LiveRanking;
import org.sbop.engine.tasks.Decisions;

/** Placement: takes the tasks in list order and books each at its earliest feasible time. It keeps the unchanged prefix. */
public final class Placer {
    /** How many of the next tasks a dynamic selector is told about. */
    private static final int LOOKAHEAD = 16;

    private final RunState stage;
    private final Trace trace;
    private final Decisions decisions;
    private final PlacementList agenda;
    private final Cutoff cutoff;
    private final TimelineBoard timeline;
    private final @Nullable GridBoard grid;
    private final int[] placed;
    private final int[] position;
    private final int[] tasksLeft;
    private Board board;
    private int count;
    private boolean onGrid;

    public Placer(RunState stage, int tick) {
        this.stage = stage;
        trace = stage.trace;
        decisions = stage.decisions;
        agenda = new PlacementList(stage);
        cutoff = new Cutoff(stage);
        timeline = new TimelineBoard(stage.hall, trace, stage.hall.roster);
        grid = tick > 0 ? new GridBoard(stage.hall, trace, tick) : null;
        board = timeline;
        placed = new int[stage.table.size];
        position = new int[stage.table.size];
        tasksLeft = new int[stage.table.network.orderCount()];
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
        boolean fresh = !resume
                || stage.anchors.touchedBy(decisions.changed)
                || (stage.bays.any && !decisions.switched.isEmpty());
        if (chooseBoard(fresh) || fresh) {
            if (!restart()) {
                return;
            }
        }
        cutoff.noteChanges(decisions.reshaped);
        int homeless = agenda.draw(plan.sequence(), deadlines);
        takeBack(unchangedPrefix());
        trace.reused = count;
        if (goal != null) {
            cutoff.begin(placed, count);
        }
        boolean plain = !stage.deliveries.any && !stage.bays.any && timeline.finder.live == null;
        boolean all = plain ? placePlain(goal, limit) : placeWithSupplies(goal, limit);
        trace.stuck = all ? homeless : trace.stuck;
        trace.complete = all && homeless < 0;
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
        stage.deliveries.clear();
        count = 0;
        for (int task = 0; task < placed.length; task++) {
            trace.reopen(task);
        }
        return stage.anchors.book(timeline, trace);
    }

    private int unchangedPrefix() {
        int differs = Arrays.mismatch(agenda.tasks, 0, agenda.size, placed, 0, count);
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
        for (int at = keep; stage.deliveries.any && at < count; at++) {
            stage.deliveries.giveBack(placed[at]);
        }
        for (int i = 0; i < decisions.switched.size(); i++) {
            if (!stage.anchors.anchored[decisions.switched.get(i)]) {
                trace.reopen(decisions.switched.get(i));
            }
        }
        count = keep;
    }

    private boolean placePlain(@Nullable Goal goal, double limit) {
        while (count < agenda.size) {
            int task = agenda.tasks[count];
            if (!place(task, stage.gate(task)) || (goal != null && cutoff.exceeded(task, goal, limit))) {
                return false;
            }
        }
        return true;
    }

    private boolean placeWithSupplies(@Nullable Goal goal, double limit) {
        Bays bays = stage.bays;
        if (bays.any) {
            stage.openBays(tasksLeft);
            for (int at = 0; at < count; at++) {
                bays.take(stage.table.order[placed[at]]);
                leaveBay(placed[at]);
            }
        }
        while (count < agenda.size) {
            int task = agenda.tasks[count];
            int earliest = Math.max(stage.gate(task), stage.deliveries.nextArrival(task));
            if (bays.any) {
                bays.take(stage.table.order[task]);
                earliest = Math.max(earliest, bays.availableFrom(stage.table.order[task]));
            }
            announceNextTasks();
            if (!place(task, earliest)) {
                return false;
            }
            stage.deliveries.take(task);
            leaveBay(task);
            if (goal != null && cutoff.exceeded(task, goal, limit)) {
                return false;
            }
        }
        return true;
    }

    private void leaveBay(int task) {
        int order = stage.table.order[task];
        if (stage.bays.any && --tasksLeft[order] == 0) {
            stage.bays.finish(order, stage.orderEnd(order));
        }
    }

    private void announceNextTasks() {
        LiveRanking live = timeline.finder.live;
        if (live != null) {
            live.forgetExpected();
            for (int at = count + 1; at <= count + LOOKAHEAD && at < agenda.size; at++) {
                live.expect(decisions.slot[agenda.tasks[at]]);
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
        Network network = stage.table.network;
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
