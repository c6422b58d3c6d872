package org.sbop.project.conversion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.mpxj.SchedulingProgressedActivities;

/**
 * Expresses every link by ends that starts wait for, which is all that a scenario has.
 *
 * <p>A link lets its successor start so much work after its predecessor's start. Beyond the predecessor's end, that is
 * a helper activity. Within it, the predecessor is cut there. Before its start, the same goes for its own predecessors.
 */
final class Links {
    private static final int MOST_DIRECT = 8;

    /** Predecessors first. */
    final List<NetworkMoment.Helper> helpers = new ArrayList<>();

    private final Calendars calendars;
    private final Notes notes;
    private final long now;
    /** A link into a summary is the same for all its subtasks. */
    private final IdentityHashMap<LeafTask.Link, NetworkMoment> following = new IdentityHashMap<>();

    Links(Calendars calendars, Notes notes, long now) {
        this.calendars = calendars;
        this.notes = notes;
        this.now = now;
    }

    /** Its predecessors must have been through here. */
    void apply(LeafTask job) {
        List<NetworkMoment> entry = new ArrayList<>(List.of(NetworkMoment.at(job.release)));
        List<NetworkMoment> exit = new ArrayList<>(List.of(ends(job)));
        for (LeafTask.Link link : job.links) {
            Lag lag = Lag.of(link.relation(), calendars);
            if (job.begun() && (job.done() || !lag.follows(job))) {
                keepPast(job, link, lag, entry);
            } else if (lag.follows(job)) {
                entry.add(following.computeIfAbsent(link, key -> after(link.from(), lag, job)));
            } else {
                link.from().forEach(from -> entry.add(overlap(from, lag, job)));
                if (!lag.fromStart() && lag.seconds() >= 0) {
                    link.from().forEach(from -> exit.add(ends(from)));
                }
            }
        }
        job.entry = NetworkMoment.latest(entry);
        job.exit = NetworkMoment.latest(exit);
        if (job.begun()) {
            resume(job);
        }
    }

    private static NetworkMoment ends(LeafTask job) {
        return NetworkMoment.latest(job.strands.stream()
                .map(strand -> NetworkMoment.of(strand.cut(strand.duration)))
                .toList());
    }

    private void keepPast(LeafTask job, LeafTask.Link link, Lag lag, List<NetworkMoment> entry) {
        for (LeafTask from : link.from()) {
            if (from.done() && lag.follows(job)) {
                entry.add(ends(from));
            } else if (!(lag.fromStart() ? from.begun() : from.done())) {
                notes.add("Links that work under way or done has run ahead of are left out", job);
            }
        }
    }

    /** What has begun waits for nothing, but its rest may. */
    private void resume(LeafTask job) {
        boolean override = job.isPrimavera()
                && job.task.getParentFile().getProjectProperties().getSchedulingProgressedActivities()
                        == SchedulingProgressedActivities.PROGRESS_OVERRIDE;
        NetworkMoment waiting = (override ? NetworkMoment.OPEN : job.entry.only(false))
                .and(NetworkMoment.at(ProjectClock.of(job.task.getResume(), ProjectClock.PAST)));
        job.entry = job.entry.only(true);
        if (!job.done()
                && (!waiting.after().isEmpty()
                        || (waiting.release() > now && job.lead().time.between(now, waiting.release()) > 0))) {
            notes.add("Work under way that must wait is cut into the part that is done and the rest", job.name);
            job.resumption = waiting;
            job.strands.forEach(strand -> strand.cut(strand.worked));
        }
    }

    private NetworkMoment after(List<LeafTask> predecessors, Lag lag, LeafTask job) {
        List<NetworkMoment> past = new ArrayList<>();
        List<NetworkMoment> coming = new ArrayList<>();
        for (LeafTask from : predecessors) {
            if (from.done()) {
                past.add(ends(from).and(NetworkMoment.at(lag.time().plus(from.actualEnd(), lag.seconds()))));
            } else {
                coming.add(from.exit);
            }
        }
        if (!coming.isEmpty()) {
            past.add(plus(NetworkMoment.latest(coming), lag.seconds(), lag.time(), job));
        }
        return NetworkMoment.latest(past);
    }

