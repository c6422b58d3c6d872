package org.sbop.project;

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
    final List<Point.Helper> helpers = new ArrayList<>();

    private final Calendars calendars;
    private final Notes notes;
    private final long now;
    /** A link into a summary is the same for all its subtasks. */
    private final IdentityHashMap<Job.Link, Point> following = new IdentityHashMap<>();

    Links(Calendars calendars, Notes notes, long now) {
        this.calendars = calendars;
        this.notes = notes;
        this.now = now;
    }

    /** Its predecessors must have been through here. */
    void apply(Job job) {
        List<Point> entry = new ArrayList<>(List.of(Point.at(job.release)));
        List<Point> exit = new ArrayList<>(List.of(ends(job)));
        for (Job.Link link : job.links) {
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
        job.entry = Point.latest(entry);
        job.exit = Point.latest(exit);
        if (job.begun()) {
            resume(job);
        }
    }

    private static Point ends(Job job) {
        return Point.latest(job.strands.stream()
                .map(strand -> Point.of(strand.cut(strand.duration)))
                .toList());
    }

    private void keepPast(Job job, Job.Link link, Lag lag, List<Point> entry) {
        for (Job from : link.from()) {
            if (from.done() && lag.follows(job)) {
                entry.add(ends(from));
            } else if (!(lag.fromStart() ? from.begun() : from.done())) {
                notes.add("Links that work under way or done has run ahead of are left out", job);
            }
        }
    }

    /** What has begun waits for nothing, but its rest may. */
    private void resume(Job job) {
        boolean override = job.isPrimavera()
                && job.task.getParentFile().getProjectProperties().getSchedulingProgressedActivities()
                        == SchedulingProgressedActivities.PROGRESS_OVERRIDE;
        Point waiting = (override ? Point.OPEN : job.entry.only(false))
                .and(Point.at(Clock.of(job.task.getResume(), Clock.PAST)));
        job.entry = job.entry.only(true);
        if (!job.done()
                && (!waiting.after().isEmpty()
                        || (waiting.release() > now && job.lead().time.between(now, waiting.release()) > 0))) {
            notes.add("Work under way that must wait is cut into the part that is done and the rest", job.name);
            job.resumption = waiting;
            job.strands.forEach(strand -> strand.cut(strand.worked));
        }
    }

    private Point after(List<Job> predecessors, Lag lag, Job job) {
        List<Point> past = new ArrayList<>();
        List<Point> coming = new ArrayList<>();
        for (Job from : predecessors) {
            if (from.done()) {
                past.add(ends(from).and(Point.at(lag.time().plus(from.actualEnd(), lag.seconds()))));
            } else {
                coming.add(from.exit);
            }
        }
        if (!coming.isEmpty()) {
            past.add(plus(Point.latest(coming), lag.seconds(), lag.time(), job));
        }
        return Point.latest(past);
    }

    private Point plus(Point point, long seconds, WorkTime time, Job job) {
        if (seconds > 0 && !time.equals(WorkTime.ALWAYS)) {
            notes.add("Lags in working time are activities whose names end in (lag)");
            return helper(job, seconds, time, point);
        }
        boolean many =
                point.after().keySet().stream().filter(node -> !node.done()).count() > MOST_DIRECT;
        return (many ? helper(job, 0, time, point) : point).plusElapsed(seconds);
    }

    private Point helper(Job job, long seconds, WorkTime time, Point entry) {
        Point.Helper helper = new Point.Helper(job, seconds, time, entry);
        helpers.add(helper);
        return Point.of(helper);
    }

    private Point overlap(Job from, Lag lag, Job job) {
        if (lag.fromStart() ? from.begun() : from.done()) {
            return Point.at(lag.start(lag.fromStart() ? from.actualStart() : from.actualEnd(), job));
        }
        Point point = at(from, offset(from, lag, job), job);
        if (isUniform(from, lag, job)) {
            return point;
        }
        notes.add("Overlaps between different calendars are measured at the file's dates, and start no earlier", job);
        return point.and(Point.at(byOwnDates(from, lag, job)));
    }

    private static boolean isUniform(Job from, Lag lag, Job job) {
        WorkTime time = from.lead().time;
        return from.task.getStart() == null
                || from.task.getFinish() == null
                || (from.strands.size() == 1
                        && time.equals(job.lead().time)
                        && (lag.seconds() == 0 || time.equals(lag.time())));
    }

    private static long byOwnDates(Job from, Lag lag, Job job) {
        return lag.start(Clock.of(lag.fromStart() ? from.task.getStart() : from.task.getFinish(), 0), job);
    }

    /** The work of {@code from} after which the link lets the job start. */
    private static long offset(Job from, Lag lag, Job job) {
        Strand lead = from.lead();
        long end = lag.fromStart() ? 0 : lead.duration;
        if (isUniform(from, lag, job)) {
            return end + lag.seconds() - (lag.toFinish() ? job.lead().duration : 0);
        }
        long own = Clock.of(lag.fromStart() ? from.task.getStart() : from.task.getFinish(), 0);
        return end + lead.time.between(own, byOwnDates(from, lag, job));
    }

    /** The moment so much work after the start of {@code first}. */
    private Point at(Job first, long firstOffset, Job job) {
        List<Point> points = new ArrayList<>();
        NavigableMap<Job, Long> open = new TreeMap<>(Comparator.comparingInt((Job other) -> other.position));
        open.put(first, firstOffset);
        while (!open.isEmpty()) {
            Map.Entry<Job, Long> latest = Objects.requireNonNull(open.pollLastEntry());
            Job from = latest.getKey();
            long offset = latest.getValue();
            Strand lead = from.lead();
            if (from.done() || (from.begun() && offset <= lead.worked)) {
                points.add(Point.at(
                        from.done()
                                ? lead.time.plus(from.actualEnd(), offset - lead.duration)
                                : lead.time.plus(from.actualStart(), offset)));
            } else if (offset >= lead.duration) {
                points.add(plus(Point.of(lead.cut(lead.duration)), offset - lead.duration, lead.time, job));
            } else if (offset > 0) {
                notes.add("Tasks that a successor overlaps are cut into parts at that point", from.name);
                points.add(Point.of(lead.cut(offset)));
            } else {
                if (from.needsResources()) {
                    notes.add(
                            "Tasks that may start with or before a predecessor do not wait when resources delay it",
                            job.name);
                }
                points.add(offset == 0 ? plus(from.entry, 0, lead.time, job) : before(from, offset, open));
            }
        }
        return Point.latest(points);
    }

    /** Hands a moment before a job's start on to its predecessors, and returns what its own dates say of it. */
    private Point before(Job job, long offset, Map<Job, Long> open) {
        for (Job.Link link : job.links) {
            Lag lag = Lag.of(link.relation(), calendars);
            link.from().forEach(from -> open.merge(from, offset(from, lag, job) + offset, Math::max));
        }
        return Point.at(job.lead().time.plus(Math.max(now, job.entry.release()), offset));
    }
}
