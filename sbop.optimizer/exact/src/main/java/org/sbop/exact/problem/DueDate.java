package org.sbop.exact.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Item;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.plan.Outcome;

/** The due date of an order, an item or an activity: of the tasks from {@code first} up to {@code limit}. */
public record DueDate(int first, int limit, int due, double penalty, double bonus) {
    static List<DueDate> allOf(Network network) {
        List<DueDate> all = new ArrayList<>();
        for (int index = 0; index < network.orderCount(); index++) {
            Order order = network.scenario().orders().get(index);
            int first = network.firstTask(index);
            add(all, first, network.firstTask(index + 1), order.dates(), order.bonus());
            for (Item item : order.items()) {
                int limit = first + item.product().activities().size();
                add(all, first, limit, item.dates(), 0);
                for (int task = first; task < limit; task++) {
                    add(all, task, task + 1, network.task(task).dates(), 0);
                }
                first = limit;
            }
        }
        return all;
    }

    private static void add(List<DueDate> all, int first, int limit, Dates dates, double bonus) {
        if (dates.hasDue()) {
            all.add(new DueDate(first, limit, dates.due(), dates.penalty(), bonus));
        }
    }

    double late(Outcome outcome) {
        return IntStream.range(first, limit)
                .filter(outcome::runs)
                .mapToDouble(task -> Math.max(0, (double) outcome.end(task) - due))
                .max()
                .orElse(0);
    }
}
