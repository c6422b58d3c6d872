package org.sbop.engine.booking;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Stint;
import org.sbop.engine.calendar.Epochs;
import org.sbop.engine.calendar.MirroredEpochs;
import org.sbop.engine.calendar.Timeline;
import org.sbop.engine.crew.Attempt;
import org.sbop.engine.crew.CrewFinder;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.support.Bits;
import org.sbop.engine.tasks.Adjacency;

/** The board for any hall. */
public final class TimelineBoard implements Board {
    public final Timeline timeline;
    public final CrewFinder finder;

    private final Hall hall;
    private final Trace trace;
    private final Adjacency before;
    private final boolean mirrored;

    /** By task: a node that begins no later than its end, from which its successors look for theirs. */
    private final int[] endNode;

    private final int[] timelineMark;
    private final int[] ledgerMark;

    public TimelineBoard(Hall hall, Trace trace, Epochs epochs) {
        this.hall = hall;
        this.trace = trace;
        mirrored = epochs instanceof MirroredEpochs;
        before = mirrored ? hall.table.after : hall.table.before;
        timeline = new Timeline(epochs, hall.layout.blankRow);
        finder = new CrewFinder(hall, timeline, false);
        endNode = new int[hall.table.size];
        timelineMark = new int[hall.table.size];
        ledgerMark = new int[hall.table.size];
    }

    @Override
    public boolean place(int task, int earliest) {
        int node = 0;
        for (int link = before.from[task]; link < before.from[task + 1]; link++) {
            int known = trace.end[before.other[link]] > 0 ? endNode[before.other[link]] : 0;
            node = timeline.time[known] > timeline.time[node] ? known : node;
        }
        int work = hall.work(trace.decisions, task);
        finder.prepare(task, trace.decisions.slot[task], work, trace.decisions.variant[task]);
        return book(task, earliest, node, null);
    }

    /**
     * Books the work that the finder has been prepared for, stint by stint.
     *
     * @param from a node that begins no later than {@code earliest}
     * @param first the crew that is wanted first, in place of the plan's
     */
    boolean book(int task, int earliest, int from, @Nullable Stint first) {
        Ledger ledger = trace.ledger;
        Attempt attempt = finder.attempt;
        Demand demand = hall.demand(trace.decisions, task);
        timelineMark[task] = timeline.mark();
        ledgerMark[task] = ledger.size;
        int time = earliest;
        int node = from;
        for (int number = 0; attempt.work > 0; number++) {
            Stint stint = number == 0 && first != null ? first : mirrored ? null : trace.decisions.stint(task, number);
            time = stint == null ? time : Math.max(time, stint.start());
            Demand wanted = stint == null ? null : hall.demands.wanting(demand, stint.crew());
            if (time >= Time.HORIZON || !finder.findEarliest(demand, wanted, timeline.locate(time, node), time)) {
                takeBack(task);
                return false;
            }
            ledger.credit(ledger.add(task, finder, timeline), finder.live, 1);
            node = hold(ledger.size - 1, attempt.node, attempt.time, attempt.end);
            time = attempt.end;
            attempt.work = attempt.workLeft;
        }
        trace.start[task] = ledger.size > ledgerMark[task] ? ledger.start[ledgerMark[task]] : time;
        trace.end[task] = time;
        endNode[task] = node;
        return true;
    }

    /** Keeps a stint's crew from an earlier time on, if nothing else has it meanwhile. */
    void holdIdle(int stint, int from) {
        Ledger ledger = trace.ledger;
        int first = timeline.locate(from, 0);
        for (int node = first; timeline.time[node] < ledger.start[stint]; node = timeline.next(node)) {
            for (int member = ledger.crewFrom[stint]; member < ledger.crewFrom[stint + 1]; member++) {
                if (Bits.has(timeline.rows, node * timeline.stride, ledger.unit[member])) {
                    return;
                }
            }
        }
        hold(stint, first, from, ledger.start[stint]);
    }

    /** Books a stint's units for a span that begins in {@code node}, and gives the node that begins at its end. */
    private int hold(int stint, int node, int from, int to) {
        Ledger ledger = trace.ledger;
        for (int member = ledger.crewFrom[stint]; member < ledger.crewFrom[stint + 1]; member++) {
            timeline.stage(ledger.unit[member] >> 6, 1L << ledger.unit[member]);
        }
        Demand demand = ledger.demand[stint];
        for (int pool = 0; pool < demand.poolWords.length; pool++) {
            timeline.stage(demand.poolWords[pool], demand.poolLoads[pool]);
        }
        return timeline.book(node, from, to);
    }

    @Override
    public void takeBack(int[] placed, int keep, int count) {
        if (keep < count) {
            takeBack(placed[keep]);
        }
    }

    private void takeBack(int task) {
        if (timeline.mark() > timelineMark[task]) {
            timeline.rollBack(timelineMark[task]);
        }
        for (int stint = ledgerMark[task]; finder.live != null && stint < trace.ledger.size; stint++) {
            trace.ledger.credit(stint, finder.live, -1);
        }
        trace.ledger.size = ledgerMark[task];
    }

    @Override
    public void clear() {
        timeline.rollBack(0);
        trace.ledger.size = 0;
        if (finder.live != null) {
            Arrays.fill(finder.live.worked, 0);
        }
        Arrays.fill(endNode, 0);
    }

    @Override
    public void completeLedger(int[] placed, int count) {
        // It is written as the tasks are placed.
    }
}
