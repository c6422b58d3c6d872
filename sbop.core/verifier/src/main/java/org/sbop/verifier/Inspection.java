package org.sbop.verifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Item;
import org.sbop.api.model.Order;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Schedule;

/** One verification: the schedule's entries matched to the scenario's activities, and the faults found so far. */
final class Inspection {
    /** One item of an order, with those of its activities that the schedule lists, by id. */
    record Build(Order order, Item item, ProductIndex recipe, int firstNumber, Map<String, ScheduledActivity> steps) {
        TaskId id(Activity activity) {
            return new TaskId(order.id(), item.id(), activity.id());
        }

        String label(String activity) {
            return order.id() + "/" + (order.items().size() > 1 ? item.id() + "/" : "") + activity;
        }
    }

    final Scenario scenario;
    final Schedule schedule;
    final Realization realization;
    /** Whether chance had a say, which lets pinned starts slip and unbroken activities pause. */
    final boolean byChance;

    final List<Build> builds = new ArrayList<>();
    final List<ScheduledActivity> steps = new ArrayList<>();
    /** Every activity that has an entry, also a senseless one, which must not be reported as missing too. */
    final Set<TaskId> listed = new HashSet<>();

    final Map<TaskId, Pin> pins = new HashMap<>();
    final Map<TaskId, Progress> progress = new HashMap<>();
    final Map<String, Resource> resources = new HashMap<>();
    final Roster roster;
    /** The roster without breakdowns. */
    final Roster plannedRoster;

    private final Map<String, Span> orderSpans = new HashMap<>();
    private final Set<String> faults = new LinkedHashSet<>();

    Inspection(Scenario scenario, Schedule schedule, Realization realization) {
        this.scenario = scenario;
        this.schedule = schedule;
        this.realization = realization;
        byChance = !realization.equals(Realization.AS_PLANNED);
        scenario.resources().forEach(resource -> resources.put(resource.id(), resource));
        scenario.pins().forEach(pin -> pins.put(pin.task(), pin));
        scenario.progress().forEach(row -> progress.put(row.task(), row));
        Map<String, ProductIndex> recipes = new HashMap<>();
        Map<List<String>, Build> byItem = new HashMap<>();
        int numbered = 0;
        for (Order order : scenario.orders()) {
            for (Item item : order.items()) {
                ProductIndex recipe =
                        recipes.computeIfAbsent(item.product().id(), id -> new ProductIndex(item.product()));
                Build build = new Build(order, item, recipe, numbered, new LinkedHashMap<>());
                builds.add(build);
                byItem.put(Arrays.asList(order.id(), item.id()), build);
                numbered += item.product().activities().size();
            }
        }
        if (!realization.factors().isEmpty() && realization.factors().size() != numbered) {
            add("The replication has " + realization.factors().size() + " factors for " + numbered + " activities.");
        }
        for (Schedule.Entry entry : schedule.entries()) {
            match(
                    entry,
                    byItem.get(Arrays.asList(entry.task().order(), entry.task().item())));
        }
        int until = Math.max(end(), scenario.now());
        Calendars calendars = new Calendars(scenario, schedule.workforce(), until);
        plannedRoster = new Roster(scenario, schedule.workforce(), calendars, List.of());
        roster = realization.breakdowns().isEmpty()
                ? plannedRoster
                : new Roster(scenario, schedule.workforce(), calendars, realization.breakdowns());
    }

    private void match(Schedule.Entry entry, @Nullable Build build) {
        TaskId id = entry.task();
        if (build == null) {
            add(id.order() + "/" + id.activity() + " is listed, but the scenario has no order '" + id.order()
                    + "' with an item '" + id.item() + "'.");
            return;
        }
        String label = build.label(id.activity());
        Activity activity = build.recipe().activity(id.activity());
        if (activity == null) {
            add(label + " is listed, but product '" + build.item().product().id() + "' has no such activity.");
        } else if (!listed.add(id)) {
            add(label + " is listed twice.");
        } else if (entry.mode() < 0 || entry.mode() >= activity.modes().size()) {
            add(label + " runs in mode " + (entry.mode() + 1L) + ", but its modes are 1 to "
                    + activity.modes().size() + ".");
        } else if (entry.start() > entry.end() || entry.start() < -Time.HORIZON || entry.end() > Time.HORIZON) {
            add(label + " cannot run " + during(entry.start(), entry.end()) + ".");
        } else if (segmentsInOrder(label, entry)) {
            ScheduledActivity step = new ScheduledActivity(build, activity, entry, progress.get(id), scenario.now());
            build.steps().put(activity.id(), step);
            steps.add(step);
            orderSpans.merge(
                    id.order(),
                    new Span(entry.start(), entry.end()),
                    (a, b) -> new Span(Math.min(a.start(), b.start()), Math.max(a.end(), b.end())));
        }
    }

    private boolean segmentsInOrder(String label, Schedule.Entry entry) {
        int reached = entry.start();
        for (Segment segment : entry.segments()) {
            if (segment.start() < reached || segment.end() <= segment.start() || segment.end() > entry.end()) {
                add(label + " has a segment " + during(segment.start(), segment.end())
                        + " that is empty, overlaps the one before or lies outside the activity.");
                return false;
            }
            reached = segment.end();
        }
        return true;
    }

    /** From the order's first start to its last end. */
    Span span(Order order) {
        return orderSpans.getOrDefault(order.id(), new Span(0, 0));
    }

    int end() {
        return orderSpans.values().stream().mapToInt(Span::end).reduce(0, Math::max);
    }

    /** The activity's whole work at level 1, as chance has it. */
    int work(ScheduledActivity step) {
        int number = step.build.firstNumber() + step.build.recipe().position(step.activity);
        return number < realization.factors().size()
                ? realization.work(number, step.mode.duration())
                : step.mode.duration();
    }

    boolean isBudget(String skill) {
        Resource resource = resources.get(skill);
        return resource != null && !resource.renewable();
    }

    /** Whether it is a benchmark's activity whose crew is not named. */
    boolean counted(ScheduledActivity step) {
        return scenario.origin() != Scenario.Origin.HALL
                && step.entry.segments().isEmpty()
                && step.mode.duration() > 0;
    }

    void add(String fault) {
        faults.add(fault);
    }

    List<String> faults() {
        return List.copyOf(faults);
    }

    /** A time as the result writes it. */
    String at(long time) {
        if (scenario.origin() == Scenario.Origin.HALL) {
            return scenario.start()
                    .plusSeconds(time)
                    .atZone(scenario.zone())
                    .toOffsetDateTime()
                    .toString();
        }
        return "period "
                + (time % Time.HOUR == 0
                        ? Long.toString(time / Time.HOUR)
                        : Double.toString((double) time / Time.HOUR));
    }

    String during(int start, int end) {
        return "from " + at(start) + " to " + at(end);
    }
}
