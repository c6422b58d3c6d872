package org.sbop.engine.dispatch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.api.rule.Shop;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.calendar.Timeline;
import org.sbop.engine.constraint.RunState;
import org.sbop.engine.crew.CrewMatcher;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.support.Bits;
import org.sbop.engine.tasks.Adjacency;

/**
 * The resource allocation forecast, for one decision. A task whose predecessors all end within the window is about to be
 * ready; before a ready task that it outranks is tried, the free units that it will need are set aside. They are released
 * again after the decision, and a predecessor's end is always a next event, so nothing waits for ever.
 */
final class Forecast {
    private final RunState stage;
    private final Occupancy floor;
    private final Ranking ranking;
    private final Ledger ledger;
    private final int window;
    private final @Nullable Shop shop;
    private final Set<Integer> seen = new HashSet<>();
    private final PriorityQueue<Integer> coming;
    private final CrewMatcher matcher = new CrewMatcher();

    /** Units that are at work now, and promised to a coming task. */
    private final long[] promised;

    private final Map<Team, Integer> promisedCounts = new HashMap<>();
    private final long[] reservedPools;

    Forecast(RunState stage, Occupancy floor, Ranking ranking, int window, @Nullable Shop shop) {
        this.stage = stage;
        this.floor = floor;
        this.ranking = ranking;
        this.window = window;
        this.shop = shop;
        ledger = stage.trace.ledger;
        coming = new PriorityQueue<>((left, right) -> left.equals(right) ? 0 : ranking.precedes(left, right) ? -1 : 1);
        promised = new long[stage.hall.staff.unitWords];
        reservedPools = new long[floor.pools.length];
        for (int i = 0; i < floor.running.size(); i++) {
            watch(ledger.task[floor.running.payload(i)]);
        }
    }

    /** Looks at the successors of a task that is running. */
    void watch(int task) {
        Adjacency after = stage.table.after;
        for (int link = after.from[task];
                stage.trace.end[task] - floor.now <= window && link < after.from[task + 1];
                link++) {
            int next = after.other[link];
            int gate = stage.gate(next);
            if (stage.isPlanned(next)
                    && gate < Time.HORIZON
                    && gate - floor.now <= window
                    && mayStart(next, gate)
                    && seen.add(next)) {
                ranking.rate(next, gate);
                if (shop != null) {
                    ranking.rateDynamically(next, shop);
                }
                coming.add(next);
            }
        }
    }

    private boolean mayStart(int task, int time) {
        return stage.decisions.duration(task) > 0 && stage.deliveries.nextArrival(task) <= time;
    }

    /** Reserves for the coming tasks that outrank a ready one. */
    void reserveAheadOf(int ready) {
        while (!coming.isEmpty() && ranking.outranks(coming.element(), ready)) {
            reserve(coming.remove());
        }
    }

    private void reserve(int task) {
        Demand demand = stage.hall.demand(stage.decisions, task);
        int time = stage.gate(task);
        long[] freed = new long[promised.length];
        Map<Team, Integer> freedCounts = new HashMap<>();
        for (int i = 0; i < floor.running.size(); i++) {
            int stint = floor.running.payload(i);
            if (ledger.end[stint] <= time) {
                ledger.demand[stint].shares.forEach(
                        share -> freedCounts.merge(share.team(), share.units(), Integer::sum));
                for (int member = ledger.crewFrom[stint]; member < ledger.crewFrom[stint + 1]; member++) {
                    Bits.set(freed, 0, ledger.unit[member], ledger.unit[member] + 1);
                }
            }
        }
        Map<Team, Integer> asked = new HashMap<>();
        demand.shares.forEach(share -> asked.merge(share.team(), share.units(), Integer::sum));
        ToIntFunction<Team> comingFree =
                team -> Math.max(0, freedCounts.getOrDefault(team, 0) - promisedCounts.getOrDefault(team, 0));
        boolean poolsSuffice = asked.entrySet().stream()
                .allMatch(need -> need.getValue()
                        <= comingFree.applyAsInt(need.getKey()) + need.getKey().free(floor.pools[need.getKey().word]));
        if (!demand.enoughUnits || !poolsSuffice || !reserveNamed(demand, freed, time)) {
            return;
        }
        asked.forEach((team, units) -> {
            int fromRunning = Math.min(units, comingFree.applyAsInt(team));
            promisedCounts.merge(team, fromRunning, Integer::sum);
            reservedPools[team.word] += (long) (units - fromRunning) << team.shift;
            floor.pools[team.word] += (long) (units - fromRunning) << team.shift;
        });
    }

    /** Units that come free in time are taken first, so that as few as possible stand idle. */
    private boolean reserveNamed(Demand demand, long[] freed, int time) {
        Timeline timeline = floor.timeline;
        int node = timeline.locate(time, floor.node);
        long[] available = new long[promised.length];
        for (int word = demand.firstWord; word < demand.endWord; word++) {
            available[word] = stage.hall.roster.planned[timeline.epoch[node] * promised.length + word]
                    & ~timeline.rows[node * timeline.stride + word]
                    & (~floor.finder.taken[word] | freed[word])
                    & ~promised[word]
                    & ~floor.finder.reserved[word];
            freed[word] &= available[word];
        }
        if (!matcher.pick(demand, demand.sources, available, demand.paces.length - 1, freed)) {
            return false;
        }
        for (int member = 0; member < matcher.size; member++) {
            int unit = matcher.units[member];
            Bits.set(Bits.has(freed, 0, unit) ? promised : floor.finder.reserved, 0, unit, unit + 1);
        }
        return true;
    }

    void releaseAll() {
        Arrays.fill(floor.finder.reserved, 0);
        for (int word = 0; word < reservedPools.length; word++) {
            floor.pools[word] -= reservedPools[word];
        }
    }
}
