package org.sbop.engine.crew;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.engine.calendar.Epochs;
import org.sbop.engine.calendar.MirroredEpochs;
import org.sbop.engine.calendar.Timeline;

/** Staffs tasks on a timeline, at a given time or at the earliest one. Dispatching and placement both use it. */
public final class CrewFinder {
    public final Attempt attempt = new Attempt();
    public final CrewMatcher crew;
    public final @Nullable LiveRanking live;

    /** Units that are held although the timeline does not show it: the dispatcher's running crews. */
    public final long[] taken;

    /** Units that are free but kept for later. */
    public final long[] reserved;

    private final Hall hall;
    private final Timeline timeline;
    private final Epochs epochs;
    private final CrewSearch search;
    private final Qualifier qualifier;
    private final boolean mirrored;
    private final long[] free;
    private Demand filled;

    public CrewFinder(Hall hall, Timeline timeline, boolean dispatching) {
        this.hall = hall;
        this.timeline = timeline;
        epochs = timeline.epochs;
        mirrored = epochs instanceof MirroredEpochs;
        live = hall.selection.dynamic && !mirrored ? new LiveRanking(hall, timeline) : null;
        search = new CrewSearch(hall.layout, timeline, live, dispatching);
        crew = search.crew;
        taken = new long[hall.layout.unitWords];
        reserved = new long[hall.layout.unitWords];
        free = new long[hall.layout.unitWords];
        qualifier = new Qualifier(hall, timeline, taken);
        filled = hall.demands.of(0, 0);
    }

    /** The demand that the crew's roles refer to. */
    public Demand filled() {
        return filled;
    }

    /** Describes the work that the next calls look for a crew for. */
    public void prepare(int task, int slot, int work, int variant) {
        boolean mayOverrun = hall.disturbed && hall.table.interrupt[task] == Activity.Interrupt.NEVER;
        attempt.work = work;
        attempt.variant = variant;
        attempt.anyQualification = false;
        attempt.interrupt = mayOverrun ? Activity.Interrupt.WAIT : hall.table.interrupt[task];
        attempt.mustFit = mayOverrun ? hall.table.duration[slot] : 0;
        if (hall.qualified) {
            attempt.due = hall.table.network.task(task).order().dates().due();
        }
    }

    /** Whether enough units are free in a node, by their numbers alone. */
    public boolean enoughFree(Demand demand, int node) {
        int row = node * timeline.stride;
        int offset = timeline.epoch[node] * epochs.words;
        for (int word = demand.firstWord; word < demand.endWord; word++) {
            free[word] = demand.anyone[word]
                    & epochs.duty[offset + word]
                    & ~(timeline.rows[row + word] | taken[word] | reserved[word]);
        }
        return demand.enough(demand.able, free);
    }

    /** Looks for a crew that starts at {@code time}, which lies in {@code node}; first for the wanted one, if any. */
    public boolean findAt(Demand demand, @Nullable Demand wanted, int node, int time) {
        attempt.node = node;
        attempt.time = time;
        return (wanted != null && findQualified(wanted, false)) || findQualified(demand, attempt.anyQualification);
    }

    private boolean findQualified(Demand demand, boolean begun) {
        if (demand.qualifications.length == 0) {
            return find(demand);
        }
        if (mirrored) {
            return find(hall.demands.widest(demand));
        }
        BitSet holding = qualifier.holding(demand, attempt);
        while (find(hall.demands.qualified(demand, holding, begun))) {
            if (!qualifier.dropExpiring(crew, attempt.end)) {
                return true;
            }
        }
        return false;
    }

    private boolean find(Demand demand) {
        filled = demand;
        return demand.enoughUnits && enoughFree(demand, attempt.node) && search.find(demand, free, attempt);
    }

    /** Looks for the earliest start from {@code time}, which lies in {@code from}; it is then the attempt's time. */
    public boolean findEarliest(Demand demand, @Nullable Demand wanted, int from, int time) {
        int limit = timeline.giveUpAt(time);
        if (wanted == null && demand.qualifications.length == 0) {
            filled = demand;
            return demand.enoughUnits && scan(demand, from, time, limit);
        }
        for (int node = from; timeline.time[node] < limit; node = timeline.next(node)) {
            if (findAt(demand, wanted, node, Math.max(time, timeline.time[node]))) {
                return true;
            }
        }
        return false;
    }

    private boolean scan(Demand demand, int from, int time, int limit) {
        // Units that could not do the work from one node cannot do it from the next either, unless others join them.
        boolean refuted = false;
        for (int node = from; timeline.time[node] < limit; node = timeline.next(node)) {
            int row = node * timeline.stride;
            int offset = timeline.epoch[node] * epochs.words;
            long joined = 0;
            long any = 0;
            for (int word = demand.firstWord; word < demand.endWord; word++) {
                long now = demand.anyone[word] & epochs.duty[offset + word] & ~timeline.rows[row + word];
                joined |= now & ~free[word];
                any |= now;
                free[word] = now;
            }
            if ((refuted && joined == 0) || (any == 0 && demand.total > 0)) {
                continue;
            }
            refuted = !demand.enough(demand.able, free);
            if (!refuted && demand.poolsFit(timeline.rows, row)) {
                attempt.node = node;
                attempt.time = Math.max(time, timeline.time[node]);
                attempt.poolShort = false;
                if (search.find(demand, free, attempt)) {
                    return true;
                }
                refuted = !attempt.poolShort;
            }
        }
        return false;
    }
}
