package org.sbop.engine.feasibility;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Time;
import org.sbop.engine.calendar.Epochs;
import org.sbop.engine.calendar.Roster;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.crew.Viability;
import org.sbop.engine.tasks.Adjacency;
import org.sbop.engine.tasks.TaskTable;

/**
 * Lower bounds on the orders' ends: each order alone in the hall, with the fastest modes and alternatives, the first
 * deliveries, and work going on at the best pace whenever enough units are on duty.
 */
public final class EarliestEnds {
    private final Hall hall;
    private final TaskTable table;
    private final Viability viability;
    private final int[] ends;
    private final long[] onDuty;
    private final Map<String, Integer> firstDelivery = new HashMap<>();

    public EarliestEnds(Hall hall) {
        this.hall = hall;
        table = hall.table;
        viability = hall.viability();
        ends = new int[table.size];
        onDuty = new long[hall.staff.unitWords];
        table.scenario.supplies().forEach(supply -> firstDelivery.merge(supply.article(), supply.at(), Math::min));
    }

    public int[] byOrder() {
        int[] orderEnds = new int[table.network.orderCount()];
        for (int task = 0; task < ends.length; task++) {
            ends[task] = earliestEnd(task);
            if (table.alternatives.certain(task)) {
                orderEnds[table.order[task]] = Math.max(orderEnds[table.order[task]], ends[task]);
            }
        }
        for (int choice = 0; choice < table.alternatives.makers.length; choice++) {
            int[] makers = table.alternatives.makers[choice];
            if (table.alternatives.isProduct[choice]) {
                int order = table.order[makers[0]];
                orderEnds[order] = Math.max(orderEnds[order], soonest(makers));
            }
        }
        return orderEnds;
    }

    private int soonest(int[] makers) {
        return Arrays.stream(makers)
                .filter(viability::of)
                .map(maker -> ends[maker])
                .min()
                .orElse(0);
    }

    private int earliestEnd(int task) {
        Optional<Progress> progress = table.network.progress(task);
        if (progress.isPresent()) {
            return progress.get().done() ? progress.get().end() : table.scenario.now();
        }
        int start = Math.min(Time.HORIZON, earliestStart(task));
        return Arrays.stream(hall.probe().usableModes(task))
                .map(mode -> end(table.firstSlot[task] + mode, start))
                .min()
                .orElse(start);
    }

    private int earliestStart(int task) {
        int start = Math.max(
                table.release[task],
                table.network
                        .pin(task)
                        .map(Pin::start)
                        .filter(time -> time != Time.NONE)
                        .orElse(0));
        Adjacency before = table.before;
        for (int link = before.from[task]; link < before.from[task + 1]; link++) {
            if (table.alternatives.certain(before.other[link])) {
                start = Math.max(start, ends[before.other[link]] + before.lag[link]);
            }
        }
        for (int choice : table.alternatives.used[task]) {
            start = Math.max(start, soonest(table.alternatives.makers[choice]));
        }
        for (int account : table.accounts.articles[task]) {
            start = Math.max(
                    start,
                    firstDelivery.getOrDefault(table.accounts.all.get(account).name(), 0));
        }
        return start;
    }

    private int end(int slot, int start) {
        Demand demand = hall.demands.widest(hall.demands.of(slot, 0));
        int left = (int) Math.min(Time.HORIZON, table.duration[slot] / demand.paces[0]);
        if (demand.total == 0) {
            return Math.min(Time.HORIZON, start + left);
        }
        Roster roster = hall.roster;
        int time = start;
        int lastWork = start;
        for (int epoch = roster.at(start);
                time < Time.HORIZON && time - Epochs.PATIENCE < Math.max(lastWork, roster.regularFrom());
                epoch++) {
            int end = roster.end(epoch);
            System.arraycopy(roster.duty, epoch * onDuty.length, onDuty, 0, onDuty.length);
            if (demand.enough(demand.able, onDuty)) {
                if (end - time >= left) {
                    return Math.min(Time.HORIZON, time + left);
                }
                left -= end - time;
                lastWork = end;
            }
            time = end;
        }
        return Math.min(Time.HORIZON, lastWork);
    }
}
