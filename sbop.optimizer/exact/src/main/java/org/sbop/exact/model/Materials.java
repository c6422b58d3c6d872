package org.sbop.exact.model;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Product;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Supply;
import org.sbop.api.model.Task;
import org.sbop.exact.problem.AlternativeFacts;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Slot;
import org.sbop.exact.problem.UnitGroups;

/** Assembly alternatives, supplies and budgets. */
final class Materials {
    private final Model model;
    private final CpModel cp;
    private final Problem problem;
    private final Network network;

    Materials(Model model) {
        this.model = model;
        cp = model.cp;
        problem = model.problem;
        network = problem.network;
    }

    void add() {
        network.choices().forEach(this::chooseMaker);
        suppliedUsers().forEach(this::supply);
        for (Resource budget : problem.scenario.resources()) {
            if (!budget.renewable() && budget.perOrder()) {
                for (int order = 0; order < network.orderCount(); order++) {
                    int size = UnitGroups.count(problem.scenario.orders().get(order), budget);
                    limit(budget.id(), size, network.firstTask(order), network.firstTask(order + 1));
                }
            } else if (!budget.renewable()) {
                limit(budget.id(), budget.count(), 0, network.size());
            }
        }
    }

    private void chooseMaker(Network.Choice choice) {
        if (Stream.concat(choice.makers().stream(), choice.users().stream())
                .allMatch(task -> model.job(task.index()) == null)) {
            return;
        }
        LinearExpr made = LinearExpr.sum(literals(choice.makers()));
        if (choice.product()) {
            cp.addEquality(made, 1);
            return;
        }
        Literal[] users = literals(choice.users());
        cp.addLessOrEqual(made, 1);
        cp.addLessOrEqual(made, LinearExpr.sum(users));
        Stream.of(users).forEach(user -> cp.addGreaterOrEqual(made, user));
    }

    private Literal[] literals(List<Task> tasks) {
        return tasks.stream().map(task -> model.runs(task.index())).toArray(Literal[]::new);
    }

    private Map<String, List<Task>> suppliedUsers() {
        Map<String, List<Task>> users = new TreeMap<>();
        Map<String, Set<String>> made = new HashMap<>();
        for (Task task : network.tasks()) {
            for (String article : task.activity().uses()) {
                if (!made.computeIfAbsent(
                                task.item().product().id(),
                                id -> articlesMade(task.item().product()))
                        .contains(article)) {
                    users.computeIfAbsent(article, key -> new ArrayList<>()).add(task);
                }
            }
        }
        return users;
    }

