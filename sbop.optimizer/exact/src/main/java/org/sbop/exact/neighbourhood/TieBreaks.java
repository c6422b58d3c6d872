package org.sbop.exact.neighbourhood;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.sbop.api.model.Task;
import org.sbop.exact.model.Model;
import org.sbop.exact.model.Sum;
import org.sbop.exact.model.TaskVariables;
import org.sbop.exact.model.TimeTerms;
import org.sbop.exact.problem.ModelledObjective;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Scope;

/**
 * What a neighbourhood's model prefers among plans of equal value. Most neighbourhoods cannot improve the value, but they
 * can leave room for the next: less work, more budget, earlier ends.
 */
final class TieBreaks {
    /** What a typical way costs, in whole numbers. */
    private static final double RESOLUTION = 30;

    /** A tick of the aim weighs this share of all that the leaning can gain. The engine rejects what comes out worse. */
    private static final double WEIGHT_OF_AIM = 0.05;

    /** Less, since no task may end after the present makespan anyway. */
    private static final double WEIGHT_OF_MAKESPAN = 0.01;

    private TieBreaks() {}

    static Sum objective(Model model, RandomGenerator random) {
        Problem problem = model.problem;
        Sum aim = TimeTerms.aim(model);
        if (problem.aim == ModelledObjective.COST) {
            return aim;
        }
        List<TaskVariables> free = model.timed.stream()
                .filter(job -> model.scope.freedom(job.task) == Scope.Freedom.FREE)
                .toList();
        boolean choices = free.stream().anyMatch(job -> job.options.size() > 1);
        Sum leaning = new Sum();
        double range = choices && random.nextDouble() < 0.8
                ? thrift(model, free, leaning, random)
                : haste(model, free, leaning);
        return aim.times(Math.ceil(range
                                * (problem.aim == ModelledObjective.MAKESPAN ? WEIGHT_OF_MAKESPAN : WEIGHT_OF_AIM))
                        + 1)
                .add(leaning.whole(model.cp), 1);
    }

    /** Earlier ends; gives about how much that can vary. */
    private static double haste(Model model, List<TaskVariables> free, Sum sum) {
        Problem problem = model.problem;
        double range = 0;
        for (TaskVariables job : free) {
            if (job.certain) {
                sum.add(job.end, 1);
                range += problem.ticks(model.scope.to(job.task) - model.scope.from(job.task)) / 4.0;
            }
        }
        return range;
    }

    /** Less of the units' time and of the budgets, each weighted by how scarce it is. */
    private static double thrift(Model model, List<TaskVariables> free, Sum sum, RandomGenerator random) {
        Problem problem = model.problem;
        Scarcity scarcity = new Scarcity(problem, model.scope.known, random);
        double typical = free.stream()
                .flatMapToDouble(job -> job.options.stream()
                        .mapToDouble(option -> scarcity.price(problem.network.task(job.task), option.way())))
                .average()
                .orElse(0);
        double scale = typical > 0 ? RESOLUTION / typical : 0;
        double range = 0;
        for (TaskVariables job : free) {
            Task task = problem.network.task(job.task);
            long[] prices = job.options.stream()
                    .mapToLong(option -> Math.round(scale * scarcity.price(task, option.way())))
                    .toArray();
            long least = Arrays.stream(prices).min().orElse(0);
            for (int index = 0; index < prices.length; index++) {
                sum.add(job.options.get(index).taken(), (double) (prices[index] - (job.certain ? least : 0)));
            }
            range += Arrays.stream(prices).max().orElse(0) - (job.certain ? least : 0);
        }
        return range;
    }
}
