package org.sbop.project.conversion;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.sbop.api.io.ProjectFiles;
import org.sbop.api.io.Tables;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;

/** Projects as one scenario. */
public final class Conversion implements ProjectFiles.Dated {
    private final Tables tables;
    private final DateCheck dates;

    public Conversion(List<ProjectFile> projects, Notes notes, boolean limits) {
        String title = title(projects.get(0), notes.file);
        Outline outline = new Outline(projects, title, notes);
        List<LeafTask> jobs = outline.jobs;
        long start = start(projects, jobs, notes);
        long now = Math.max(start, now(projects, jobs));
        ScenarioRows rows = new ScenarioRows(notes.file);
        rows.settings().text("name", title).time("start", start);
        if (now > start || jobs.stream().anyMatch(LeafTask::begun)) {
            rows.settings().time("now", now);
        }
        notes.add("The file has no time zone, so its times count as UTC");

        Calendars calendars = new Calendars(rows, start);
        projects.forEach(project -> calendars.of(project.getDefaultCalendar()));
        Assignments staff = new Assignments(projects, jobs, calendars, notes, limits);
        staff.write(rows, start);
        DateConstraints constraints = new DateConstraints(outline, staff, notes, now);
        Links links = new Links(calendars, notes, now);
        for (LeafTask job : jobs) {
            constraints.apply(job);
            links.apply(job);
            Omissions.note(job, notes, now);
        }
        new Activities(rows, calendars, notes, now).write(jobs, links.helpers);
        addOrders(outline, rows);
        projects.forEach(project -> Omissions.note(project, notes));
        tables = new Tables(rows.content(), Scenario.Origin.HALL, notes.sentences());
        dates = new DateCheck(jobs, limits);
    }

    @Override
    public Tables tables() {
        return tables;
    }

    @Override
    public List<ProjectFiles.Comparison> compare(Result result) {
        return dates.compare(result);
    }

    private static String title(ProjectFile project, String file) {
        ProjectProperties properties = project.getProjectProperties();
        String base = UniqueNames.of(file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.\\w+$", ""), "Project");
        return UniqueNames.of(
                LeafTask.isPrimavera(project) ? properties.getName() : properties.getProjectTitle(), base);
    }

    /** Tasks may lie before their project's start. */
    private static long start(List<ProjectFile> projects, List<LeafTask> jobs, Notes notes) {
        return Stream.concat(
                        projects.stream()
                                .map(project -> project.getProjectProperties().getStartDate()),
                        jobs.stream()
                                .flatMap(job -> Stream.of(
                                        job.task.getStart(), job.task.getActualStart(), job.task.getActualFinish())))
                .filter(Objects::nonNull)
                .mapToLong(time -> ProjectClock.of(time, 0))
                .min()
                .orElseThrow(() ->
                        notes.fault("Neither the project nor a task has a start.", "Give the project a start date."));
    }

    /** Primavera always plans from its data date. Microsoft Project's status date counts only with progress. */
    private static long now(List<ProjectFile> projects, List<LeafTask> jobs) {
        boolean status = LeafTask.isPrimavera(projects.get(0)) || jobs.stream().anyMatch(LeafTask::begun);
        return Stream.concat(
                        projects.stream()
                                .filter(project -> status)
                                .map(project -> project.getProjectProperties().getStatusDate()),
                        jobs.stream()
                                .filter(LeafTask::begun)
                                .flatMap(job -> Stream.of(
                                        job.task.getActualStart(),
                                        job.done() ? job.task.getActualFinish() : job.task.getStop())))
                .mapToLong(time -> ProjectClock.of(time, ProjectClock.PAST))
                .max()
                .orElse(ProjectClock.PAST);
    }

    private static void addOrders(Outline outline, ScenarioRows rows) {
        Set<String> written = new HashSet<>();
        for (LeafTask job : outline.jobs) {
            if (written.add(job.order)) {
                long due = ProjectClock.of(
                        job.task.getParentFile().getProjectProperties().getMustFinishBy(), ProjectClock.FUTURE);
                if (!job.above.isEmpty() && outline.orders.containsKey(job.above.get(0))) {
                    due = Math.min(due, DateConstraints.due(job.above.get(0)));
                }
                ScenarioRows.Row row = rows.row("task '" + job.order + "'")
                        .text("id", job.order)
                        .text("product", job.order);
                rows.add("orders", due < ProjectClock.FUTURE ? row.time("due", due) : row);
            }
        }
    }
}
