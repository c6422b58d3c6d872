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
import org.sbop.engine.booking.RunState;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.calendar.Timeline;
import org.sbop.engine.constraint.Constraints;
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
    private final RunState state;
    private final Occupancy occupancy;
    private final Ranking ranking;
    private final Constraints constraints;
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

    Forecast(RunState state, TaskStates taskStates, int window, @Nullable Shop shop) {
        this.state = state;
        occupancy = taskStates.occupancy;
        ranking = taskStates.ranking;
        constraints = taskStates.constraints;
        this.window = window;
        this.shop = shop;
        ledger = state.trace.ledger;
        coming = new PriorityQueue<>((left, right) -> left.equals(right) ? 0 : ranking.precedes(left, right) ? -1 : 1);
        promised = new long[state.hall.layout.unitWords];
        reservedPools = new long[occupancy.pools.length];
        for (int i = 0; i < occupancy.running.size(); i++) {
            watch(ledger.task[occupancy.running.payload(i)]);
        }
    }

    /** Looks at the successors of a task that is running. */
    void watch(int task) {
        Adjacency after = state.table.after;
        for (int link = after.from[task];
                state.trace.end[task] - occupancy.now <= window && link < after.from[task + 1];
                link++) {
            int next = after.other[link];
            int gate = constraints.readyAt(next);
            if (state.isPlanned(next)
                    && gate < Time.HORIZON
                    && gate - occupancy.now <= window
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
        return state.decisions.duration(task) > 0 && constraints.availableAt(task) <= time;
    }

    /** Reserves for the coming tasks that outrank a ready one. */
    void reserveAheadOf(int ready) {
        while (!coming.isEmpty() && ranking.outranks(coming.element(), ready)) {
            reserve(coming.remove());
        }
    }

    private void reserve(int task) {
        Demand demand = state.hall.demand(state.decisions, task);
        int time = constraints.readyAt(task);
        long[] freed = new long[promised.length];
        Map<Team, Integer> freedCounts = new HashMap<>();
        for (int i = 0; i < occupancy.running.size(); i++) {
            int stint = occupancy.running.payload(i);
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
                        <= comingFree.applyAsInt(need.getKey())
                                + need.getKey().free(occupancy.pools[need.getKey().word]));
        if (!demand.enoughUnits || !poolsSuffice || !reserveNamed(demand, freed, time)) {
            return;
        }
        asked.forEach((team, units) -> {
            int fromRunning = Math.min(units, comingFree.applyAsInt(team));
            promisedCounts.merge(team, fromRunning, Integer::sum);
            reservedPools[team.word] += (long) (units - fromRunning) << team.shift;
            occupancy.pools[team.word] += (long) (units - fromRunning) << team.shift;
        });
    }

    /** Units that come free in time are taken first, so that as few as possible stand idle. */
    private boolean reserveNamed(Demand demand, long[] freed, int time) {
        Timeline timeline = occupancy.timeline;
        int node = timeline.locate(time, occupancy.node);
        long[] available = new long[promised.length];
        for (int word = demand.firstWord; word < demand.endWord; word++) {
            available[word] = state.hall.roster.planned[timeline.epoch[node] * promised.length + word]
                    & ~timeline.rows[node * timeline.stride + word]
                    & (~occupancy.finder.taken[word] | freed[word])
                    & ~promised[word]
                    & ~occupancy.finder.reserved[word];
            freed[word] &= available[word];
        }
        if (!matcher.pick(demand, demand.sources, available, demand.paces.length - 1, freed)) {
            return false;
        }
        for (int member = 0; member < matcher.size; member++) {
            int unit = matcher.units[member];
            Bits.set(Bits.has(freed, 0, unit) ? promised : occupancy.finder.reserved, 0, unit, unit + 1);
        }
        return true;
    }

    void releaseAll() {
        Arrays.fill(occupancy.finder.reserved, 0);
        for (int word = 0; word < reservedPools.length; word++) {
            occupancy.pools[word] -= reservedPools[word];
        }
    }
}
