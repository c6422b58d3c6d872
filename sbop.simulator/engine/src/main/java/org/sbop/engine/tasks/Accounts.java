package org.sbop.engine.tasks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.engine.support.IntList;

/** What tasks use up for good: budgets, and articles from supplies. Immutable. */
public final class Accounts {
    private static final int[] NONE = {};

    /**
     * One thing that can be overdrawn.
     *
     * @param order the order that it belongs to, or empty if all share it
     */
    public record Account(String name, String order, long size, boolean supply) {}

    public final List<Account> all = new ArrayList<>();
    public final long[] sizes;

    /** By slot: pairs of account and amount. */
    public final int[][] draws;

    /** By task: the accounts of the supplied articles that it takes. */
    public final int[][] articles;

    private final Map<List<Object>, Integer> index = new HashMap<>();
    private final Map<String, Long> supplied = new HashMap<>();

    Accounts(Network network, int[] firstSlot, Alternatives alternatives) {
        Scenario scenario = network.scenario();
        scenario.supplies().forEach(supply -> supplied.merge(supply.article(), (long) supply.quantity(), Long::sum));
        List<Resource> budgets = scenario.resources().stream()
                .filter(resource -> !resource.renewable())
                .toList();
        draws = new int[firstSlot[network.size()]][];
        articles = new int[network.size()][];
        IntList pairs = new IntList();
        for (Task task : network.tasks()) {
            articles[task.index()] = suppliedArticles(network, task, alternatives.used[task.index()]);
            int slot = firstSlot[task.index()];
            for (Mode mode : task.activity().modes()) {
                pairs.clear();
                for (int article : articles[task.index()]) {
                    pairs.add(article);
                    pairs.add(1);
                }
                for (Resource budget : budgets) {
                    Integer amount = mode.needs().get(budget.id());
                    if (amount != null) {
                        pairs.add(open(
                                budget.perOrder()
                                        ? new Account(
                                                budget.id(),
                                                task.order().id(),
                                                TaskTable.countFor(task.order(), budget),
                                                false)
                                        : new Account(budget.id(), "", budget.count(), false)));
                        pairs.add(amount);
                    }
                }
                draws[slot++] = pairs.isEmpty() ? NONE : pairs.toArray();
            }
        }
        sizes = all.stream().mapToLong(Account::size).toArray();
    }

    private int[] suppliedArticles(Network network, Task task, int[] usedChoices) {
        if (task.activity().uses().isEmpty()) {
            return NONE;
        }
        return task.activity().uses().stream()
                .filter(article -> Arrays.stream(usedChoices)
                        .noneMatch(choice ->
                                network.choices().get(choice).article().equals(article)))
                .mapToInt(article -> open(new Account(article, "", supplied.getOrDefault(article, 0L), true)))
                .toArray();
    }

    private int open(Account account) {
        return index.computeIfAbsent(List.of(account.name(), account.order(), account.supply()), key -> {
            all.add(account);
            return all.size() - 1;
        });
    }

    /** Says that {@code used} is more than the account has. */
    public Fault shortage(int account, long used, String place, String who) {
        Account overdrawn = all.get(account);
        if (overdrawn.supply()) {
            return new Fault(
                    place,
                    who + " " + used + " of the article '" + overdrawn.name() + "', but "
                            + (overdrawn.size() == 0
                                    ? "there is no supply of it."
                                    : "the supplies bring only " + overdrawn.size() + "."),
                    "Add a delivery to the supplies, or an activity that makes it.");
        }
        return new Fault(
                place,
                who + " " + used + " of the budget '" + overdrawn.name() + "'"
                        + (overdrawn.order().isEmpty() ? "" : " of order '" + overdrawn.order() + "'") + ", which has "
                        + overdrawn.size() + ".",
                "Raise its count, or add modes that need less.");
    }
}
