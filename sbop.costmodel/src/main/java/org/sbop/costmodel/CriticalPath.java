package org.sbop.costmodel;

import java.util.HashMap;
import java.util.Map;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Item;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Product;
import org.sbop.api.model.Time;

/** An order's shortest lead time with unlimited resources: its fastest modes and makers, and its lags. */
final class CriticalPath {
    private CriticalPath() {}

    /** By order. */
    static int[] of(Network network) {
        int[] lengths = new int[network.orderCount()];
        int[] starts = new int[network.size()];
        int[] ends = new int[network.size()];
        int first = 0;
        for (int order = 0; order < lengths.length; order++) {
            for (Item item : network.scenario().orders().get(order).items()) {
                lengths[order] = Math.max(lengths[order], ofItem(network, first, item.product(), starts, ends));
                first += item.product().activities().size();
            }
        }
        return lengths;
    }

    /** A maker need not run, so only its article holds others up, and not its links. */
    private static int ofItem(Network network, int first, Product product, int[] starts, int[] ends) {
        Map<String, Integer> made = new HashMap<>();
        int longest = 0;
        for (int task = first; task < first + product.activities().size(); task++) {
            Activity activity = network.task(task).activity();
            int length =
                    activity.modes().stream().mapToInt(Mode::duration).min().orElse(0);
            int supplied = activity.uses().stream()
                    .mapToInt(article -> made.getOrDefault(article, 0))
                    .max()
                    .orElse(0);
            starts[task] = Math.min(Time.HORIZON, network.links().earliestStart(task, length, starts, ends, supplied));
            ends[task] = Math.min(Time.HORIZON, starts[task] + length);
            if (activity.makes() == null) {
                longest = Math.max(longest, ends[task]);
            } else {
                made.merge(activity.makes(), ends[task], Math::min);
                starts[task] = -Time.HORIZON;
                ends[task] = -Time.HORIZON;
            }
        }
        return Math.max(longest, made.getOrDefault(product.id(), 0));
    }
}
