package org.sbop.engine.feasibility;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Time;
import org.sbop.engine.calendar.Epochs;
import org.sbop.engine.calendar.Roster;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.crew.Viability;
import org.sbop.engine.tasks.TaskTable;

/**
 * Lower bounds on the orders' ends: each order alone in the hall, with the fastest modes and alternatives, the first
 * deliveries, and work going on at the best pace whenever enough units are on duty.
 */
public final class EarliestEnds {
    private static final Set<Feature> SUPPORTED = EnumSet.range(Feature.SHIFTS, Feature.PINNED_STARTS);

    private final Hall hall;
    private final TaskTable table;
    private final Viability viability;
    private final int[] ends;

    /** By task: its earliest times if it runs in every plan, since only then do its links count. */
    private final int[] certainStarts;

    private final int[] certainEnds;
    private final long[] onDuty;
    private final Map<String, Integer> firstDelivery = new HashMap<>();

    public EarliestEnds(Hall hall) {
        this.hall = hall;
        table = hall.table;
        viability = hall.viability();
        ends = new int[table.size];
        certainStarts = new int[table.size];
        certainEnds = new int[table.size];
        Arrays.fill(certainStarts, -Time.HORIZON);
        Arrays.fill(certainEnds, -Time.HORIZON);
        onDuty = new long[hall.layout.unitWords];
        table.scenario.supplies().forEach(supply -> firstDelivery.merge(supply.article(), supply.at(), Math::min));
    }

    public int[] byOrder() {
        int[] orderEnds = new int[table.network.orderCount()];
        if (!SUPPORTED.containsAll(table.network.features())) {
            return orderEnds;
        }
        for (int task = 0; task < ends.length; task++) {
            int start = Math.min(Time.HORIZON, earliestStart(task));
            ends[task] = earliestEnd(task, start);
            if (table.alternatives.certain(task)) {
                certainStarts[task] =
                        table.network.progress(task).map(Progress::start).orElse(start);
                certainEnds[task] = ends[task];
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

    private int earliestEnd(int task, int start) {
        Optional<Progress> progress = table.network.progress(task);
        if (progress.isPresent()) {
            return progress.get().done() ? progress.get().end() : table.scenario.now();
        }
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
        // Nothing limits how long it may take, so a link to its end says nothing about its start.
        start = table.network.links().earliestStart(task, Time.HORIZON, certainStarts, certainEnds, start);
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
