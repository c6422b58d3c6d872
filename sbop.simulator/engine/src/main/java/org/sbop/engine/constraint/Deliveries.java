package org.sbop.engine.constraint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.model.Supply;
import org.sbop.engine.booking.Anchors;
import org.sbop.engine.support.IntList;
import org.sbop.engine.support.UndoLog;
import org.sbop.engine.tasks.Accounts;
import org.sbop.engine.tasks.TaskTable;

/** Hands out supplied articles in the order of their arrival. Anchored tasks have theirs set aside. */
final class Deliveries implements SharedConstraint {
    private final int[][] articles;

    /** By account: when each unit that is left for the other tasks arrives. */
    private final int[][] arrivals;

    private final int[] taken;
    private final Map<Integer, Integer> reserved = new HashMap<>();
    private final UndoLog undo;
    private final boolean[] anchored;

    Deliveries(Constraints host) {
        TaskTable table = host.state.table;
        Anchors anchors = host.state.anchors;
        undo = host.undo;
        anchored = anchors.anchored;
        articles = table.accounts.articles;
        List<Accounts.Account> accounts = table.accounts.all;
        taken = new int[accounts.size()];
        int[] needed = new int[accounts.size()];
        Arrays.stream(articles).flatMapToInt(Arrays::stream).forEach(account -> needed[account]++);
        Map<String, List<Supply>> byArticle = table.scenario.supplies().stream()
                .sorted(Comparator.comparingInt(Supply::at))
                .collect(Collectors.groupingBy(Supply::article));
        arrivals = new int[accounts.size()][];
        Arrays.setAll(
                arrivals,
                account -> unitsOf(byArticle.getOrDefault(accounts.get(account).name(), List.of()), needed[account]));
        Arrays.stream(anchors.tasks)
                .boxed()
                .sorted(Comparator.comparingInt(anchors::start))
                .forEach(task -> reserve(task, anchors.start(task)));
    }

    private static int[] unitsOf(List<Supply> supplies, int mostNeeded) {
        IntList units = new IntList();
        for (Supply supply : supplies) {
            for (int unit = 0; unit < supply.quantity() && units.size() < mostNeeded; unit++) {
                units.add(Math.max(0, supply.at()));
            }
        }
        return units.toArray();
    }

    /** Takes the last unit that comes in time, which leaves the early ones to others. */
    private void reserve(int task, int start) {
        for (int account : articles[task]) {
            int[] units = arrivals[account];
            int chosen = 0;
            while (chosen + 1 < units.length && units[chosen + 1] <= start) {
                chosen++;
            }
            if (units.length > 0) {
                reserved.merge(task, units[chosen], Math::max);
                arrivals[account] = Arrays.copyOf(units, units.length - 1);
                System.arraycopy(units, chosen + 1, arrivals[account], chosen, units.length - chosen - 1);
            }
        }
    }

    /** When the next units of the task's articles are there. One that never comes is an overdraft, not a delay. */
    @Override
    public int earliestStart(int task) {
        if (articles[task].length > 0 && anchored[task]) {
            return reserved.getOrDefault(task, 0);
        }
        int time = 0;
        for (int account : articles[task]) {
            if (taken[account] < arrivals[account].length) {
                time = Math.max(time, arrivals[account][taken[account]]);
            }
        }
        return time;
    }

    @Override
    public void take(int task) {
        for (int account : articles[task]) {
            undo.set(taken, account, taken[account] + 1);
        }
    }

    @Override
    public String obstacle() {
        return "its articles are not delivered";
    }

    @Override
    public void reset() {
        Arrays.fill(taken, 0);
    }

    @Override
    public IntStream moments() {
        return Arrays.stream(arrivals).flatMapToInt(Arrays::stream);
    }
}