    private static Set<String> articlesMade(Product product) {
        return product.activities().stream()
                .map(Activity::makes)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** The stock is a capacity: a unit is taken until it arrives, and again from the start of its user. */
    private void supply(String article, List<Task> users) {
        List<TaskVariables> jobs = users.stream()
                .map(task -> model.job(task.index()))
                .filter(Objects::nonNull)
                .toList();
        if (jobs.isEmpty()) {
            return;
        }
        List<Integer> arrivals = arrivalsLeft(article, users);
        cp.addLessOrEqual(LinearExpr.sum(jobs.stream().map(job -> job.runs).toArray(Literal[]::new)), arrivals.size());
        if (arrivals.isEmpty() || arrivals.get(arrivals.size() - 1) <= problem.scenario.now()) {
            return;
        }
        long forever = problem.ticks(problem.until) + 1;
        CumulativeConstraint stock = cp.addCumulative(arrivals.size());
        for (int arrival : arrivals) {
            stock.addDemand(cp.newFixedInterval(0, problem.ticks(arrival), ""), 1);
        }
        Map<Integer, List<TaskVariables>> byItem = jobs.stream()
                .filter(job -> model.scope.freedom(job.task) != Scope.Freedom.LATER)
                .collect(Collectors.groupingBy(job -> firstOfItem(job.task), TreeMap::new, Collectors.toList()));
        long first = problem.ticks(arrivals.get(0));
        for (List<TaskVariables> rivals : byItem.values()) {
            if (rivals.size() > 1 && oneOfThemRuns(rivals, article)) {
                stock.addDemand(cp.newFixedSizeIntervalVar(sharedStart(rivals, first), forever, ""), 1);
                continue;
            }
            for (TaskVariables job : rivals) {
                stock.addDemand(cp.newOptionalFixedSizeIntervalVar(job.start, forever, job.runs, ""), 1);
                job.constrain(cp.addGreaterOrEqual(job.start, first), job.runs);
            }
        }
    }

    private int firstOfItem(int task) {
        int first = network.firstTask(network.task(task).orderIndex());
        for (Item item : network.task(task).order().items()) {
            if (task >= first + item.product().activities().size()) {
                first += item.product().activities().size();
            } else {
                break;
            }
        }
        return first;
    }

    private boolean oneOfThemRuns(List<TaskVariables> rivals, String article) {
        Product product = network.task(rivals.get(0).task).item().product();
        return rivals.size()
                        == product.activities().stream()
                                .filter(row -> row.uses().contains(article))
                                .count()
                && AlternativeFacts.usesOnce(product, article);
    }

    /** The start of whichever runs. It lets the solver reason about the stock before it has chosen an alternative. */
    private IntVar sharedStart(List<TaskVariables> rivals, long earliest) {
        IntVar start = cp.newIntVar(Math.min(earliest, problem.ticks(problem.until)), problem.ticks(problem.until), "");
        rivals.forEach(job -> job.constrain(cp.addEquality(start, job.start), job.runs));
        cp.addExactlyOne(rivals.stream().map(job -> job.runs).toList());
        int tail = rivals.stream().mapToInt(job -> problem.tail(job.task)).min().orElse(0);
        cp.addLessOrEqual(
                LinearExpr.affine(start, 1, problem.ticks(tail)),
                model.orderEnd(network.task(rivals.get(0).task).orderIndex()));
        return start;
    }

    /** In order, after each fixed user has taken the last unit that comes in time for it. */
    private List<Integer> arrivalsLeft(String article, List<Task> users) {
        List<Integer> arrivals = problem.scenario.supplies().stream()
                .filter(supply -> supply.article().equals(article))
                .sorted(Comparator.comparingInt(Supply::at))
                .flatMap(supply ->
                        Collections.nCopies(Math.min(supply.quantity(), users.size()), Math.max(0, supply.at()))
                                .stream())
                .limit(users.size())
                .collect(Collectors.toCollection(ArrayList::new));
        int[] starts = users.stream()
                .map(task -> model.scope.fixed(task.index()))
                .filter(Objects::nonNull)
                .mapToInt(Slot::start)
                .sorted()
                .toArray();
        for (int user = 0; user < starts.length && !arrivals.isEmpty(); user++) {
            int unit = 0;
            while (unit + 1 < arrivals.size() && arrivals.get(unit + 1) <= starts[user]) {
                unit++;
            }
            arrivals.remove(unit);
        }
        return arrivals;
    }

    private void limit(String budget, int size, int first, int limit) {
        LinearExprBuilder drawn = LinearExpr.newBuilder();
        boolean open = false;
        for (int task = first; task < limit; task++) {
            List<Mode> modes = network.task(task).activity().modes();
            TaskVariables job = model.job(task);
            Slot slot = model.scope.fixed(task);
            if (job != null) {
                open = true;
                job.options.forEach(option -> drawn.addTerm(
                        option.taken(), modes.get(option.way().mode()).needs().getOrDefault(budget, 0)));
            } else if (slot != null) {
                drawn.add(modes.get(slot.mode()).needs().getOrDefault(budget, 0));
            }
        }
        if (open) {
            cp.addLessOrEqual(drawn, size);
        }
    }
}
