package org.sbop.analysis.explain;

import java.util.List;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;

/** Follows units that take up some work at a moment, and notes what would stop them. */
final class CrewTrial {
    private final Task task;
    private final int time;
    private final int work;

    /** @param work seconds at level 1 */
    CrewTrial(Task task, int time, int work) {
        this.task = task;
        this.time = time;
        this.work = work;
    }

    /** Whether they can all see the work through, or up to their shift's end if the crew may be replaced. */
    boolean passes(List<Prospect> crew) {
        double pace = 1;
        for (Prospect member : crew) {
            pace = Math.min(pace, member.level);
        }
        int seconds = (int) Math.min(Time.HORIZON, Math.ceil(work / pace - 1e-7));
        Activity.Interrupt interrupt = task.activity().interrupt();
        int end = interrupt == Activity.Interrupt.WAIT ? endWithPauses(crew, seconds) : time + seconds;
        if (interrupt == Activity.Interrupt.REPLACE) {
            end = Math.min(end, nextEdge(crew, time));
        }
        boolean passes = true;
        for (Prospect member : crew) {
            if (member.candidate.level(time, end, task) == 0) {
                member.note(Reason.UNQUALIFIED);
            } else if (interrupt == Activity.Interrupt.NEVER && member.unit.duty.nextEdge(time) < end) {
                member.note(Reason.SHIFT_TOO_SHORT);
            } else if (member.booking != null && member.booking.start() < end) {
                member.note(Reason.BOOKED_SOON);
            }
            passes &= member.obstacle == Reason.NONE;
        }
        return passes;
    }

    private int endWithPauses(List<Prospect> crew, int seconds) {
        int left = seconds;
        for (int from = time, to; from < Time.HORIZON; from = to) {
            to = nextEdge(crew, from);
            if (allOnDuty(crew, from)) {
                if (to - from >= left) {
                    return from + left;
                }
                left -= to - from;
            }
        }
        return Time.HORIZON;
    }

    private static int nextEdge(List<Prospect> crew, int after) {
        int next = Time.NONE;
        for (Prospect member : crew) {
            next = Math.min(next, member.unit.duty.nextEdge(after));
        }
        return next;
    }

    private static boolean allOnDuty(List<Prospect> crew, int at) {
        for (Prospect member : crew) {
            if (!member.unit.duty.contains(at)) {
                return false;
            }
        }
        return true;
    }
}
