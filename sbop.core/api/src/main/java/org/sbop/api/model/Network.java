package org.sbop.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * A scenario unrolled into tasks, for the inner loops. Tasks are numbered order by order, and predecessors have lower
 * numbers. Immutable and safe to share between threads; the arrays that it returns must not be changed.
 */
public final class Network {

    /**
     * An article that one item makes for itself.
     *
     * @param makers the tasks of which exactly one runs if the article is needed
     * @param users the tasks that need it when they run
     * @param product whether it is the product itself, which is always needed
     */
    public record Choice(String article, List<Task> makers, List<Task> users, boolean product) {}

    private static final int[] EMPTY = {};

    private final Scenario scenario;
    private final List<Task> tasks;
    private final List<Choice> choices = new ArrayList<>();
    private final int[] firstTask;
    private final int[][] predecessors;
    private final int[][] lags;
    private final int[][] successors;
    private final Links links;
    private final Set<Feature> features;
    private final Map<String, Integer> orderIndex = new HashMap<>();
    private final Map<Integer, Pin> pins = new HashMap<>();
    private final Map<Integer, Progress> progress = new HashMap<>();
    private final Map<Integer, Map<TaskId, Task>> byId = new ConcurrentHashMap<>();

    /** Unrolls every order of the scenario into tasks. */
    public Network(Scenario scenario) {
        this.scenario = scenario.requireValid();
        int size = scenario.orders().stream()
                .flatMap(order -> order.items().stream())
                .mapToInt(item -> item.product().activities().size())
                .sum();
        firstTask = new int[scenario.orders().size() + 1];
        predecessors = new int[size][];
        lags = new int[size][];
        List<Task> all = new ArrayList<>(size);
        Map<String, ProductGraph> graphs = new HashMap<>();
        for (int index = 0; index < scenario.orders().size(); index++) {
            Order order = scenario.orders().get(index);
            orderIndex.put(order.id(), index);
            for (Item item : order.items()) {
                unroll(
                        index,
                        item,
                        graphs.computeIfAbsent(item.product().id(), id -> new ProductGraph(item.product())),
                        all);
            }
            firstTask[index + 1] = all.size();
        }
        tasks = List.copyOf(all);
        successors = invert(predecessors);
        links = new Links(size, finishToStart());
        features = FeatureSurvey.of(scenario);
        scenario.pins().forEach(pin -> pins.put(existing(pin.task()), pin));
        scenario.progress().forEach(row -> progress.put(existing(row.task()), row));
    }

    private void unroll(int order, Item item, ProductGraph graph, List<Task> all) {
        int first = all.size();
        Map<String, List<Task>> users = new HashMap<>();
        for (Activity activity : graph.activities) {
            Task task = new Task(all.size(), order, scenario.orders().get(order), item, activity);
            Map<Integer, Integer> links = graph.links.get(task.index() - first);
            int[] before = links.isEmpty() ? EMPTY : new int[links.size()];
            int[] waits = links.isEmpty() ? EMPTY : new int[links.size()];
            int next = 0;
            for (Map.Entry<Integer, Integer> link : links.entrySet()) {
                before[next] = first + link.getKey();
                waits[next++] = link.getValue();
            }
            predecessors[task.index()] = before;
            lags[task.index()] = waits;
            activity.uses()
                    .forEach(article -> users.computeIfAbsent(article, key -> new ArrayList<>())
                            .add(task));
            all.add(task);
        }
        graph.makers.forEach((article, positions) -> choices.add(new Choice(
                article,
                positions.stream().map(position -> all.get(first + position)).toList(),
                List.copyOf(users.getOrDefault(article, List.of())),
                article.equals(item.product().id()))));
    }

    private List<Links.Link> finishToStart() {
        List<Links.Link> all = new ArrayList<>();
        for (int task = 0; task < predecessors.length; task++) {
            for (int link = 0; link < predecessors[task].length; link++) {
                all.add(new Links.Link(predecessors[task][link], task, Links.Type.FINISH_START, lags[task][link]));
            }
        }
        return all;
    }

    private static int[][] invert(int[][] links) {
        int[] counts = new int[links.length];
        Arrays.stream(links).flatMapToInt(Arrays::stream).forEach(task -> counts[task]++);
        int[][] inverse = new int[links.length][];
        Arrays.setAll(inverse, task -> new int[counts[task]]);
        for (int task = links.length - 1; task >= 0; task--) {
            for (int other : links[task]) {
                inverse[other][--counts[other]] = task;
            }
        }
        return inverse;
    }

    private int existing(TaskId id) {
        return find(id).orElseThrow(() -> new BadInputException(
                        "",
                        "Order '" + id.order() + "' has no activity '" + id.activity() + "' in '" + id.item() + "'.",
                        "Correct the pin or the progress row."))
                .index();
    }

    /** What it was unrolled from. */
    public Scenario scenario() {
        return scenario;
    }

    /** The number of tasks, those of alternatives included. */
    public int size() {
        return predecessors.length;
    }

    /** Every task, at the position of its {@link Task#index()}. */
    public List<Task> tasks() {
        return tasks;
    }

    /** The task with that index. */
    public Task task(int index) {
        return tasks.get(index);
    }

    /** The task of that order, item and activity, if there is one. */
    public Optional<Task> find(TaskId id) {
        Integer order = orderIndex.get(id.order());
        if (order == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(byId.computeIfAbsent(
                        order,
                        key -> tasks.subList(firstTask[key], firstTask[key + 1]).stream()
                                .collect(Collectors.toMap(Task::id, task -> task)))
                .get(id));
    }

    /** The number of the scenario's orders. */
    public int orderCount() {
        return firstTask.length - 1;
    }

    /** The order's tasks are those from {@code firstTask(order)} up to {@code firstTask(order + 1)}. */
    public int firstTask(int order) {
        return firstTask[order];
    }

    /** The tasks that must end first if they run: those under {@code after}, and all makers of what it uses. */
    public int[] predecessors(int task) {
        return predecessors[task];
    }

    /** For each of {@link #predecessors}, the seconds that must pass after its end. */
    public int[] lags(int task) {
        return lags[task];
    }

    /** The tasks that have this one as a predecessor. Do not change the array. */
    public int[] successors(int task) {
        return successors[task];
    }

    /** All links with their types and lags, and the passes over them. */
    public Links links() {
        return links;
    }

    /** The features that the scenario uses. */
    public Set<Feature> features() {
        return features;
    }

    /** The assembly alternatives, also those with a single maker. */
    public List<Choice> choices() {
        return Collections.unmodifiableList(choices);
    }

    /** What the scenario fixes about the task. */
    public Optional<Pin> pin(int task) {
        return Optional.ofNullable(pins.get(task));
    }

    /** How far the task has come, if it has begun. */
    public Optional<Progress> progress(int task) {
        return Optional.ofNullable(progress.get(task));
    }
}
