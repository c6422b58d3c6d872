package org.sbop.engine.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbop.api.model.Order;
import org.sbop.api.model.Progress;
import org.sbop.engine.booking.Anchors;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.support.IntList;
import org.sbop.engine.tasks.TaskTable;

/**
 * The bays and fixtures that orders hold from their first task to their last. Orders with anchored tasks queue for a
 * particular unit each, in the order of their anchors; a unit is open to the other orders once its queue is through.
 */
public final class Bays {
    private static final int[] NONE = {};

    public final boolean any;

    /** By unit. */
    public final List<Team> teamOf = new ArrayList<>();

    private final Map<String, Integer> firstUnit = new HashMap<>();
    private final TaskTable table;

    /** By order: the first unit of each resource that it holds. */
    private final int[][] wanted;

    /** By order: the unit that it has, or queues for, of each. */
    private final int[][] units;

    private final boolean[] anchored;
    private final List<List<Integer>> queues = new ArrayList<>();
    private final int[] served;
    private final boolean[] occupied;
    private final int[] freeFrom;

    /** By order: when its units are free for it, or -1 while it has none. */
    private final int[] since;

    /** By order: its end, or -1 while that is unknown. */
    private final int[] finished;

    Bays(Hall hall, Anchors anchors) {
        table = hall.table;
        List<Order> orders = table.scenario.orders();
        wanted = new int[orders.size()][];
        units = new int[orders.size()][];
        for (int order = 0; order < orders.size(); order++) {
            List<String> holds = orders.get(order).holds();
            wanted[order] = holds.isEmpty()
                    ? NONE
                    : holds.stream()
                            .mapToInt(
                                    id -> register(hall.staff.withSkill(id, -1).get(0)))
                            .toArray();
            units[order] = wanted[order].clone();
        }
        any = !firstUnit.isEmpty();
        anchored = new boolean[orders.size()];
        served = new int[teamOf.size()];
        occupied = new boolean[teamOf.size()];
        freeFrom = new int[teamOf.size()];
        since = new int[orders.size()];
        finished = new int[orders.size()];
        queueAnchoredOrders(anchors);
    }

    private int register(Team team) {
        return firstUnit.computeIfAbsent(team.resource.id(), id -> {
            int first = teamOf.size();
            // No more units than orders can matter. A resource without units gets one that nobody can take.
            for (int unit = 0; unit < Math.max(1, Math.min(team.count, wanted.length)); unit++) {
                teamOf.add(team);
                queues.add(new ArrayList<>());
            }
            return first;
        });
    }

    private int endOfTeam(int first) {
        return first + Math.min(teamOf.get(first).count, wanted.length);
    }

    private void queueAnchoredOrders(Anchors anchors) {
        long[] busyUntil = new long[teamOf.size()];
        Arrays.fill(busyUntil, Long.MIN_VALUE);
        Arrays.stream(any ? anchors.tasks : NONE)
                .boxed()
                .sorted(Comparator.comparingInt(anchors::start))
                .map(task -> table.order[task])
                .distinct()
                .forEach(order -> {
                    anchored[order] = true;
                    for (int hold = 0; hold < wanted[order].length; hold++) {
                        int best = wanted[order][hold];
                        for (int unit = best; unit < endOfTeam(wanted[order][hold]); unit++) {
                            best = busyUntil[unit] < busyUntil[best] ? unit : best;
                        }
                        units[order][hold] = best;
                        queues.get(best).add(order);
                        busyUntil[best] = likelyEnd(order, anchors);
                    }
                });
    }

    private long likelyEnd(int order, Anchors anchors) {
        long end = 0;
        long openWork = 0;
        for (int task = table.network.firstTask(order); task < table.network.firstTask(order + 1); task++) {
            int duration = table.duration[table.firstSlot[task] + Math.max(0, table.fixedMode[task])];
            Optional<Progress> done = table.network.progress(task).filter(Progress::done);
            if (done.isPresent()) {
                end = Math.max(end, done.get().end());
            } else if (anchors.anchored[task]) {
                end = Math.max(end, (long) Math.max(anchors.start(task), table.scenario.now()) + duration);
            } else if (table.alternatives.certain(task)) {
                end = Math.max(end, table.scenario.now());
                openWork += duration;
            }
        }
        return end + openWork;
    }

    void clear() {
        Arrays.fill(served, 0);
        Arrays.fill(occupied, false);
        Arrays.fill(freeFrom, 0);
        Arrays.fill(since, -1);
        Arrays.fill(finished, -1);
        for (int unit = 0; unit < served.length; unit++) {
            serveQueue(unit);
        }
    }

    public boolean has(int order) {
        return since[order] >= 0 || wanted[order].length == 0;
    }

    /** When the units that the order has were free for it. */
    public int availableFrom(int order) {
        return Math.max(0, since[order]);
    }

    /** Whether the order has its units by that time, or could take them. */
    public boolean canHave(int order, int time) {
        if (has(order) || anchored[order]) {
            return has(order) && since[order] <= time;
        }
        for (int first : wanted[order]) {
            int unit = openUnit(first);
            if (unit < 0 || freeFrom[unit] > time) {
                return false;
            }
        }
        return true;
    }

    private int openUnit(int first) {
        int best = -1;
        for (int unit = first; unit < endOfTeam(first); unit++) {
            if (!occupied[unit]
                    && served[unit] == queues.get(unit).size()
                    && (best < 0 || freeFrom[unit] < freeFrom[best])) {
                best = unit;
            }
        }
        return best;
    }

    /** Gives the order the open units that have been free longest, unless it has its own. */
    public void take(int order) {
        if (!has(order)) {
            Arrays.setAll(units[order], hold -> openUnit(wanted[order][hold]));
            occupy(order);
        }
    }

    private void occupy(int order) {
        since[order] = 0;
        for (int unit : units[order]) {
            occupied[unit] = true;
            since[order] = Math.max(since[order], freeFrom[unit]);
        }
    }

    /** The order's last task ends at that time. */
    public void finish(int order, int end) {
        finished[order] = Math.max(0, end);
        if (since[order] >= 0) {
            vacate(order);
            Arrays.stream(units[order]).forEach(this::serveQueue);
        }
    }

    private void vacate(int order) {
        for (int unit : units[order]) {
            occupied[unit] = false;
            freeFrom[unit] = Math.max(freeFrom[unit], finished[order]);
        }
    }

    private void serveQueue(int first) {
        IntList freed = new IntList();
        freed.add(first);
        while (!freed.isEmpty()) {
            int order = head(freed.pop());
            if (order >= 0 && Arrays.stream(units[order]).allMatch(unit -> head(unit) == order)) {
                occupy(order);
                Arrays.stream(units[order]).forEach(unit -> served[unit]++);
                if (finished[order] >= 0) {
                    vacate(order);
                    Arrays.stream(units[order]).forEach(freed::add);
                }
            }
        }
    }

    /** The order that is next for a unit that is not occupied, or -1. */
    private int head(int unit) {
        return occupied[unit] || served[unit] == queues.get(unit).size()
                ? -1
                : queues.get(unit).get(served[unit]);
    }

    public int[] unitsOf(int order) {
        return units[order];
    }

    public String name(int unit) {
        Team team = teamOf.get(unit);
        return team.unitName(unit - firstUnit.getOrDefault(team.resource.id(), 0));
    }
}
