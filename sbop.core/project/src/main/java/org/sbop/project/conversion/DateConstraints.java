package org.sbop.project.conversion;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/** Turns constraints and deadlines into releases, due dates and pins. */
final class DateConstraints {
    private record Booking(long from, long to) {}

    private final Outline outline;
    private final Assignments staff;
    private final Notes notes;
    private final long now;
    private final Map<String, List<Booking>> booked = new HashMap<>();

    DateConstraints(Outline outline, Assignments staff, Notes notes, long now) {
        this.outline = outline;
        this.staff = staff;
        this.notes = notes;
        this.now = now;
        outline.jobs.stream()
                .filter(job -> job.begun() && !job.done())
                .flatMap(job -> job.strands.stream())
                .forEach(strand ->
                        book(strand, new Booking(now, strand.time.plus(now, strand.duration - strand.worked))));
    }

    void apply(LeafTask job) {
        Task task = job.task;
        if (job.links.isEmpty()) {
            job.release =
                    ProjectClock.of(task.getParentFile().getProjectProperties().getStartDate(), ProjectClock.PAST);
        }
        for (Task summary : job.above) {
            if (summary.getConstraintType() == ConstraintType.START_NO_EARLIER_THAN) {
                job.release = Math.max(job.release, ProjectClock.of(summary.getConstraintDate(), ProjectClock.PAST));
            }
            if (!outline.orders.containsKey(summary)) {
                job.due = Math.min(job.due, due(summary));
            }
        }
        job.due = Math.min(job.due, due(task));
        if (task.getExternalTask() || task.getSubprojectFile() != null) {
            notes.add(
                    "Other files are never opened, so external tasks and subprojects keep the dates that this one has",
                    job);
            job.release = ProjectClock.of(task.getStart(), job.release);
        } else if (task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED && task.getStart() != null) {
            fix(job, ProjectClock.of(task.getStart(), 0), false);
        } else {
            apply(job, task.getConstraintType(), task.getConstraintDate());
            apply(job, task.getSecondaryConstraintType(), task.getSecondaryConstraintDate());
        }
    }

    static long due(Task task) {
        boolean latest = task.getConstraintType() == ConstraintType.FINISH_NO_LATER_THAN;
        return Math.min(
                ProjectClock.of(task.getDeadline(), ProjectClock.FUTURE),
                ProjectClock.of(latest ? task.getConstraintDate() : null, ProjectClock.FUTURE));
    }

    private void apply(LeafTask job, @Nullable ConstraintType type, @Nullable LocalDateTime date) {
        if (type == ConstraintType.AS_LATE_AS_POSSIBLE && !job.begun()) {
            notes.add("Tasks that run as late as possible are released at the start that the file has for them", job);
            job.release = Math.max(job.release, ProjectClock.of(job.task.getStart(), ProjectClock.PAST));
        }
        if (type == null || date == null) {
            return;
        }
        TaskWork lead = job.lead();
        long time = ProjectClock.of(date, 0);
        boolean atFinish = type.name().contains("FINISH");
        long start = atFinish ? lead.time.plus(time, -lead.duration) : time;
        long end = atFinish ? time : lead.time.plus(time, lead.duration);
        switch (type) {
            case START_NO_EARLIER_THAN, FINISH_NO_EARLIER_THAN -> job.release = Math.max(job.release, start);
            case START_NO_LATER_THAN, FINISH_NO_LATER_THAN -> {
                job.due = Math.min(job.due, end);
                job.reasons.add("Its latest date is a due date, which gives way to links.");
            }
            case START_ON, FINISH_ON -> {
                job.release = Math.max(job.release, start);
                job.due = Math.min(job.due, end);
            }
            case MUST_START_ON, MUST_FINISH_ON -> fix(job, start, true);
            case AS_SOON_AS_POSSIBLE, AS_LATE_AS_POSSIBLE -> {}
        }
    }

    /** A pin that cannot be kept would leave no plan at all, so only those are set that nothing can get in the way of. */
    private void fix(LeafTask job, long time, boolean must) {
        if (job.begun()) {
            return;
        }
        TaskWork lead = job.lead();
        long start = lead.duration == 0 || job.strands.size() > 1 ? time : lead.time.nextStart(time);
        Booking booking = new Booking(start, lead.time.plus(start, lead.duration));
        job.release = start;
        job.pinned = job.links.isEmpty()
                && job.strands.size() == 1
                && start >= now
                && lead.needs.keySet().stream().allMatch(resource -> isFree(resource, booking));
        if (job.pinned) {
            book(lead, booking);
        } else {
            notes.add("Fixed or manual dates that links or resources could break are releases, not pins", job);
            job.due = must ? Math.min(job.due, booking.to()) : job.due;
        }
    }

    private boolean isFree(String resource, Booking wanted) {
        return staff.isSteady(resource)
                && booked.getOrDefault(resource, List.of()).stream()
                        .noneMatch(other -> other.from() < wanted.to() && wanted.from() < other.to());
    }

    private void book(TaskWork strand, Booking booking) {
        strand.needs
                .keySet()
                .forEach(resource -> booked.computeIfAbsent(resource, key -> new ArrayList<>())
                        .add(booking));
    }
}
