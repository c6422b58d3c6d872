package org.sbop.project.conversion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.Task;

/** A task without subtasks, on its way to becoming activities. */
final class LeafTask {
    /** A link into the job, or into a summary above it. */
    record Link(Relation relation, List<LeafTask> from) {}

    final Task task;
    /** The summaries above it, from the top. */
    final List<Task> above;

    final List<Link> links = new ArrayList<>();
    /** One, or one for each calendar where its resources work at different times. */
    final List<TaskWork> strands = new ArrayList<>();

    final Set<String> reasons = new LinkedHashSet<>();
    final List<String> activities = new ArrayList<>();
    String name = "";
    String order = "";
    /** Predecessors have lower ones. */
    int position;

    /** What the job waits for. */
    NetworkMoment entry = NetworkMoment.OPEN;
    /** What the rest of a job that is under way waits for. */
    NetworkMoment resumption = NetworkMoment.OPEN;
    /** What its successors wait for. */
    NetworkMoment exit = NetworkMoment.OPEN;
    /** The earliest start that its constraints allow. */
    long release = ProjectClock.PAST;

    long due = ProjectClock.FUTURE;
    boolean pinned;

    LeafTask(Task task, List<Task> above) {
        this.task = task;
        this.above = above;
    }

    boolean done() {
        return task.getActualFinish() != null;
    }

    boolean begun() {
        return done() || task.getActualStart() != null;
    }

    long actualStart() {
        return Math.min(ProjectClock.of(task.getActualStart(), ProjectClock.FUTURE), actualEnd());
    }

    long actualEnd() {
        return ProjectClock.of(task.getActualFinish(), ProjectClock.FUTURE);
    }

    /** The longest strand, which links are measured along. */
    TaskWork lead() {
        return Collections.max(strands, Comparator.comparingLong(strand -> strand.duration));
    }

    boolean isPrimavera() {
        return isPrimavera(task.getParentFile());
    }

    static boolean isPrimavera(ProjectFile project) {
        return "Primavera".equals(project.getProjectProperties().getFileApplication());
    }

    boolean needsResources() {
        return strands.stream().anyMatch(strand -> !strand.needs.isEmpty());
    }
}
