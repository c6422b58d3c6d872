package org.sbop.engine.dispatch;

import java.util.Arrays;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.booking.TimelineBoard;
import org.sbop.engine.calendar.Timeline;
import org.sbop.engine.crew.CrewFinder;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.support.Bits;
import org.sbop.engine.support.EventHeap;

/** The hall at the dispatcher's present moment: the clock, the stints that are running, and the units that they hold. */
final class Occupancy {
    /** Holds the anchored tasks only. */
    final TimelineBoard board;

    final Timeline timeline;
    final CrewFinder finder;

    /** The counted units that are taken, as a timeline's row. */
    final long[] pools;

    /** Stints, by their ends. */
    final EventHeap running = new EventHeap();

    int now;

    /** The timeline's node that holds now, and when it ends. */
    int node;

    int nodeEnd;

    private final Hall hall;
    private final Ledger ledger;

    Occupancy(RunState state) {
        hall = state.hall;
        ledger = state.trace.ledger;
        board = new TimelineBoard(hall, state.trace, hall.roster);
        timeline = board.timeline;
        finder = new CrewFinder(hall, timeline, true);
        pools = hall.layout.blankRow.clone();
    }

    /** Sets the clock back, with nothing running. */
    void clear(int time) {
        running.clear();
        Arrays.fill(finder.taken, 0);
        Arrays.fill(finder.reserved, 0);
        System.arraycopy(hall.layout.blankRow, 0, pools, 0, pools.length);
        node = 0;
        nodeEnd = Integer.MIN_VALUE;
        advance(time);
    }

    /** Moves the clock, and says whether shifts or anchored bookings have changed. */
    boolean advance(int time) {
        now = time;
        if (time < nodeEnd) {
            return false;
        }
        node = timeline.locate(Math.max(0, time), node);
        int next = timeline.next(node);
        nodeEnd = timeline.time[next];
        return true;
    }

    /** Whether enough units are free, by their numbers alone. */
    boolean hasRoomFor(Demand demand) {
        return demand.enoughUnits
                && demand.poolsFit(pools, 0)
                && (demand.total == 0 || finder.enoughFree(demand, node));
    }

    void begin(int stint) {
        running.add(ledger.end[stint], stint);
        change(stint, 1);
    }

    /** Frees a stint's units, and wakes the queues that could use them. */
    void release(int stint, Queues queues) {
        change(stint, -1);
        for (int team : ledger.demand[stint].poolTeams) {
            queues.wakeTeam(team);
        }
        for (int member = ledger.crewFrom[stint]; member < ledger.crewFrom[stint + 1]; member++) {
            queues.wakeTeam(hall.layout.teamOf[ledger.unit[member]].index);
        }
    }

    private void change(int stint, int sign) {
        Demand demand = ledger.demand[stint];
        for (int pool = 0; pool < demand.poolWords.length; pool++) {
            pools[demand.poolWords[pool]] += sign * demand.poolLoads[pool];
        }
        for (int member = ledger.crewFrom[stint]; member < ledger.crewFrom[stint + 1]; member++) {
            finder.taken[ledger.unit[member] >> 6] ^= 1L << ledger.unit[member];
        }
    }

    /** Whether a named unit is on duty and free now. */
    boolean isFree(int unit) {
        return hall.roster.onDuty(timeline.epoch[node], unit)
                && !Bits.has(finder.taken, 0, unit)
                && !Bits.has(timeline.rows, node * timeline.stride, unit);
    }
}
