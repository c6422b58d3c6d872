package org.sbop.engine.booking;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sbop.engine.calendar.Roster;
import org.sbop.engine.calendar.Timeline;
import org.sbop.engine.crew.Attempt;
import org.sbop.engine.crew.CrewFinder;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.LiveRanking;
import org.sbop.engine.support.IntList;

/** Who worked on what: one entry for each stint, in the order in which they were booked. */
public final class Ledger {
    public int size;
    public int[] task = new int[64];
    public int[] start = new int[64];
    public int[] end = new int[64];

    /** The seconds worked, which are fewer than those from start to end where the crew paused. */
    public int[] worked = new int[64];

    /** The epoch in which it starts, if it has named units. */
    public int[] epoch = new int[64];

    public Demand[] demand = new Demand[64];

    /** A stint's named units are those from {@code crewFrom[stint]} up to the next stint's. */
    public int[] crewFrom = new int[65];

    public int[] unit = new int[64];
    public int[] need = new int[64];

    /** Adds a stint without named units. */
    public int add(int taskIndex, int from, int to, Demand filled) {
        if (size == task.length) {
            grow();
        }
        task[size] = taskIndex;
        start[size] = from;
        end[size] = to;
        worked[size] = to - from;
        demand[size] = filled;
        crewFrom[size + 1] = crewFrom[size];
        return size++;
    }

    /** Adds the stint that a finder has just found a crew for. */
    public int add(int taskIndex, CrewFinder finder, Timeline timeline) {
        Attempt attempt = finder.attempt;
        int stint = add(taskIndex, attempt.time, attempt.end, finder.filled());
        worked[stint] = attempt.worked;
        epoch[stint] = timeline.epoch[attempt.node];
        int next = crewFrom[stint];
        if (next + finder.crew.size > unit.length) {
            unit = Arrays.copyOf(unit, 2 * (next + finder.crew.size));
            need = Arrays.copyOf(need, unit.length);
        }
        for (int member = 0; member < finder.crew.size; member++) {
            unit[next] = finder.crew.units[member];
            need[next++] = finder.crew.roles[member].need();
        }
        crewFrom[stint + 1] = next;
        return stint;
    }

    /** Adds or, with a negative sign, takes back a stint's seconds in the totals of its units. */
    public void credit(int stint, @Nullable LiveRanking live, int sign) {
        for (int member = crewFrom[stint]; live != null && member < crewFrom[stint + 1]; member++) {
            live.worked[unit[member]] += (long) sign * worked[stint];
        }
    }

    /** Adds the start and end of each stretch in which the stint is worked on. */
    public void stretches(int stint, Roster roster, IntList stretches) {
        if (worked[stint] < end[stint] - start[stint]) {
            roster.commonStretches(
                    unit, crewFrom[stint], crewFrom[stint + 1], epoch[stint], start[stint], end[stint], stretches);
        } else if (worked[stint] > 0) {
            stretches.add(start[stint]);
            stretches.add(end[stint]);
        }
    }

    private void grow() {
        int length = size * 2;
        task = Arrays.copyOf(task, length);
        start = Arrays.copyOf(start, length);
        end = Arrays.copyOf(end, length);
        worked = Arrays.copyOf(worked, length);
        epoch = Arrays.copyOf(epoch, length);
        demand = Arrays.copyOf(demand, length);
        crewFrom = Arrays.copyOf(crewFrom, length + 1);
    }
}
