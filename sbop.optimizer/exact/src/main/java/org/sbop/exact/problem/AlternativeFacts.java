package org.sbop.exact.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Network;
import org.sbop.api.model.Product;
import org.sbop.api.model.Time;

/** What holds for an item whichever of its assembly alternatives is chosen. */
public final class AlternativeFacts {
    private AlternativeFacts() {}

    /** Whether every alternative takes exactly one unit of a supplied article. */
    public static boolean usesOnce(Product product, String article) {
        return product.activities().stream().noneMatch(activity -> article.equals(activity.makes()))
                && uses(product, article, Math::min) == 1
                && uses(product, article, Math::max) == 1;
    }

    private static int uses(Product product, String article, IntBinaryOperator pick) {
        Map<String, Integer> known = new HashMap<>(Map.of(article, 1));
        int count = inMaking(product.id(), product, known, pick);
        for (Activity activity : product.activities()) {
            count += activity.makes() == null ? inInputs(activity, product, known, pick) : 0;
        }
        return count;
    }

    private static int inMaking(String made, Product product, Map<String, Integer> known, IntBinaryOperator pick) {
        Integer count = known.get(made);
        if (count == null) {
            count = product.activities().stream()
                    .filter(activity -> made.equals(activity.makes()))
                    .mapToInt(activity -> inInputs(activity, product, known, pick))
                    .reduce(pick)
                    .orElse(0);
            known.put(made, count);
        }
        return count;
    }

    /** Two stands for any larger number. */
    private static int inInputs(
            Activity activity, Product product, Map<String, Integer> known, IntBinaryOperator pick) {
        return Math.min(
                2,
                activity.uses().stream()
                        .mapToInt(input -> inMaking(input, product, known, pick))
                        .sum());
    }

    /** By task: the least time from its start to its order's end, if it runs. */
    static int[] tails(Problem problem) {
        Network network = problem.network;
        int[] tails = new int[network.size()];
        // Counted back from 0, for the tasks that run in every plan: only their links bind.
        int[] starts = new int[tails.length];
        int[] ends = new int[tails.length];
        for (int task = tails.length - 1; task >= 0; task--) {
            String made = network.task(task).activity().makes();
            boolean used =
                    made != null && !network.task(task).item().product().id().equals(made);
            int viaUser = Arrays.stream(network.successors(task))
                    .filter(next -> used && network.task(next).activity().uses().contains(made))
                    .map(next -> tails[next])
                    .min()
                    .orElse(0);
            int work = problem.ways(task).stream().mapToInt(Way::work).min().orElse(0);
            int end = Math.max(-Time.HORIZON, network.links().latestEnd(task, work, starts, ends, -viaUser));
            tails[task] = problem.isBegun(task) ? 0 : Math.min(Time.HORIZON, work - end);
            boolean binds = made == null && !problem.isBegun(task);
            starts[task] = binds ? -tails[task] : Time.NONE;
            ends[task] = binds ? end : Time.NONE;
        }
        return tails;
    }
}
