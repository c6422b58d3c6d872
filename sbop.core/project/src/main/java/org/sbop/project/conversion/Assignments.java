package org.sbop.project.conversion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.ProjectFile;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.common.NumberHelper;

/** Turns assignments into strands of work, each with its calendar and needs. */
final class Assignments {
    /** One assignment; {@code span} is the working time that it takes. */
    private record Load(WorkResource worker, int percent, long span, long remaining) {}

    /** Those who work together: on one calendar and, in a manual task, from one start. */
    private record Turn(WorkTime time, long start) {}

    private final Calendars calendars;
    private final Notes notes;
    private final boolean limits;
    private final Map<Integer, WorkResource> workers = new LinkedHashMap<>();
    private final Set<String> unsteady = new HashSet<>();

    Assignments(List<ProjectFile> projects, List<LeafTask> jobs, Calendars calendars, Notes notes, boolean limits) {
        this.calendars = calendars;
        this.notes = notes;
        this.limits = limits;
        projects.forEach(project -> project.getResources().stream()
                .filter(resource -> !resource.getRole() && resource.getName() != null)
                .forEach(this::worker));
        // A resource's shares and calendar depend on all its assignments.
        List<Map<Turn, List<Load>>> loads = jobs.stream().map(this::loads).toList();
        for (int index = 0; index < jobs.size(); index++) {
            addStrands(jobs.get(index), loads.get(index));
        }
    }

    void write(ScenarioRows rows, long start) {
        for (WorkResource worker : workers.values()) {
            if (limits && !worker.write(rows, calendars, notes, start)) {
                unsteady.add(worker.id);
            }
        }
    }

    /** Whether all units of the resource are always there. */
    boolean isSteady(String resource) {
        return !unsteady.contains(resource);
    }

    private @Nullable WorkResource worker(Resource resource) {
        String name = UniqueNames.of(resource.getName(), "Resource " + resource.getUniqueID());
        // MPXJ calls Primavera's machines cost resources.
        if (resource.getType() == ResourceType.MATERIAL
                || (resource.getType() == ResourceType.COST && !LeafTask.isPrimavera(resource.getParentFile()))) {
            notes.add("Materials and cost resources are left out", name);
            return null;
        }
        if (resource.getRole()) {
            notes.add("Roles that are assigned without a resource become resources of their own", name);
        }
        return workers.computeIfAbsent(
                resource.getUniqueID(),
                key -> new WorkResource(
                        resource,
                        calendars.names.unique(name.replace("#", "No. ")),
                        calendars.of(
                                resource.getCalendar() == null
                                        ? resource.getParentFile().getDefaultCalendar()
                                        : resource.getCalendar())));
    }

    private WorkTime taskTime(LeafTask job) {
        return ProjectClock.isElapsed(job.task.getDuration())
                ? WorkTime.ALWAYS
                : calendars.of(job.task.getEffectiveCalendar());
    }

    private Map<Turn, List<Load>> loads(LeafTask job) {
        Map<Turn, List<Map.Entry<WorkResource, ResourceAssignment>>> groups = new LinkedHashMap<>();
        for (ResourceAssignment assignment : job.task.getResourceAssignments()) {
            Resource resource = assignment.getResource() == null ? assignment.getRole() : assignment.getResource();
            WorkResource worker =
                    resource == null || Objects.equals(resource.getUniqueID(), 0) ? null : worker(resource);
            if (worker == null) {
                continue;
            }
            if (duration(job) == 0 || worker.own.isEmpty()) {
                notes.add("Assignments to milestones, and of resources that never work, are left out", job.name);
            } else {
                boolean manual = job.task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED && !job.begun();
                Turn turn = new Turn(
                        time(job, worker), ProjectClock.of(manual ? assignment.getStart() : null, ProjectClock.PAST));
                groups.computeIfAbsent(turn, key -> new ArrayList<>()).add(Map.entry(worker, assignment));
            }
        }
        Map<Turn, List<Load>> loads = new LinkedHashMap<>();
        groups.forEach((turn, group) -> loads.put(turn, loads(job, group, groups.size() == 1)));
        return loads;
    }

    private WorkTime time(LeafTask job, WorkResource worker) {
        Task task = job.task;
        boolean ignored = job.isPrimavera()
                ? task.getActivityType() != ActivityType.RESOURCE_DEPENDENT
                : ProjectClock.isElapsed(task.getDuration())
                        || (task.getCalendar() != null && task.getIgnoreResourceCalendar());
        if (ignored) {
            worker.imposed.add(taskTime(job));
            return taskTime(job);
        }
        worker.ownIsUsed = true;
        return task.getCalendar() == null || job.isPrimavera() ? worker.own : within(worker.own, taskTime(job), job);
    }

