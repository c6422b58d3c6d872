package org.sbop.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Task;
import org.sbop.api.model.TaskId;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Explanation;

/** A schedule's entries, joined with what the scenario says of them. */
final class Activities {
    /** Explaining one takes about a millisecond. Of a larger schedule, the web page asks for those that are clicked. */
    static final int MOST_EXPLAINED = 2000;

    private final Network network;
    private final Schedule schedule;
    private final List<Schedule.Entry> entries;
    private final List<Task> tasks;
    private final Map<TaskId, Integer> positions = new HashMap<>();
    private final Set<String> ordersOfSeveralItems;

    Activities(Network network, Schedule schedule) {
        this.network = network;
        this.schedule = schedule;
        entries = schedule.entries();
        tasks = entries.stream()
                .map(entry -> network.find(entry.task()).orElseThrow())
                .toList();
        entries.forEach(entry -> positions.put(entry.task(), positions.size()));
        ordersOfSeveralItems = network.scenario().orders().stream()
                .filter(order -> order.items().size() > 1)
                .map(Order::id)
                .collect(Collectors.toSet());
    }

    Network network() {
        return network;
    }

    /** Null if the activity does not run. */
    @Nullable
    Integer position(TaskId task) {
        return positions.get(task);
    }

    String label(TaskId task) {
        return task.order() + "/" + name(task);
    }

    private String name(TaskId task) {
        return (ordersOfSeveralItems.contains(task.order()) ? task.item() + "/" : "") + task.activity();
    }

    List<View.ActivityRow> rows(Units units, @Nullable Explainer explainer) {
        List<Explanation.Link> links = explainer == null || entries.size() > MOST_EXPLAINED
                ? List.of()
                : explainer.explainActivities(
                        network,
                        schedule,
                        entries.stream().map(Schedule.Entry::task).toList());
        return IntStream.range(0, entries.size())
                .mapToObj(at -> row(
                        entries.get(at), tasks.get(at), units, links.isEmpty() ? null : View.Wait.of(links.get(at))))
                .toList();
    }

    private View.ActivityRow row(Schedule.Entry entry, Task task, Units units, @Nullable List<View.Wait> waits) {
        List<Mode> modes = task.activity().modes();
        return new View.ActivityRow(
                task.orderIndex(),
                name(entry.task()),
                ordersOfSeveralItems.contains(entry.task().order())
                        ? entry.task().item()
                        : null,
                entry.mode() + 1,
                modes.size(),
                modes.get(entry.mode()).duration(),
                entry.start(),
                entry.end(),
                Values.time(task.dates().due()),
                state(task),
                entry.segments().stream()
                        .map(segment -> work(segment, task, units))
                        .toList(),
                waits);
    }

    private static View.Work work(Segment segment, Task task, Units units) {
        Map<String, List<Integer>> crew = new LinkedHashMap<>();
        segment.crew()
                .bySkill()
                .forEach((skill, names) -> crew.put(
                        skill,
                        names.stream()
                                .map(name -> units.index(name, task.orderIndex()))
                                .toList()));
        return new View.Work(segment.start(), segment.end(), crew);
    }

    private @Nullable String state(Task task) {
        return network.progress(task.index())
                .map(progress -> progress.done() ? "done" : "under way")
                .or(() -> network.pin(task.index()).map(pin -> "pinned"))
                .orElse(null);
    }

    /** The items and activities that miss due dates of their own, the latest first. */
    List<View.Milestone> lateMilestones() {
        Map<List<String>, View.Milestone> items = new LinkedHashMap<>();
        List<View.Milestone> all = new ArrayList<>();
        for (int at = 0; at < entries.size(); at++) {
            TaskId id = entries.get(at).task();
            int end = entries.get(at).end();
            Task task = tasks.get(at);
            all.add(new View.Milestone(label(id), end, task.dates().due()));
            items.merge(
                    List.of(id.order(), id.item()),
                    new View.Milestone(
                            id.order() + "/" + id.item(),
                            end,
                            task.item().dates().due()),
                    (one, other) -> one.end() >= other.end() ? one : other);
        }
        all.addAll(items.values());
        return all.stream()
                .filter(milestone -> milestone.end() > milestone.due())
                .sorted(Comparator.comparingInt(milestone -> milestone.due() - milestone.end()))
                .toList();
    }

    /** What the chosen modes draw from each non-renewable resource. */
    List<View.Budget> budgets() {
        List<Order> orders = network.scenario().orders();
        List<View.Budget> budgets = new ArrayList<>();
        for (Resource resource : network.scenario().resources()) {
            if (resource.renewable()) {
                continue;
            }
            long[] used = new long[orders.size()];
            for (int at = 0; at < entries.size(); at++) {
                Mode mode = tasks.get(at).activity().modes().get(entries.get(at).mode());
                used[tasks.get(at).orderIndex()] += mode.needs().getOrDefault(resource.id(), 0);
            }
            if (!resource.perOrder()) {
                budgets.add(new View.Budget(resource.id(), Arrays.stream(used).sum(), resource.count()));
                continue;
            }
            for (int index = 0; index < used.length; index++) {
                Order order = orders.get(index);
                if (used[index] > 0) {
                    budgets.add(new View.Budget(
                            Units.group(resource, order), used[index], Units.capacity(resource, order)));
                }
            }
        }
        return budgets;
    }
}
