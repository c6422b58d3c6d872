package org.sbop.analysis.explain;

import java.util.List;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;

/**
 * A unit that has a skill, at least at times.
 *
 * @param ownLevel 0 if only its qualifications give it the skill
 */
record SkilledUnit(Unit unit, double ownLevel, List<Qualification> qualifications) {
    /** Its level throughout a span, or 0. */
    double level(int from, int to, Task task) {
        double level = ownLevel;
        for (Qualification row : qualifications) {
            if (begins(row, task) <= from && to <= row.valid().end()) {
                level = Math.max(level, row.level());
            }
        }
        return level;
    }

    /** The first time after this one at which its duty or its level may change. */
    int nextChange(int time, Task task) {
        int next = Math.min(unit.duty.nextEdge(time), unit.shifts.nextEdge(time));
        for (Qualification row : qualifications) {
            int edge =
                    begins(row, task) > time ? begins(row, task) : row.valid().end();
            next = edge > time ? Math.min(next, edge) : next;
        }
        return next;
    }

    /** A schedule does not tell whether its plan had a load or cost condition switched on, so those never count. */
    private static int begins(Qualification row, Task task) {
        Dates dates = task.order().dates();
        return switch (row.when()) {
            case ALWAYS -> row.valid().start();
            case DUE ->
                dates.hasDue()
                        ? Math.max(row.valid().start(), (int) Math.ceil(dates.due() - row.threshold()))
                        : Time.NONE;
            case UTILIZATION, COST -> Time.NONE;
        };
    }
}
