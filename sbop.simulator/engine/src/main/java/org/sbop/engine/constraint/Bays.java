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
import org.sbop.api.model.Time;
import org.sbop.engine.booking.Anchors;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.support.IntList;
import org.sbop.engine.support.UndoLog;
import org.sbop.engine.tasks.TaskTable;

/**
 * The bays and fixtures that orders hold from their first task to their last. Orders with anchored tasks queue for a
 * particular unit each, in the order of their anchors; a unit is open to the other orders once its queue is through.
 */
final class Bays implements SharedConstraint {
    private static final int[] NONE = {};

    private final RunState state;
    private final UndoLog undo;

    /** By unit. */
    private final List<Team> teamOf = new ArrayList<>();

    private final Map<String, Integer> firstUnit = new HashMap<>();
    private final TaskTable table;

    /** By order: the first unit of each resource that it holds. */
    private final int[][] wanted;

    /** By order: the unit that it has, or queues for, of each. */
    private final int[][] units;

    private final boolean[] anchored;
    private final List<List<Integer>> queues = new ArrayList<>();
    private final int[] served;

    /** By unit: 1 while an order has it. */
    private final int[] occupied;

    private final int[] freeFrom;

    /** By order: when its units are free for it, or -1 while it has none. */
    private final int[] since;

    /** By order: how many of its planned tasks have ended, and its last end so far. */
    private final int[] ended;

    private final int[] lastEnd;

    Bays(Constraints host) {
        state = host.state;
        undo = host.undo;
        table = state.table;
        List<Order> orders = table.scenario.orders();
        wanted = new int[orders.size()][];
        units = new int[orders.size()][];
        for (int order = 0; order < orders.size(); order++) {
            List<String> holds = orders.get(order).holds();
            wanted[order] = holds.isEmpty()
                    ? NONE
                    : holds.stream()
                            .mapToInt(id ->
                                    register(state.hall.layout.ofResource(id).get(0)))
                            .toArray();
            units[order] = wanted[order].clone();
        }

        anchored = new boolean[orders.size()];
        served = new int[teamOf.size()];
        occupied = new int[teamOf.size()];
        freeFrom = new int[teamOf.size()];
        since = new int[orders.size()];
        ended = new int[orders.size()];
        lastEnd = new int[orders.size()];
        queueAnchoredOrders(state.anchors);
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
        Arrays.stream(anchors.tasks)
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

    @Override
    public void reset() {
        Arrays.fill(served, 0);
        Arrays.fill(occupied, 0);
        Arrays.fill(freeFrom, 0);
        Arrays.fill(since, -1);
        Arrays.fill(ended, 0);
        Arrays.fill(lastEnd, 0);
        for (int task : state.anchors.tasks) {
            lastEnd[table.order[task]] = Math.max(lastEnd[table.order[task]], state.trace.end[task]);
        }
        for (int unit = 0; unit < served.length; unit++) {
            serveQueue(unit);
        }
    }

    private boolean has(int order) {
        return since[order] >= 0 || wanted[order].length == 0;
    }

    @Override
    public int earliestStart(int task) {
        int order = table.order[task];
        if (has(order) || anchored[order]) {
            return has(order) ? Math.max(0, since[order]) : Time.NONE;
        }
        int free = 0;
        for (int first : wanted[order]) {
            int unit = openUnit(first);
            free = Math.max(free, unit < 0 ? Time.NONE : freeFrom[unit]);
        }
        return free;
    }

    @Override
    public boolean canBlock() {
        return true;
    }

    @Override
    public String obstacle() {
        return "what its order holds is not free";
    }

    private int openUnit(int first) {
        int best = -1;
        for (int unit = first; unit < endOfTeam(first); unit++) {
            if (occupied[unit] == 0
                    && served[unit] == queues.get(unit).size()
                    && (best < 0 || freeFrom[unit] < freeFrom[best])) {
                best = unit;
            }
        }
        return best;
    }

    /** Gives the task's order the open units that have been free longest, unless it has its own. */
    @Override
    public void take(int task) {
        int order = table.order[task];
        if (!has(order)) {
            Arrays.setAll(units[order], hold -> openUnit(wanted[order][hold]));
            occupy(order);
        }
    }

    private void occupy(int order) {
        int free = 0;
        for (int unit : units[order]) {
            undo.set(occupied, unit, 1);
            free = Math.max(free, freeFrom[unit]);
        }
        undo.set(since, order, free);
    }

    @Override
    public boolean giveBack(int task, int end) {
        int order = table.order[task];
        if (wanted[order].length == 0) {
            return false;
        }
        undo.set(ended, order, ended[order] + 1);
        undo.set(lastEnd, order, Math.max(lastEnd[order], end));
        if (finished(order)) {
            vacate(order);
            Arrays.stream(units[order]).forEach(this::serveQueue);
        }
        return finished(order);
    }

    private boolean finished(int order) {
        return ended[order] == state.plannedTasks(order);
    }

    private void vacate(int order) {
        for (int unit : units[order]) {
            undo.set(occupied, unit, 0);
            undo.set(freeFrom, unit, Math.max(freeFrom[unit], lastEnd[order]));
        }
    }

    private void serveQueue(int first) {
        IntList freed = new IntList();
        freed.add(first);
        while (!freed.isEmpty()) {
            int order = head(freed.pop());
            if (order >= 0 && Arrays.stream(units[order]).allMatch(unit -> head(unit) == order)) {
                occupy(order);
                Arrays.stream(units[order]).forEach(unit -> undo.set(served, unit, served[unit] + 1));
                if (finished(order)) {
                    vacate(order);
                    Arrays.stream(units[order]).forEach(freed::add);
                }
            }
        }
    }

    /** The order that is next for a unit that is not occupied, or -1. */
    private int head(int unit) {
        return occupied[unit] == 1 || served[unit] == queues.get(unit).size()
                ? -1
                : queues.get(unit).get(served[unit]);
    }

    @Override
    public void visitHolds(Constraints.HoldVisitor visitor) {
        for (int order = 0; order < units.length; order++) {
            for (int hold = 0; hold < units[order].length; hold++) {
                int unit = units[order][hold];
                visitor.held(
                        order,
                        teamOf.get(unit),
                        unit - wanted[order][hold],
                        state.orderStart(order),
                        state.orderEnd(order));
            }
        }
    }
}
