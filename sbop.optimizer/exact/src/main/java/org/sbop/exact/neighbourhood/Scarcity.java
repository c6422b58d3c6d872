package org.sbop.exact.neighbourhood;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.sbop.api.model.Order;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Timetable;
import org.sbop.exact.problem.UnitGroup;
import org.sbop.exact.problem.UnitGroups;
import org.sbop.exact.problem.Way;

/** Prices ways by what they take of the units' time and of the budgets, given how a timetable uses them. */
final class Scarcity {
    private static final int ROUNDS = 30;

    /** What one way takes. */
    private static final class Offer {
        final double effort;
        final double[] draws;

        Offer(double effort, double[] draws) {
            this.effort = effort;
            this.draws = draws;
        }
    }

    private final Problem problem;
    private final Timetable table;
    private final List<Resource> budgets;
    private final double timePrice;

    /** By group: the price of one unit for a second. */
    private final double[] unitPrices;

    /** By order, or under -1 if no budget is an order's own: the price of one unit of each budget. */
    private final Map<Integer, double[]> budgetPrices = new HashMap<>();

    private final RandomGenerator random;

    Scarcity(Problem problem, Timetable table, RandomGenerator random) {
        this.problem = problem;
        this.table = table;
        this.random = random;
        budgets = problem.scenario.resources().stream()
                .filter(resource -> !resource.renewable())
                .toList();
        int groups = problem.staff.groups.size();
        double[] work = new double[groups];
        int[] first = new int[groups];
        int[] last = new int[groups];
        Arrays.fill(first, Time.HORIZON);
        table.tasks()
                .forEach(task -> table.get(task).crew().forEach(booking -> {
                    int group = booking.role().group().index;
                    work[group] += booking.units() * (double) (booking.to() - booking.from());
                    first[group] = Math.min(first[group], booking.from());
                    last[group] = Math.max(last[group], booking.to());
                }));
        unitPrices = new double[groups];
        for (UnitGroup group : problem.staff.groups) {
            double utilization = work[group.index] / group.size() / Math.max(1, last[group.index] - first[group.index]);
            unitPrices[group.index] = Math.pow(utilization, 4) / group.size();
        }
        timePrice = 1e-4 + random.nextDouble(0.05);
    }

    /** In weighted seconds. */
    double price(Task task, Way way) {
        boolean own = budgets.stream().allMatch(Resource::perOrder);
        double[] prices = budgetPrices.computeIfAbsent(own ? task.orderIndex() : -1, this::shadowPrices);
        return effort(way) + dot(prices, draws(task, way));
    }

    private double effort(Way way) {
        double rate = timePrice;
        for (Way.Need need : way.needs()) {
            rate += need.count() * unitPrices[need.roles().get(0).group().index];
        }
        return rate * way.work();
    }

    private double[] draws(Task task, Way way) {
        Map<String, Integer> needs = task.activity().modes().get(way.mode()).needs();
        double[] draws = new double[budgets.size()];
        Arrays.setAll(draws, budget -> needs.getOrDefault(budgets.get(budget).id(), 0));
        return draws;
    }

    private static double dot(double[] prices, double[] amounts) {
        double sum = 0;
        for (int i = 0; i < prices.length; i++) {
            sum += prices[i] * amounts[i];
        }
        return sum;
    }

    /** Prices at which the budgets would just suffice if every task took its cheapest way, and a little noise. */
    private double[] shadowPrices(int order) {
        List<List<Offer>> tasks = table.tasks()
                .mapToObj(problem.network::task)
                .filter(task -> order < 0 || task.orderIndex() == order)
                .map(task -> problem.ways(task.index()).stream()
                        .map(way -> new Offer(effort(way), draws(task, way)))
                        .toList())
                .filter(offers -> !offers.isEmpty())
                .toList();
        List<Order> owners = order < 0
                ? problem.scenario.orders()
                : List.of(problem.scenario.orders().get(order));
        double[] sizes = budgets.stream()
                .mapToDouble(budget -> budget.perOrder()
                        ? owners.stream()
                                .mapToDouble(owner -> UnitGroups.count(owner, budget))
                                .sum()
                        : budget.count())
                .map(size -> Math.max(1, size))
                .toArray();
        double effort =
                tasks.stream().mapToDouble(offers -> offers.get(0).effort).sum();
        double[] prices = Arrays.stream(sizes).map(size -> 0.5 * effort / size).toArray();
        for (int round = 0; round < ROUNDS && prices.length > 0; round++) {
            double[] used = new double[prices.length];
            for (List<Offer> offers : tasks) {
                Offer cheapest = Collections.min(
                        offers, Comparator.comparingDouble(offer -> offer.effort + dot(prices, offer.draws)));
                Arrays.setAll(used, budget -> used[budget] + cheapest.draws[budget]);
            }
            double step = 8 * Math.pow(0.95, round);
            Arrays.setAll(
                    prices,
                    budget -> prices[budget] * Math.exp(step * Math.min(0.1, used[budget] / sizes[budget] - 1)));
        }
        Arrays.setAll(prices, budget -> prices[budget] * Math.exp(0.3 * random.nextGaussian()));
        return prices;
    }
}
