package org.sbop.project.conversion;

import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/**
 * A link's ends and its lag.
 *
 * @param seconds of the calendar {@code time}; negative for a lead
 */
record Lag(boolean fromStart, boolean toFinish, long seconds, WorkTime time) {
    static Lag of(Relation relation, Calendars calendars) {
        Task from = relation.getPredecessorTask();
        Task to = relation.getSuccessorTask();
        Duration lag = relation.getLag();
        boolean share =
                lag != null && (lag.getUnits() == TimeUnit.PERCENT || lag.getUnits() == TimeUnit.ELAPSED_PERCENT);
        RelationType type = relation.getType();
        return new Lag(
                type == RelationType.START_START || type == RelationType.START_FINISH,
                type == RelationType.FINISH_FINISH || type == RelationType.START_FINISH,
                share
                        ? Math.round(ProjectClock.seconds(from.getDuration(), from) * lag.getDuration() / 100)
                        : ProjectClock.seconds(lag, to),
                ProjectClock.isElapsed(lag) ? WorkTime.ALWAYS : calendars.of(calendar(from, to)));
    }

    /** Microsoft Project counts on the successor's calendar, and Primavera as the project says. */
    private static @Nullable ProjectCalendar calendar(Task from, Task to) {
        ProjectFile project = to.getParentFile();
        if (!LeafTask.isPrimavera(project)) {
            return to.getEffectiveCalendar();
        }
        return switch (project.getProjectProperties().getRelationshipLagCalendar()) {
            case PREDECESSOR -> from.getEffectiveCalendar();
            case SUCCESSOR -> to.getEffectiveCalendar();
            case PROJECT_DEFAULT -> project.getDefaultCalendar();
            case TWENTY_FOUR_HOUR -> null;
        };
    }

    /** Whether the successor just waits for its predecessor's end, and then for the lag. */
    boolean follows(LeafTask successor) {
        return !fromStart && seconds >= 0 && (!toFinish || successor.lead().duration == 0);
    }

    /** The successor's earliest start, given the time of the link's other end. */
    long start(long other, LeafTask successor) {
        TaskWork lead = successor.lead();
        return lead.time.plus(time.plus(other, seconds), toFinish ? -lead.duration : 0);
    }
}
