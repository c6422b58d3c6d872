package org.sbop.project.export;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Duration;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Rate;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TaskType;
import org.mpxj.TimeUnit;
import org.mpxj.mspdi.MSPDIWriter;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Result;

/**
 * A summary task for each order, a task for each activity and a resource for each unit. Tasks are scheduled manually,
 * since Project would otherwise drop the waits for resources that are the point of the plan.
 */
public final class ProjectXml {
    private final Result result;
    private final Scenario scenario;
    private final ProjectFile project = new ProjectFile();
    private final UnitCalendars calendars;
    private final Map<String, Resource> resources = new HashMap<>();
    private final Map<String, Double> rates = new HashMap<>();

    public ProjectXml(Result result) {
        this.result = result;
        scenario = result.scenario();
        calendars = new UnitCalendars(result, project);
        scenario.resources()
                .forEach(resource -> rates.put(resource.id(), resource.rates().regular()));
    }

    public void write(OutputStream out) throws IOException {
        ProjectProperties properties = project.getProjectProperties();
        properties.setProjectTitle(scenario.name());
        properties.setStartDate(time(0));
        // An export replaces only a file with this author.
        properties.setAuthor("SBOP");
        properties.setComments(
                "Times are on the wall clock of " + scenario.zone().getId() + ".");
        project.setDefaultCalendar(calendars.always);
        if (scenario.now() > 0) {
            properties.setStatusDate(time(scenario.now()));
        }
        Network network = new Network(scenario);
        Map<String, List<Schedule.Entry>> byOrder = result.schedule().entries().stream()
                .sorted(Comparator.comparingInt(Schedule.Entry::start))
                .collect(Collectors.groupingBy(entry -> entry.task().order()));
        Map<Integer, Task> tasks = new TreeMap<>();
        for (Order order : scenario.orders()) {
            List<Schedule.Entry> entries = byOrder.get(order.id());
            if (entries == null) {
                continue;
            }
            Task summary = addSummary(order, entries);
            for (Schedule.Entry entry : entries) {
                var planned = network.find(entry.task()).orElseThrow();
                Task task = summary.addTask();
                task.setName((order.items().size() > 1 ? entry.task().item() + " / " : "")
                        + entry.task().activity());
                if (planned.dates().hasDue()) {
                    task.setDeadline(time(planned.dates().due()));
                }
                fill(task, entry);
                tasks.put(planned.index(), task);
            }
        }
        tasks.forEach((index, task) -> link(task, network.predecessors(index), network.lags(index), tasks));
        new MSPDIWriter().write(project, out);
    }

    private Task addSummary(Order order, List<Schedule.Entry> entries) {
        Task summary = project.addTask();
        int start = entries.get(0).start();
        int end = entries.stream().mapToInt(Schedule.Entry::end).max().orElseThrow();
        summary.setName(order.id());
        summary.setStart(time(start));
        summary.setFinish(time(end));
        summary.setDuration(hours(end - start));
        if (order.dates().hasDue()) {
            summary.setDeadline(time(order.dates().due()));
        }
        return summary;
    }

    private void fill(Task task, Schedule.Entry entry) {
        task.setTaskMode(TaskMode.MANUALLY_SCHEDULED);
        task.setType(TaskType.FIXED_DURATION);
        task.setStart(time(entry.start()));
        task.setFinish(time(entry.end()));
        task.setMilestone(entry.end() == entry.start());
        // Work in the past may have no known crew, and then no segments.
        List<Segment> segments = entry.segments().isEmpty()
                ? List.of(new Segment(entry.start(), entry.end(), Crew.NOBODY))
                : entry.segments();
        int all = worked(segments, Time.NONE);
        int past = worked(segments, scenario.now());
        task.setDuration(hours(all));
        task.setRemainingDuration(hours(all - past));
        if (entry.start() < scenario.now()) {
            task.setActualStart(task.getStart());
            task.setActualDuration(hours(past));
            task.setPercentageComplete(all == 0 ? 100 : (int) (100L * past / all));
            if (entry.end() <= scenario.now()) {
                task.setActualFinish(task.getFinish());
            }
        }
        Map<String, List<Segment>> byUnit = new LinkedHashMap<>();
        segments.forEach(segment -> segment.crew()
                .units()
                .forEach(unit ->
                        byUnit.computeIfAbsent(unit, key -> new ArrayList<>()).add(segment)));
        byUnit.forEach((unit, own) -> assign(task, resource(unit, entry.task().order()), own));
        task.setWork(hours(byUnit.values().stream()
                .mapToLong(own -> worked(own, Time.NONE))
                .sum()));
    }

    private void assign(Task task, Resource resource, List<Segment> segments) {
        ResourceAssignment assignment = task.addResourceAssignment(resource);
        int all = worked(segments, Time.NONE);
        int past = worked(segments, scenario.now());
        assignment.setUnits(100);
        assignment.setStart(time(segments.get(0).start()));
        assignment.setFinish(time(segments.get(segments.size() - 1).end()));
        assignment.setWork(hours(all));
        assignment.setActualWork(hours(past));
        assignment.setRemainingWork(hours(all - past));
    }

    private Resource resource(String unit, String order) {
        String group = unit.substring(0, unit.indexOf('#'));
        return resources.computeIfAbsent(calendars.isPerOrder(group) ? unit + " of " + order : unit, name -> {
            Resource resource = project.addResource();
            // Project parts lists of resources at these.
            resource.setName(name.replaceAll("[,;\\[\\]]", " "));
            resource.setGroup(group);
            resource.setCalendar(calendars.of(unit, group, name));
            resource.getCostRateTable(0).clear();
            resource.getCostRateTable(0)
                    .add(new CostRateTableEntry(
                            CostRateTableEntry.DEFAULT_ENTRY.getStartDate(),
                            CostRateTableEntry.DEFAULT_ENTRY.getEndDate(),
                            0,
                            new Rate(rates.getOrDefault(group, 0.0), TimeUnit.HOURS)));
            return resource;
        });
    }

    private static void link(Task task, int[] predecessors, int[] lags, Map<Integer, Task> tasks) {
        for (int index = 0; index < predecessors.length; index++) {
            Task before = tasks.get(predecessors[index]);
            if (before != null) {
                task.addPredecessor(new Relation.Builder()
                        .predecessorTask(before)
                        .type(RelationType.FINISH_START)
                        .lag(Duration.getInstance(lags[index] / (double) Time.HOUR, TimeUnit.ELAPSED_HOURS)));
            }
        }
    }

    private static int worked(List<Segment> segments, int until) {
        return segments.stream()
                .mapToInt(segment -> Math.max(0, Math.min(until, segment.end()) - segment.start()))
                .sum();
    }

    private static Duration hours(long seconds) {
        return Duration.getInstance(seconds / (double) Time.HOUR, TimeUnit.HOURS);
    }

    private LocalDateTime time(int time) {
        return scenario.dateTime(time).toLocalDateTime();
    }
}
