package org.sbop.project;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mpxj.ActivityType;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.Rate;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.cpm.CpmException;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.cpm.PrimaveraScheduler;
import org.mpxj.mspdi.MSPDIWriter;
import org.mpxj.primavera.PrimaveraXERFileWriter;
import org.mpxj.writer.ProjectWriter;
import org.sbop.api.io.ProjectFiles;
import org.sbop.api.io.Source;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.rules.Catalogue;
import org.sbop.runs.RunPlanner;
import org.sbop.verifier.ScheduleVerifier;

/** Builds a project as a planner would, and runs it. It starts on Monday 2027-03-01, and works 8 to 12 and 13 to 17. */
final class Plans {
    static final LocalDateTime START = at("03-01T08:00");
    static final ProjectFormat FORMAT = new ProjectFormat();
    static final FileFormats FORMATS = FileFormats.builtIn().with(FORMAT);

    final ProjectFile project = new ProjectFile();
    final ProjectCalendar standard = project.addDefaultBaseCalendar();
    private final boolean primavera;

    Plans(boolean primavera) {
        this.primavera = primavera;
        project.setDefaultCalendar(standard);
        project.getProjectProperties().setStartDate(START);
        project.getProjectProperties().setProjectTitle("plan");
        project.getProjectProperties().setName("plan");
        if (primavera) {
            project.getProjectProperties().setStatusDate(START);
        }
    }

    static LocalDateTime at(String time) {
        return LocalDateTime.parse("2027-" + time);
    }

    static Duration hours(double hours) {
        return Duration.getInstance(hours, TimeUnit.HOURS);
    }

    Task task(String name, double hours) {
        return fill(project.addTask(), name, hours);
    }

    Task task(Task summary, String name, double hours) {
        return fill(summary.addTask(), name, hours);
    }

    private Task fill(Task task, String name, double hours) {
        task.setName(name);
        task.setDuration(hours(hours));
        task.setRemainingDuration(hours(hours));
        task.setActualDuration(hours(0));
        if (primavera) {
            task.setActivityID("A" + task.getID());
            task.setActivityType(hours == 0 ? ActivityType.FINISH_MILESTONE : ActivityType.TASK_DEPENDENT);
            task.setPlannedDuration(hours(hours));
            task.setCalendar(standard);
        }
        return task;
    }

    Resource resource(String name, double rate) {
        Resource resource = project.addResource();
        resource.setName(name);
        resource.setCalendar(project.addDefaultDerivedCalendar());
        resource.getCalendar().setParent(standard);
        CostRateTableEntry always = CostRateTableEntry.DEFAULT_ENTRY;
        resource.getCostRateTable(0).clear();
        resource.getCostRateTable(0)
                .add(new CostRateTableEntry(
                        always.getStartDate(), always.getEndDate(), 0, new Rate(rate, TimeUnit.HOURS)));
        return resource;
    }

    static void assign(Task task, Resource resource, int percent) {
        ResourceAssignment assignment = task.addResourceAssignment(resource);
        assignment.setUnits(percent);
        assignment.setWork(hours(task.getDuration().getDuration() * percent / 100));
        assignment.setPlannedWork(assignment.getWork());
        assignment.setRemainingWork(assignment.getWork());
    }

    static void link(Task from, Task to, RelationType type, Duration lag) {
        to.addPredecessor(
                new Relation.Builder().predecessorTask(from).type(type).lag(lag));
    }

    static void link(Task from, Task to) {
        link(from, to, RelationType.FINISH_START, hours(0));
    }

    /** With the dates that MPXJ's own critical path method gives. */
    Plans scheduled() {
        try {
            (primavera ? new PrimaveraScheduler() : new MicrosoftScheduler()).schedule(project, START);
            return this;
        } catch (CpmException e) {
            throw new IllegalStateException(e);
        }
    }

    Source file() {
        return primavera ? file("plan.xer", new PrimaveraXERFileWriter()) : file("plan.xml", new MSPDIWriter());
    }

    Source file(String name, ProjectWriter writer) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            writer.write(project, out);
            return Source.of(name, out.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Result simulate(Scenario scenario) {
        RunPlanner planner = new RunPlanner(new Engine(), new TotalCostModel(), new ScheduleVerifier());
        TotalCostModel.objectives().forEach(planner.objectives()::add);
        Catalogue.dispatchRules().forEach(planner.rules()::add);
        return planner.simulate(Request.of(scenario).build());
    }

    static List<ProjectFiles.Comparison> compare(Source file, boolean limits) {
        ProjectFiles.Dated dated = FORMAT.read(file, limits);
        return dated.compare(simulate(FORMATS.read(dated.tables()).hall()));
    }

    /** Each task's dates, as {@code 03-01T08:00 03-01T17:00}. */
    Map<String, String> dates(boolean limits) {
        return compare(file(), limits).stream()
                .collect(Collectors.toMap(
                        ProjectFiles.Comparison::task, row -> (row.start() + " " + row.end()).replace("2027-", "")));
    }

    Scenario scenario() {
        return FORMATS.readScenario(file());
    }

    String notes() {
        return String.join("\n", FORMAT.read(file()).notes());
    }
}
