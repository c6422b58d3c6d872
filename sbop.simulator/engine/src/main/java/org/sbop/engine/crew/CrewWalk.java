package org.sbop.engine.crew;

import org.sbop.api.model.Activity;
import org.sbop.api.model.Time;
import org.sbop.engine.calendar.Epochs;
import org.sbop.engine.calendar.Timeline;

/** Follows one crew through the timeline, to see whether it can do the work and when it would leave. */
final class CrewWalk {
    private final Timeline timeline;
    private final Epochs epochs;
    private int[] words = new int[4];
    private long[] masks = new long[4];
    private int count;

    CrewWalk(Timeline timeline) {
        this.timeline = timeline;
        epochs = timeline.epochs;
    }

    /** If the crew can take up the work, notes in the attempt how that goes. */
    boolean succeeds(Demand demand, CrewMatcher crew, Attempt attempt) {
        gather(crew);
        double pace = crew.pace();
        if (attempt.mustFit > 0 && !fitsPlannedShifts(attempt, Attempt.seconds(attempt.mustFit, pace))) {
            return false;
        }
        int needed = Attempt.seconds(attempt.work, pace);
        int left = needed;
        int time = attempt.time;
        int lastWork = time;
        for (int node = attempt.node; time < Time.HORIZON; time = timeline.time[node]) {
            int offset = timeline.epoch[node] * epochs.words;
            boolean working = allIn(epochs.duty, offset);
            if (!working && attempt.interrupt == Activity.Interrupt.REPLACE) {
                attempt.end = time;
                attempt.worked = needed - left;
                attempt.workLeft = Math.max(1, attempt.work - (int) (attempt.worked * pace + 1e-7));
                return true;
            }
            if (anyIn(timeline.rows, node * timeline.stride)
                    || (!working && !mayPause(attempt, offset, time, lastWork))) {
                return false;
            }
            if (!demand.poolsFit(timeline.rows, node * timeline.stride)) {
                attempt.poolShort = true;
                return false;
            }
            node = timeline.next(node);
            if (working) {
                lastWork = timeline.time[node];
                if (lastWork - time >= left) {
                    attempt.end = time + left;
                    attempt.worked = needed;
                    attempt.workLeft = 0;
                    return attempt.end <= Time.HORIZON;
                }
                left -= lastWork - time;
            }
        }
        return false;
    }

    private boolean mayPause(Attempt attempt, int offset, int time, int lastWork) {
        if (attempt.interrupt == Activity.Interrupt.NEVER) {
            return false;
        }
        if (attempt.avoidAbsence && anyIn(epochs.absent, offset)) {
            attempt.sawAbsence = true;
            return false;
        }
        return time - Epochs.PATIENCE < Math.max(lastWork, epochs.regularFrom());
    }

    private boolean fitsPlannedShifts(Attempt attempt, int seconds) {
        for (int epoch = timeline.epoch[attempt.node]; allIn(epochs.planned, epoch * epochs.words); epoch++) {
            if (epochs.end(epoch) >= attempt.time + seconds) {
                return true;
            }
        }
        return false;
    }

    private void gather(CrewMatcher crew) {
        if (words.length < crew.size) {
            words = new int[crew.size];
            masks = new long[crew.size];
        }
        count = 0;
        for (int member = 0; member < crew.size; member++) {
            int unit = crew.units[member];
            if (count == 0 || words[count - 1] != unit >> 6) {
                words[count] = unit >> 6;
                masks[count++] = 0;
            }
            masks[count - 1] |= 1L << unit;
        }
    }

    private boolean allIn(long[] set, int offset) {
        for (int i = 0; i < count; i++) {
            if ((masks[i] & ~set[offset + words[i]]) != 0) {
                return false;
            }
        }
        return true;
    }

    private boolean anyIn(long[] set, int offset) {
        for (int i = 0; i < count; i++) {
            if ((masks[i] & set[offset + words[i]]) != 0) {
                return true;
            }
        }
        return false;
    }
}