    private WorkTime within(WorkTime resources, WorkTime task, LeafTask job) {
        WorkTime both = calendars.both(resources, task);
        if (both.isEmpty()) {
            notes.add("A task's calendar that shares no hour with its resources' is left out", job);
        }
        return both.isEmpty() ? resources : both;
    }

    /** A crew works together throughout, so each member's work is spread over the whole span. */
    private List<Load> loads(LeafTask job, List<Map.Entry<WorkResource, ResourceAssignment>> group, boolean only) {
        long span = only ? duration(job) : longest(job, group, ResourceAssignment::getWork);
        span = span > 0 ? span : duration(job);
        long remaining = only ? remaining(job) : longest(job, group, ResourceAssignment::getRemainingWork);
        List<Load> loads = new ArrayList<>();
        for (Map.Entry<WorkResource, ResourceAssignment> member : group) {
            ResourceAssignment assignment = member.getValue();
            double stated = NumberHelper.getDouble(assignment.getUnits());
            long work = ProjectClock.seconds(assignment.getWork(), job.task);
            double mean = work > 0 ? 100.0 * work / span : stated;
            int percent = Math.max(WorkResource.FINEST, WorkResource.rounded(mean));
            if (Math.abs(percent - stated) > 0.5 || ProjectClock.seconds(assignment.getDelay(), job.task) > 0) {
                notes.add("Work that is delayed, contoured or not in steps of 5% is spread evenly in such steps", job);
            }
            if (assignment.getCostRateTableIndex() != 0 || assignment.getOverrideRate() != null) {
                notes.add("Rates of single assignments give way to the resource's standard rate", job.name);
            }
            if (ProjectClock.seconds(assignment.getOvertimeWork(), job.task) > 0) {
                notes.add("Overtime work counts as regular work", job.name);
            }
            loads.add(new Load(member.getKey(), percent, span, remaining));
        }
        loads.stream()
                .collect(Collectors.toMap(Load::worker, Load::percent, Integer::sum))
                .forEach(WorkResource::load);
        return loads;
    }

    private static long longest(
            LeafTask job,
            List<Map.Entry<WorkResource, ResourceAssignment>> group,
            Function<ResourceAssignment, Duration> work) {
        return group.stream()
                .map(Map.Entry::getValue)
                .filter(assignment -> NumberHelper.getDouble(assignment.getUnits()) > 0)
                .mapToLong(assignment -> Math.round(100
                        * ProjectClock.seconds(work.apply(assignment), job.task)
                        / NumberHelper.getDouble(assignment.getUnits())))
                .max()
                .orElse(0);
    }

    private static long duration(LeafTask job) {
        return ProjectClock.seconds(job.task.getDuration(), job.task);
    }

    private static long remaining(LeafTask job) {
        Task task = job.task;
        return task.getRemainingDuration() == null
                ? Math.round(duration(job) * (1 - NumberHelper.getDouble(task.getPercentageComplete()) / 100))
                : Math.max(0, ProjectClock.seconds(task.getRemainingDuration(), task));
    }

    private void addStrands(LeafTask job, Map<Turn, List<Load>> groups) {
        if (groups.isEmpty()) {
            if (taskTime(job).isEmpty() && duration(job) > 0) {
                throw notes.fault("The calendar of '" + job.name + "' has no working time.", "Give the task another.");
            }
            job.strands.add(new TaskWork(job, taskTime(job), duration(job), remaining(job)));
        }
        if (groups.size() > 1) {
            notes.add("Tasks whose resources work at different times become an activity for each group", job.name);
        }
        groups.forEach((turn, loads) -> {
            WorkTime wanted = turn.time();
            WorkTime shared = loads.stream().map(load -> load.worker().time()).reduce(WorkTime.ALWAYS, calendars::both);
            if (shared.isEmpty()) {
                throw notes.fault("The resources of '" + job.name + "' are never at work together.", "Split the task.");
            }
            WorkTime time = within(shared, wanted, job);
            if (!time.equals(wanted)) {
                notes.add("Tasks that ignore a resource's calendar keep to it, since its other tasks do", job);
            }
            TaskWork strand =
                    new TaskWork(job, time, loads.get(0).span(), loads.get(0).remaining());
            strand.release = groups.size() > 1 ? turn.start() : ProjectClock.PAST;
            if (limits) {
                loads.forEach(load ->
                        strand.needs.merge(load.worker().id, load.worker().units(load.percent()), Integer::sum));
                strand.timedByResources = time.equals(shared);
            }
            job.strands.add(strand);
        });
    }
}
