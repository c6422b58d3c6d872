package org.sbop.exact.neighbourhood;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.model.Network;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.exact.problem.ModelledObjective;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Slot;
import org.sbop.exact.problem.TimeSet;
import org.sbop.exact.problem.Timetable;

/** Picks tasks from a timetable, and builds the scope that frees them. */
final class TaskSelection {
    private static final int FEWEST_FOLLOWERS = 20;
    private static final int MOST_FOLLOWERS = 100;

    private final Problem problem;
    private final Network network;
    private final Timetable table;
    private final RandomGenerator random;
    private final Scope scope;

    /** The tasks that run and can move, by start. */
    private final List<Integer> movable;

    /** How far a task may move: a part of the length of a typical one. */
    private final long reach;

    private final int limit;

    TaskSelection(Problem problem, Timetable table, RandomGenerator random, boolean feasible) {
        this.problem = problem;
        this.table = table;
        this.random = random;
        network = problem.network;
        scope = new Scope(problem, table);
        movable = table.tasks()
                .filter(task -> !problem.isBegun(task) && (!feasible || isModelled(task)))
                .boxed()
                .sorted(Comparator.comparingInt(task -> table.get(task).start()))
                .toList();
        double typical = movable.stream()
                .mapToInt(task -> table.get(task).end() - table.get(task).start())
                .average()
                .orElse(0);
        reach = problem.tick * (long) Math.ceil(typical * random.nextDouble(0.1, 0.8) / problem.tick);
        limit = problem.aim == ModelledObjective.MAKESPAN && feasible ? table.end() : problem.until;
    }

    /** So many tasks that start one after another. Those at either end are taken as often as the others. */
    List<Integer> stretch(int count) {
        int size = Math.min(count, movable.size());
        int first = random.nextInt(-size / 2, movable.size() - size / 2 + 1);
        first = Math.max(0, Math.min(first, movable.size() - size));
        return movable.subList(first, first + size);
    }

    List<Integer> sample(List<Integer> tasks, int count) {
        List<Integer> left = new ArrayList<>(tasks);
        int size = Math.max(0, Math.min(count, left.size()));
        for (int i = 0; i < size; i++) {
            Collections.swap(left, i, random.nextInt(i, left.size()));
        }
        return left.subList(0, size);
    }

    /** The other tasks with a choice of modes that draw on the same budgets as these. */
    List<Integer> sharingBudgets(List<Integer> tasks) {
        boolean shared = problem.scenario.resources().stream()
                .anyMatch(resource -> !resource.renewable() && !resource.perOrder());
        Set<Integer> orders = tasks.stream().map(this::orderOf).collect(Collectors.toSet());
        return movable.stream()
                .filter(task -> scope.freedom(task) == Scope.Freedom.FIXED
                        && problem.ways(task).size() > 1)
                .filter(task -> shared || orders.contains(orderOf(task)))
                .toList();
    }

    private int orderOf(int task) {
        return network.task(task).orderIndex();
    }

    /** The tasks on chains without a gap that lead to the last end, or to the end of one of the orders. */
    List<Integer> critical() {
        if (movable.isEmpty()) {
            return movable;
        }
        int order = orderOf(movable.get(random.nextInt(movable.size())));
        int end = problem.aim == ModelledObjective.MAKESPAN ? table.end() : endOf(order);
        Map<Integer, List<Integer>> byEnd = movable.stream()
                .collect(Collectors.groupingBy(task -> table.get(task).end()));
        List<Integer> found = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(end));
        while (!open.isEmpty()) {
            for (int task : Objects.requireNonNullElse(byEnd.remove(open.pop()), List.<Integer>of())) {
                found.add(task);
                open.push(table.get(task).start());
            }
        }
        return found;
    }

    private int endOf(int order) {
        return table.end(network.firstTask(order), network.firstTask(order + 1));
    }

    List<Integer> beside(List<Integer> tasks) {
        TimeSet busy = TimeSet.of(tasks.stream().map(table::get).map(slot -> new Span(slot.start(), slot.end())));
        return movable.stream()
                .filter(task -> scope.freedom(task) == Scope.Freedom.FIXED)
                .filter(task ->
                        busy.meets(table.get(task).start(), table.get(task).end()))
                .toList();
    }

    List<Integer> ofNeighbouringOrders(int count) {
        List<Integer> byEnd = movable.stream()
                .map(this::orderOf)
                .distinct()
                .sorted(Comparator.comparingInt(this::endOf))
                .toList();
        int fitting = count * byEnd.size() / Math.max(1, movable.size());
        int size = Math.min(byEnd.size(), Math.max(fitting, random.nextInt(1, 3)));
        int span = Math.min(byEnd.size(), size + 1);
        int first = random.nextInt(byEnd.size() - span + 1);
        Set<Integer> orders = Set.copyOf(sample(byEnd.subList(first, first + span), size));
        List<Integer> tasks =
                movable.stream().filter(task -> orders.contains(orderOf(task))).toList();
        return tasks.subList(Math.max(0, tasks.size() - count), tasks.size());
    }

    /** Lets the tasks run anywhere in the time that they cover together, and their orders choose other makers. */
    void free(List<Integer> tasks) {
        long from =
                tasks.stream().mapToLong(task -> table.get(task).start()).min().orElse(0) - reach;
        long to = Math.min(
                limit,
                tasks.stream().mapToLong(task -> table.get(task).end()).max().orElse(0) + reach);
        tasks.forEach(task -> scope.open(task, Scope.Freedom.FREE, from, to));
        tasks.stream()
                .map(this::orderOf)
                .distinct()
                .flatMapToInt(order -> IntStream.range(network.firstTask(order), network.firstTask(order + 1)))
                .filter(task -> !table.has(task))
                .forEach(task -> scope.open(task, Scope.Freedom.FREE, from, to));
    }

    /** Frees the tasks, but keeps each near its time. */
    void loosen(List<Integer> tasks) {
        tasks.forEach(task -> openNearby(task, Scope.Freedom.FREE));
    }

    /** Lets those of the tasks that are still fixed shift a little. */
    void slide(List<Integer> tasks) {
        tasks.stream().filter(this::canShift).forEach(task -> openNearby(task, Scope.Freedom.SLIDING));
    }

    private boolean canShift(int task) {
        return scope.freedom(task) == Scope.Freedom.FIXED && isModelled(task);
    }

    /** Otherwise, as after a change of crew, a model that frees the task may have no solution at all. */
    private boolean isModelled(int task) {
        return problem.ways(task).stream().anyMatch(way -> way.describes(table.get(task)));
    }

    private void openNearby(int task, Scope.Freedom how) {
        Slot slot = table.get(task);
        scope.open(task, how, slot.start() - reach, Math.min(limit, slot.end() + reach));
    }

    /** The scope, in which the tasks that come next after a freed one may follow it. */
    Scope finish() {
        int first = movable.stream()
                .filter(task -> scope.freedom(task) != Scope.Freedom.FIXED)
                .mapToInt(task -> table.get(task).start())
                .min()
                .orElse(Time.NONE);
        movable.stream()
                .filter(task -> table.get(task).end() >= first && canShift(task))
                .limit(random.nextInt(FEWEST_FOLLOWERS, MOST_FOLLOWERS))
                .toList()
                .forEach(task -> openNearby(task, Scope.Freedom.FOLLOWING));
        HandoverLinks.link(problem, scope);
        return scope;
    }
}
