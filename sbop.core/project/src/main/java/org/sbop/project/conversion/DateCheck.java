package org.sbop.project.conversion;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.ProjectFiles;
import org.sbop.api.model.TaskId;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Result;

/** Holds a result against the dates in the file. */
final class DateCheck {
    private final List<LeafTask> jobs;
    private final boolean limits;

    DateCheck(List<LeafTask> jobs, boolean limits) {
        this.jobs = jobs;
        this.limits = limits;
    }

    List<ProjectFiles.Comparison> compare(Result result) {
        Map<TaskId, Schedule.Entry> entries = new HashMap<>();
        result.schedule().entries().forEach(entry -> entries.put(entry.task(), entry));
        Set<LeafTask> different = new HashSet<>();
        List<ProjectFiles.Comparison> rows = new ArrayList<>();
        for (LeafTask job : jobs) {
            List<Schedule.Entry> own = job.activities.stream()
                    .map(id -> entries.get(new TaskId(job.order, job.order, id)))
                    .filter(Objects::nonNull)
                    .toList();
            if (own.isEmpty()) {
                continue;
            }
            LocalDateTime start = result.scenario()
                    .dateTime(own.stream().mapToInt(Schedule.Entry::start).min().orElseThrow())
                    .toLocalDateTime();
            LocalDateTime end = result.scenario()
                    .dateTime(own.stream().mapToInt(Schedule.Entry::end).max().orElseThrow())
                    .toLocalDateTime();
            ProjectFiles.Match match = Collections.max(
                    List.of(match(job, job.task.getStart(), start), match(job, job.task.getFinish(), end)));
            String reason = switch (match) {
                case SAME -> "";
                case SAME_WORKING_TIME -> "No working time lies between the two.";
                case DIFFERENT -> reason(job, different);
            };
            if (match == ProjectFiles.Match.DIFFERENT) {
                different.add(job);
            }
            rows.add(new ProjectFiles.Comparison(
                    job.order, job.name, job.task.getStart(), job.task.getFinish(), start, end, match, reason));
        }
        return rows;
    }

    private static ProjectFiles.Match match(LeafTask job, @Nullable LocalDateTime own, LocalDateTime ours) {
        if (ours.equals(own)) {
            return ProjectFiles.Match.SAME;
        }
        boolean idle = own != null
                && job.strands.stream()
                        .allMatch(
                                strand -> strand.time.between(ProjectClock.of(own, 0), ProjectClock.of(ours, 0)) == 0);
        return idle ? ProjectFiles.Match.SAME_WORKING_TIME : ProjectFiles.Match.DIFFERENT;
    }

    private String reason(LeafTask job, Set<LeafTask> different) {
        if (job.task.getStart() == null || job.task.getFinish() == null) {
            return "The file has no dates for it.";
        }
        List<String> reasons = new ArrayList<>(job.reasons);
        job.links.stream()
                .flatMap(link -> link.from().stream())
                .filter(different::contains)
                .findFirst()
                .ifPresent(from -> reasons.add("Its predecessor '" + from.name + "' differs."));
        if (limits && job.needsResources()) {
            reasons.add("It may have waited for its resources.");
        }
        return reasons.isEmpty()
                ? "No cause is known. Recalculate the file, and compare again."
                : String.join(" ", reasons);
    }
}