    private NetworkMoment plus(NetworkMoment point, long seconds, WorkTime time, LeafTask job) {
        if (seconds > 0 && !time.equals(WorkTime.ALWAYS)) {
            notes.add("Lags in working time are activities whose names end in (lag)");
            return helper(job, seconds, time, point);
        }
        boolean many =
                point.after().keySet().stream().filter(node -> !node.done()).count() > MOST_DIRECT;
        return (many ? helper(job, 0, time, point) : point).plusElapsed(seconds);
    }

    private NetworkMoment helper(LeafTask job, long seconds, WorkTime time, NetworkMoment entry) {
        NetworkMoment.Helper helper = new NetworkMoment.Helper(job, seconds, time, entry);
        helpers.add(helper);
        return NetworkMoment.of(helper);
    }

    private NetworkMoment overlap(LeafTask from, Lag lag, LeafTask job) {
        if (lag.fromStart() ? from.begun() : from.done()) {
            return NetworkMoment.at(lag.start(lag.fromStart() ? from.actualStart() : from.actualEnd(), job));
        }
        NetworkMoment point = at(from, offset(from, lag, job), job);
        if (isUniform(from, lag, job)) {
            return point;
        }
        notes.add("Overlaps between different calendars are measured at the file's dates, and start no earlier", job);
        return point.and(NetworkMoment.at(byOwnDates(from, lag, job)));
    }

    private static boolean isUniform(LeafTask from, Lag lag, LeafTask job) {
        WorkTime time = from.lead().time;
        return from.task.getStart() == null
                || from.task.getFinish() == null
                || (from.strands.size() == 1
                        && time.equals(job.lead().time)
                        && (lag.seconds() == 0 || time.equals(lag.time())));
    }

    private static long byOwnDates(LeafTask from, Lag lag, LeafTask job) {
        return lag.start(ProjectClock.of(lag.fromStart() ? from.task.getStart() : from.task.getFinish(), 0), job);
    }

    /** The work of {@code from} after which the link lets the job start. */
    private static long offset(LeafTask from, Lag lag, LeafTask job) {
        TaskWork lead = from.lead();
        long end = lag.fromStart() ? 0 : lead.duration;
        if (isUniform(from, lag, job)) {
            return end + lag.seconds() - (lag.toFinish() ? job.lead().duration : 0);
        }
        long own = ProjectClock.of(lag.fromStart() ? from.task.getStart() : from.task.getFinish(), 0);
        return end + lead.time.between(own, byOwnDates(from, lag, job));
    }

    /** The moment so much work after the start of {@code first}. */
    private NetworkMoment at(LeafTask first, long firstOffset, LeafTask job) {
        List<NetworkMoment> points = new ArrayList<>();
        NavigableMap<LeafTask, Long> open = new TreeMap<>(Comparator.comparingInt((LeafTask other) -> other.position));
        open.put(first, firstOffset);
        while (!open.isEmpty()) {
            Map.Entry<LeafTask, Long> latest = Objects.requireNonNull(open.pollLastEntry());
            LeafTask from = latest.getKey();
            long offset = latest.getValue();
            TaskWork lead = from.lead();
            if (from.done() || (from.begun() && offset <= lead.worked)) {
                points.add(NetworkMoment.at(
                        from.done()
                                ? lead.time.plus(from.actualEnd(), offset - lead.duration)
                                : lead.time.plus(from.actualStart(), offset)));
            } else if (offset >= lead.duration) {
                points.add(plus(NetworkMoment.of(lead.cut(lead.duration)), offset - lead.duration, lead.time, job));
            } else if (offset > 0) {
                notes.add("Tasks that a successor overlaps are cut into parts at that point", from.name);
                points.add(NetworkMoment.of(lead.cut(offset)));
            } else {
                if (from.needsResources()) {
                    notes.add(
                            "Tasks that may start with or before a predecessor do not wait when resources delay it",
                            job.name);
                }
                points.add(offset == 0 ? plus(from.entry, 0, lead.time, job) : before(from, offset, open));
            }
        }
        return NetworkMoment.latest(points);
    }

    /** Hands a moment before a job's start on to its predecessors, and returns what its own dates say of it. */
    private NetworkMoment before(LeafTask job, long offset, Map<LeafTask, Long> open) {
        for (LeafTask.Link link : job.links) {
            Lag lag = Lag.of(link.relation(), calendars);
            link.from().forEach(from -> open.merge(from, offset(from, lag, job) + offset, Math::max));
        }
        return NetworkMoment.at(job.lead().time.plus(Math.max(now, job.entry.release()), offset));
    }
}
