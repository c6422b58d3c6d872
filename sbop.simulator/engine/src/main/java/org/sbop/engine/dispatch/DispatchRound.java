package org.sbop.engine.dispatch;

import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Stint;
import org.sbop.api.rule.Shop;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.constraint.RunState;
import org.sbop.engine.crew.CrewFinder;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.LiveRanking;
import org.sbop.engine.support.IntList;
import org.sbop.engine.tasks.Adjacency;

/** One decision of the dispatcher: tries the ready tasks in the order of their rank, and starts each that finds a crew. */
final class DispatchRound {
    private final RunState stage;
    private final TaskStates flow;
    private final Occupancy floor;
    private final Queues queues;
    private final Ranking ranking;
    private final Ledger ledger;
    private final IntList passedOver = new IntList();
    private final IntList candidates = new IntList();

    /** The queues that may still start something are the first so many of {@link Queues#awake}. */
    private int active;

    DispatchRound(RunState stage, TaskStates flow) {
        this.stage = stage;
        this.flow = flow;
        floor = flow.floor;
        queues = flow.queues;
        ranking = flow.ranking;
        ledger = stage.trace.ledger;
    }

    void decide(int window) {
        if (ranking.dynamic || floor.finder.live != null) {
            flow.parkAllBlocked();
        }
        active = 0;
        for (int i = 0; i < queues.awakeCount; i++) {
            ReadyQueue queue = queues.awake[i];
            queue.awake = false;
            if (queue.size > 0 && floor.hasRoomFor(queue.widest)) {
                queues.awake[active++] = queue;
            }
        }
        queues.awakeCount = 0;
        if (active == 0) {
            return;
        }
        Shop shop = ranking.dynamic ? rankDynamically(window > 0) : null;
        if (floor.finder.live != null) {
            announceComingWork(floor.finder.live);
        }
        Forecast forecast = window > 0 ? new Forecast(stage, floor, ranking, window, shop) : null;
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
        if (flow.isBlocked(task)) {
            flow.park(queue.pop(ranking));
        } else {
            if (forecast != null) {
                forecast.reserveAheadOf(task);
            }
            if (!floor.hasRoomFor(queue.widest)) {
                exhausted = true;
            } else if (start(task, queue)) {
                if (forecast != null) {
                    forecast.watch(task);
                }
            } else if (queue.uniform && !stage.decisions.hasStints()) {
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
        int work = flow.workLeft(task);
        if (demand.total == 0) {
            if (floor.now + work > Time.HORIZON) {
                return false;
            }
            queue.pop(ranking);
            flow.begin(ledger.add(task, floor.now, floor.now + work, demand), 0);
            return true;
        }
        CrewFinder finder = floor.finder;
        Stint wanted = flow.wantedStint(task);
        finder.prepare(task, stage.decisions.slot[task], work, stage.decisions.variant[task]);
        if (!finder.findAt(
                demand,
                wanted == null ? null : stage.hall.demands.wanting(demand, wanted.crew()),
                floor.node,
                floor.now)) {
            return false;
        }
        queue.pop(ranking);
        int stint = ledger.add(task, finder, floor.timeline);
        ledger.credit(stint, finder.live, 1);
        flow.begin(stint, finder.attempt.workLeft);
        return true;
    }

    private Shop rankDynamically(boolean evenAlone) {
        candidates.clear();
        for (int i = 0; i < active; i++) {
            for (int at = 0; at < queues.awake[i].size; at++) {
                candidates.add(queues.awake[i].tasks[at]);
            }
        }
        Shop shop = new ShopView(stage, floor, queues, ranking, candidates.toArray());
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
                work += stage.decisions.duration(queue.tasks[i]);
            }
            live.expect(queue.demand.needs, work);
        }
        Adjacency after = stage.table.after;
        for (int i = 0; i < floor.running.size(); i++) {
            int task = ledger.task[floor.running.payload(i)];
            for (int link = after.from[task]; link < after.from[task + 1]; link++) {
                if (stage.isPlanned(after.other[link])) {
                    live.expect(stage.decisions.slot[after.other[link]]);
                }
            }
        }
    }
}
