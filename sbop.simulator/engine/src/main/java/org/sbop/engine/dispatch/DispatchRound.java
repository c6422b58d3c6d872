package org.sbop.engine.dispatch;

import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Stint;
import org.sbop.api.rule.Shop;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.crew.CrewFinder;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.LiveRanking;
import org.sbop.engine.support.IntList;
import org.sbop.engine.tasks.Adjacency;

/** One decision of the dispatcher: tries the ready tasks in the order of their rank, and starts each that finds a crew. */
final class DispatchRound {
    private final RunState state;
    private final TaskStates taskStates;
    private final Occupancy occupancy;
    private final Queues queues;
    private final Ranking ranking;
    private final Ledger ledger;
    private final IntList passedOver = new IntList();
    private final IntList candidates = new IntList();

    /** The queues that may still start something are the first so many of {@link Queues#awake}. */
    private int active;

    DispatchRound(RunState state, TaskStates taskStates) {
        this.state = state;
        this.taskStates = taskStates;
        occupancy = taskStates.occupancy;
        queues = taskStates.queues;
        ranking = taskStates.ranking;
        ledger = state.trace.ledger;
    }

    void decide(int window) {
        if (ranking.dynamic || occupancy.finder.live != null) {
            taskStates.parkAllBlocked();
        }
        active = 0;
        for (int i = 0; i < queues.awakeCount; i++) {
            ReadyQueue queue = queues.awake[i];
            queue.awake = false;
            if (queue.size > 0 && occupancy.hasRoomFor(queue.widest)) {
                queues.awake[active++] = queue;
            }
        }
        queues.awakeCount = 0;
        if (active == 0) {
            return;
        }
        Shop shop = ranking.dynamic ? rankDynamically(window > 0) : null;
        if (occupancy.finder.live != null) {
            announceComingWork(occupancy.finder.live);
        }
        Forecast forecast = window > 0 ? new Forecast(state, taskStates, window, shop) : null;
        while (active > 0) {
            tryBest(forecast);
        }
        if (forecast != null) {
            forecast.releaseAll();
        }
        while (!passedOver.isEmpty()) {
            queues.of(passedOver.last()).add(passedOver.pop(), ranking);
        }
    }

    private void tryBest(@Nullable Forecast forecast) {
        int best = 0;
        for (int i = 1; i < active; i++) {
            best = queues.awake[i].headPrecedes(queues.awake[best], ranking) ? i : best;
        }
        ReadyQueue queue = queues.awake[best];
        int task = queue.tasks[0];
        boolean exhausted = false;
        if (taskStates.isBlocked(task)) {
            taskStates.park(queue.pop(ranking));
        } else {
            if (forecast != null) {
                forecast.reserveAheadOf(task);
            }
            if (!occupancy.hasRoomFor(queue.widest)) {
                exhausted = true;
            } else if (start(task, queue)) {
                if (forecast != null) {
                    forecast.watch(task);
                }
            } else if (queue.uniform && !state.decisions.hasStints()) {
                exhausted = true;
            } else {
                passedOver.add(queue.pop(ranking));
            }
        }
        if (exhausted || queue.size == 0) {
            queues.awake[best] = queues.awake[--active];
        }
    }

    private boolean start(int task, ReadyQueue queue) {
        Demand demand = queue.demand;
        int work = taskStates.workLeft(task);
        if (demand.total == 0) {
            if (occupancy.now + work > Time.HORIZON) {
                return false;
            }
            queue.pop(ranking);
            taskStates.begin(ledger.add(task, occupancy.now, occupancy.now + work, demand), 0);
            return true;
        }
        CrewFinder finder = occupancy.finder;
        Stint wanted = taskStates.wantedStint(task);
        finder.prepare(task, state.decisions.slot[task], work, state.decisions.variant[task]);
        if (!finder.findAt(
                demand,
                wanted == null ? null : state.hall.demands.wanting(demand, wanted.crew()),
                occupancy.node,
                occupancy.now)) {
            return false;
        }
        queue.pop(ranking);
        int stint = ledger.add(task, finder, occupancy.timeline);
        ledger.credit(stint, finder.live, 1);
        taskStates.begin(stint, finder.attempt.workLeft);
        return true;
    }

    private Shop rankDynamically(boolean evenAlone) {
        candidates.clear();
        for (int i = 0; i < active; i++) {
            for (int at = 0; at < queues.awake[i].size; at++) {
                candidates.add(queues.awake[i].tasks[at]);
            }
        }
        Shop shop = new ShopView(state, occupancy, queues, ranking, candidates.toArray());
        if (candidates.size() > 1 || evenAlone) {
            for (int i = 0; i < candidates.size(); i++) {
                ranking.rateDynamically(candidates.get(i), shop);
            }
            for (int i = 0; i < active; i++) {
                queues.awake[i].reorder(ranking);
            }
        }
        return shop;
    }

    private void announceComingWork(LiveRanking live) {
        live.forgetExpected();
        for (ReadyQueue queue : queues.all) {
            long work = 0;
            for (int i = 0; i < queue.size; i++) {
                work += state.decisions.duration(queue.tasks[i]);
            }
            live.expect(queue.demand.needs, work);
        }
        Adjacency after = state.table.after;
        for (int i = 0; i < occupancy.running.size(); i++) {
            int task = ledger.task[occupancy.running.payload(i)];
            for (int link = after.from[task]; link < after.from[task + 1]; link++) {
                if (state.isPlanned(after.other[link])) {
                    live.expect(state.decisions.slot[after.other[link]]);
                }
            }
        }
    }
}
