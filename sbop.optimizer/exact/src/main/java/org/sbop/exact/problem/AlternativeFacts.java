package org.sbop.exact.problem;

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
        for (int task = tails.length - 1; task >= 0; task--) {
            String made = network.task(task).activity().makes();
            int viaUser = Time.NONE;
            int viaCertain = 0;
            for (int next : network.successors(task)) {
                Activity activity = network.task(next).activity();
                viaUser = made != null && activity.uses().contains(made) ? Math.min(viaUser, tails[next]) : viaUser;
                viaCertain = activity.makes() == null ? Math.max(viaCertain, tails[next]) : viaCertain;
            }
            boolean used = viaUser != Time.NONE
                    && !network.task(task).item().product().id().equals(made);
            int work = problem.ways(task).stream().mapToInt(Way::work).min().orElse(0);
            tails[task] =
                    problem.isBegun(task) ? 0 : Math.min(Time.HORIZON, work + Math.max(viaCertain, used ? viaUser : 0));
        }
        return tails;
    }
}
