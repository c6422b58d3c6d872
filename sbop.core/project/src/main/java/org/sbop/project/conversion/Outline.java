package org.sbop.project.conversion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mpxj.ActivityType;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;

/** Finds the tasks that are work, names them by their place in the outline, and sorts them along their links. */
final class Outline {
    private static final int DEEPEST = 200;
    private static final Set<ActivityType> SPANNING =
            EnumSet.of(ActivityType.LEVEL_OF_EFFORT, ActivityType.HAMMOCK, ActivityType.WBS_SUMMARY);

    /** Predecessors first. */
    final List<LeafTask> jobs = new ArrayList<>();
    /** The summaries at the top that are orders of their own, with their names. */
    final IdentityHashMap<Task, String> orders = new IdentityHashMap<>();

    private final Notes notes;
    private final List<Task> tasks = new ArrayList<>();
    private final IdentityHashMap<Task, List<LeafTask>> leaves = new IdentityHashMap<>();
    private final IdentityHashMap<Task, List<Relation>> links = new IdentityHashMap<>();

    Outline(List<ProjectFile> projects, String title, Notes notes) {
        this.notes = notes;
        projects.forEach(project -> project.getTasks().stream()
                .filter(task -> !task.getNull() && !isRoot(task) && !task.hasChildTasks() && isWork(task))
                .forEach(this::addLeaf));
        if (jobs.isEmpty()) {
            notes.add("The file has no task to plan, so its one activity is a milestone at the project's start");
            Task milestone = projects.get(0).addTask();
            milestone.setName("Start");
            milestone.setStart(projects.get(0).getProjectProperties().getStartDate());
            milestone.setFinish(milestone.getStart());
            addLeaf(milestone);
        }
        tasks.forEach(this::readLinks);
        name(title);
        sort();
    }

    static String name(Task task) {
        String code = task.getActivityType() == null ? "" : UniqueNames.of(task.getActivityID(), "");
        return UniqueNames.of(code + " " + UniqueNames.of(task.getName(), ""), "Task " + task.getID());
    }

    /** Microsoft Project's task 0 stands for the whole project. */
    private static boolean isRoot(Task task) {
        return !LeafTask.isPrimavera(task.getParentFile())
                && Objects.equals(task.getID(), 0)
                && NumberHelper.getInt(task.getOutlineLevel()) == 0;
    }

    private boolean isWork(Task task) {
        if (!task.getActive()) {
            notes.add("Inactive tasks are left out, with their links", name(task));
        } else if (SPANNING.contains(task.getActivityType())) {
            notes.add("Activities that only span others, such as a level of effort, are left out", name(task));
        } else if (LeafTask.isPrimavera(task.getParentFile()) && task.getActivityType() == null) {
            notes.add("WBS elements without activities are left out", name(task));
        } else {
            return true;
        }
        return false;
    }

    private void addLeaf(Task task) {
        List<Task> path = new ArrayList<>();
        for (Task at = task; at != null && (path.isEmpty() || !isRoot(at)); at = at.getParentTask()) {
            path.add(0, at);
            if (path.size() > DEEPEST) {
                throw notes.fault(
                        "'" + name(task) + "' lies more than " + DEEPEST + " levels deep.", "Flatten the outline.");
            }
        }
        LeafTask job = new LeafTask(task, path.subList(0, path.size() - 1));
        jobs.add(job);
        for (Task at : path) {
            if (!leaves.containsKey(at)) {
                tasks.add(at);
            }
            leaves.computeIfAbsent(at, key -> new ArrayList<>()).add(job);
        }
    }

    private List<LeafTask> leaves(Task task) {
        return leaves.getOrDefault(task, List.of());
    }

