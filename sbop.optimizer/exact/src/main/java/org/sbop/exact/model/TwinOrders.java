package org.sbop.exact.model;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Supply;
import org.sbop.api.model.Task;
import org.sbop.exact.problem.AlternativeFacts;
import org.sbop.exact.problem.ModelledObjective;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Timetable;

/**
 * Orders that differ in nothing but their due dates. Some optimal plan ends them in the order of those dates, so a model
 * need not try the other orders.
 */
public final class TwinOrders {
    private final Network network;

    /** Each by due date. */
    private final List<List<Integer>> families;

    public TwinOrders(Problem problem, IntStream orders) {
        network = problem.network;
        List<Order> all = problem.scenario.orders();
        boolean ownUnits =
                problem.scenario.resources().stream().anyMatch(resource -> resource.perOrder() && resource.renewable());
        families = List.copyOf(orders.filter(order -> !ownUnits && isUntouched(order))
                .boxed()
                .sorted(Comparator.comparingInt(order -> all.get(order).dates().due()))
                .collect(Collectors.groupingBy(
                        order -> traits(all.get(order), problem.aim), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private boolean isUntouched(int order) {
        return IntStream.range(network.firstTask(order), network.firstTask(order + 1))
                .allMatch(task ->
                        network.pin(task).isEmpty() && network.progress(task).isEmpty());
    }

    private static List<Object> traits(Order order, ModelledObjective aim) {
        Dates dates = order.dates();
        // With a bonus above the penalty, it can pay to let the later order overtake.
        List<Object> prices = List.of(
                dates.penalty(), order.bonus(), dates.hasDue(), order.bonus() > dates.penalty() ? dates.due() : 0);
        return List.of(
                order.items(),
                dates.release(),
                order.holds(),
                order.capacities(),
                aim == ModelledObjective.COST ? prices : "");
    }

    /** The same work, handed to the twins so that they end in order. */
    public Timetable sorted(Timetable table) {
        Timetable sorted = table.copy();
        for (List<Integer> family : families) {
            List<Integer> byEnd = family.stream()
                    .sorted(Comparator.comparingInt(
                            order -> table.end(network.firstTask(order), network.firstTask(order + 1))))
                    .toList();
            for (int rank = 0; rank < family.size(); rank++) {
                int first = network.firstTask(family.get(rank));
                for (int task = first; task < network.firstTask(family.get(rank) + 1); task++) {
                    sorted.put(task, table.find(network.firstTask(byEnd.get(rank)) + task - first));
                }
            }
        }
        return sorted;
    }

    public void order(Model model) {
        for (List<Integer> family : families) {
            for (int rank = 1; rank < family.size(); rank++) {
                model.cp.addLessOrEqual(model.orderEnd(family.get(rank - 1)), model.orderEnd(family.get(rank)));
            }
            awaitSupplies(model, family);
        }
    }

    /** Implied: the twin that ends as the nth does so only after n units of each of their articles have been built in. */
    private void awaitSupplies(Model model, List<Integer> family) {
        Map<String, List<Supply>> supplies = network.scenario().supplies().stream()
                .sorted(Comparator.comparingInt(Supply::at))
                .collect(Collectors.groupingBy(Supply::article, TreeMap::new, Collectors.toList()));
        List<Task> tasks =
                network.tasks().subList(network.firstTask(family.get(0)), network.firstTask(family.get(0) + 1));
        supplies.forEach((article, deliveries) -> {
            List<Task> users = tasks.stream()
                    .filter(task -> task.activity().uses().contains(article))
                    .toList();
            if (users.isEmpty()
                    || !AlternativeFacts.usesOnce(users.get(0).item().product(), article)) {
                return;
            }
            int tail = users.stream()
                    .mapToInt(task -> model.problem.tail(task.index()))
                    .min()
                    .orElse(0);
            int rank = 0;
            for (Supply delivery : deliveries) {
                for (int unit = 0; unit < delivery.quantity() && rank < family.size(); unit++) {
                    model.cp.addGreaterOrEqual(
                            model.orderEnd(family.get(rank++)), model.problem.ticks(delivery.at() + tail));
                }
            }
        });
    }
}
