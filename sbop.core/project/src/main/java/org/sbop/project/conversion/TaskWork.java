package org.sbop.project.conversion;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Work of one job on one calendar. It becomes an activity, or several in a row where links start from within it. */
final class TaskWork {
    final LeafTask job;
    final WorkTime time;
    final long duration;
    /** Of its duration. */
    final long worked;

    final Map<String, Integer> needs = new LinkedHashMap<>();
    /** The seconds of work after which an activity ends. */
    final NavigableSet<Long> ends = new TreeSet<>();
    /** Whether the calendars of the resources that it needs already keep it to its hours. */
    boolean timedByResources;
    /** Where a manual task's resources join it at different times. */
    long release = ProjectClock.PAST;

    TaskWork(LeafTask job, WorkTime time, long duration, long remaining) {
        this.job = job;
        this.time = time;
        this.duration = Math.max(duration, job.begun() && !job.done() ? remaining : 0);
        worked = job.done() ? this.duration : job.begun() ? this.duration - remaining : 0;
        ends.add(this.duration);
    }

    NetworkMoment.End cut(long offset) {
        ends.add(offset);
        return new NetworkMoment.End(this, offset);
    }
}
