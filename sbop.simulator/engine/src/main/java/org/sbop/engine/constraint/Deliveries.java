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
import org.sbop.engine.tasks.Accounts;
import org.sbop.engine.tasks.TaskTable;

/** Hands out supplied articles in the order of their arrival. Anchored tasks have theirs set aside. */
public final class Deliveries {
    private final int[][] articles;

    /** By account: when each unit that is left for the other tasks arrives. */
    private final int[][] arrivals;

    private final int[] taken;
    private final Map<Integer, Integer> reserved = new HashMap<>();
    public final boolean any;

    Deliveries(TaskTable table, Anchors anchors) {
        articles = table.accounts.articles;
        List<Accounts.Account> accounts = table.accounts.all;
        any = accounts.stream().anyMatch(Accounts.Account::supply);
        taken = new int[accounts.size()];
        for (int task = 0; any && task < table.size; task++) {
            take(task);
        }
        Map<String, List<Supply>> byArticle = table.scenario.supplies().stream()
                .sorted(Comparator.comparingInt(Supply::at))
                .collect(Collectors.groupingBy(Supply::article));
        arrivals = new int[accounts.size()][];
        Arrays.setAll(
                arrivals,
                account -> unitsOf(byArticle.getOrDefault(accounts.get(account).name(), List.of()), taken[account]));
        Arrays.stream(anchors.tasks)
                .boxed()
                .sorted(Comparator.comparingInt(anchors::start))
                .forEach(task -> reserve(task, anchors.start(task)));
        clear();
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

    int reservedArrival(int task) {
        return reserved.getOrDefault(task, 0);
    }

    /** When the next units of the task's articles are there. One that never comes is an overdraft, not a delay. */
    public int nextArrival(int task) {
        int time = 0;
        for (int account : articles[task]) {
            if (taken[account] < arrivals[account].length) {
                time = Math.max(time, arrivals[account][taken[account]]);
            }
        }
        return time;
    }

    public void take(int task) {
        for (int account : articles[task]) {
            taken[account]++;
        }
    }

    public void giveBack(int task) {
        for (int account : articles[task]) {
            taken[account]--;
        }
    }

    public void clear() {
        Arrays.fill(taken, 0);
    }

    public IntStream arrivalTimes() {
        return Arrays.stream(arrivals).flatMapToInt(Arrays::stream);
    }
}
