package org.sbop.project.conversion;

import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;

/** Lists what a file has that a scenario has no place for. */
final class Omissions {
    private static final int USUAL_PRIORITY = 500;

    private Omissions() {}

    static void note(LeafTask job, Notes notes, long now) {
        Task task = job.task;
        if (ProjectClock.seconds(task.getLevelingDelay(), task) > 0) {
            notes.add("Levelling delays are left out, since SBOP shares out the resources itself", job);
        }
        if (!job.begun() && task.getSplits() != null && task.getSplits().size() > 1) {
            notes.add("The gaps in split tasks are left out", job);
        }
        if (task.getExternalEarlyStart() != null || task.getExpectedFinish() != null) {
            notes.add("External early starts and expected finishes are left out", job);
        }
        long next = ProjectClock.of(job.begun() ? task.getResume() : task.getStart(), ProjectClock.FUTURE);
        if (!job.done() && next < now && job.lead().time.between(next, now) > 0) {
            notes.add("Work that the file plans before its status date or latest progress is moved behind that", job);
        }
        if (!job.begun() && NumberHelper.getDouble(task.getPercentageComplete()) > 0) {
            notes.add("Progress without an actual start is left out", job);
        }
    }

    static void note(ProjectFile project, Notes notes) {
        for (Task task : project.getTasks()) {
            String name = Outline.name(task);
            if (NumberHelper.getDouble(task.getFixedCost()) != 0
                    || !task.getExpenseItems().isEmpty()) {
                notes.add("Fixed costs and expenses are left out", name);
            }
            if (task.hasChildTasks()
                    && task.getResourceAssignments().stream()
                            .anyMatch(assignment -> assignment.getResource() != null)) {
                notes.add("Resources on summary tasks are left out", name);
            }
            if (task.getPriority() != null
                    && task.getPriority().getValue() != USUAL_PRIORITY
                    && task.getPriority().getValue() > 0) {
                notes.add("Priorities are left out", name);
            }
        }
        notes.add("What has no bearing on a plan is not read: baselines, notes, codes, custom fields and views");
    }
}