    private void readLinks(Task task) {
        for (Relation relation : task.getPredecessors()) {
            List<LeafTask> from = leaves(relation.getPredecessorTask());
            if (from.isEmpty()) {
                notes.add("Links from tasks that are left out are left out too", name(task));
                leaves(task).forEach(job -> job.reasons.add("A predecessor is left out."));
                continue;
            }
            links.computeIfAbsent(task, key -> new ArrayList<>()).add(relation);
            RelationType type = relation.getType();
            boolean fromStart = type == RelationType.START_START || type == RelationType.START_FINISH;
            boolean toFinish = type == RelationType.FINISH_FINISH || type == RelationType.START_FINISH;
            List<LeafTask> to = leaves(task);
            if ((fromStart && from.size() > 1) || (toFinish && to.size() > 1)) {
                notes.add(
                        "A link at a summary's start or finish is tied to the subtask that the file has there",
                        name(task));
            }
            if (fromStart) {
                from = List.of(Collections.min(
                        from,
                        Comparator.comparingLong(job -> ProjectClock.of(job.task.getStart(), ProjectClock.FUTURE))));
            }
            if (toFinish) {
                to = List.of(Collections.max(
                        to, Comparator.comparingLong(job -> ProjectClock.of(job.task.getFinish(), ProjectClock.PAST))));
            }
            LeafTask.Link link = new LeafTask.Link(relation, from);
            to.forEach(job -> job.links.add(link));
        }
    }

    /** Links hold only within an order, so a summary is one only if none crosses its border. */
    private void name(String title) {
        jobs.stream().filter(job -> !job.above.isEmpty()).forEach(job -> orders.put(top(job), ""));
        for (LeafTask job : jobs) {
            for (LeafTask.Link link : job.links) {
                Task other = top(link.from().get(0));
                if (!isSame(other, top(job))) {
                    orders.remove(other);
                    orders.remove(top(job));
                }
            }
        }
        UniqueNames orderNames = new UniqueNames();
        tasks.stream().filter(orders::containsKey).forEach(top -> orders.put(top, orderNames.unique(name(top))));
        String rest = orderNames.unique(title);
        Map<String, UniqueNames> names = new HashMap<>();
        for (LeafTask job : jobs) {
            job.order = orders.getOrDefault(top(job), rest);
            job.name = names.computeIfAbsent(job.order, key -> new UniqueNames())
                    .unique(Stream.concat(
                                    job.above.stream().skip(orders.containsKey(top(job)) ? 1 : 0), Stream.of(job.task))
                            .map(Outline::name)
                            .collect(Collectors.joining(" / ")));
        }
    }

    /** Tasks of different projects can be equal. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Task one, Task other) {
        return one == other;
    }

    private static Task top(LeafTask job) {
        return job.above.isEmpty() ? job.task : job.above.get(0);
    }

    /** Over each task's start (even) and finish (odd), so that a link between summaries is one edge. */
    private void sort() {
        IdentityHashMap<Task, Integer> starts = new IdentityHashMap<>();
        tasks.forEach(task -> starts.put(task, 2 * starts.size()));
        TopologicalOrder sequence = new TopologicalOrder(2 * tasks.size());
        for (int start = 0; start < 2 * tasks.size(); start += 2) {
            Task task = tasks.get(start / 2);
            sequence.link(start, start + 1);
            Integer parent = starts.get(task.getParentTask());
            if (parent != null) {
                sequence.link(parent, start);
                sequence.link(start + 1, parent + 1);
            }
            for (Relation relation : links.getOrDefault(task, List.of())) {
                sequence.link(Objects.requireNonNull(starts.get(relation.getPredecessorTask())) + 1, start);
            }
        }
        List<Integer> sorted = sequence.sorted();
        if (sorted.size() < 2 * tasks.size()) {
            throw notes.fault(
                    "The links go round in a circle: "
                            + sequence.circle().stream()
                                    .map(node -> "'" + name(tasks.get(node / 2)) + "'")
                                    .distinct()
                                    .limit(20)
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "Remove one of them.");
        }
        for (int position = 0; position < sorted.size(); position++) {
            Task task = tasks.get(sorted.get(position) / 2);
            if (!task.hasChildTasks()) {
                leaves(task).get(0).position = position;
            }
        }
        jobs.sort(Comparator.comparingInt(job -> job.position));
    }
}
