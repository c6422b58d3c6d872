package org.sbop.engine.dispatch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Time;
import org.sbop.api.rule.Job;
import org.sbop.api.rule.Shop;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.support.IntList;
import org.sbop.engine.tasks.Needs;

/** The hall at one decision, as dynamic rules see it. Each figure is worked out when it is first asked for. */
final class ShopView implements Shop {
    private record Lane(String skill, int order) {}

    private record Load(long work, int jobs) {}

    private final RunState state;
    private final Occupancy occupancy;
    private final Queues queues;
    private final Ranking ranking;
    private final int[] tasks;
    private final Map<String, Load> queued = new HashMap<>();
    private final Map<Integer, Load> left = new HashMap<>();
    private final Map<Lane, int[]> freeTimes = new HashMap<>();
    private final IdentityHashMap<Needs, int[][]> freeTimesByNeed = new IdentityHashMap<>();
    private @Nullable List<Job> candidates;
    private double meanDuration = -1;

    /** The {@code tasks} are the candidates, in any order. */
    ShopView(RunState state, Occupancy occupancy, Queues queues, Ranking ranking, int[] tasks) {
        this.state = state;
        this.occupancy = occupancy;
        this.queues = queues;
        this.ranking = ranking;
        this.tasks = tasks;
    }

    @Override
    public int now() {
        return occupancy.now;
    }

    @Override
    public List<Job> candidates() {
        if (candidates == null) {
            candidates = Arrays.stream(tasks)
                    .sorted()
                    .<Job>mapToObj(task -> ranking.job(task, this))
                    .toList();
        }
        return candidates;
    }

    @Override
    public double meanDuration() {
        if (meanDuration < 0) {
            meanDuration = Arrays.stream(tasks)
                    .map(state.decisions::duration)
                    .average()
                    .orElse(0);
        }
        return meanDuration;
    }

    @Override
    public long workLeft(Job job) {
        return left.computeIfAbsent(job.task().orderIndex(), this::measureOrder).work();
    }

    @Override
    public int tasksLeft(Job job) {
        return left.computeIfAbsent(job.task().orderIndex(), this::measureOrder).jobs();
    }

    private Load measureOrder(int order) {
        long work = 0;
        int jobs = 0;
        for (int task = state.table.network.firstTask(order); task < state.table.network.firstTask(order + 1); task++) {
            if (state.trace.end[task] > occupancy.now) {
                work += state.decisions.duration(task);
                jobs++;
            }
        }
        return new Load(work, jobs);
    }

    @Override
    public long queuedWork(String skill) {
        return queued.computeIfAbsent(skill, this::measureQueues).work();
    }

    @Override
    public int queuedJobs(String skill) {
        return queued.computeIfAbsent(skill, this::measureQueues).jobs();
    }

    private Load measureQueues(String skill) {
        long work = 0;
        int jobs = 0;
        for (ReadyQueue queue : queues.all) {
            long units = queue.size == 0 ? 0 : queue.demand.needs.bySkill().getOrDefault(skill, 0);
            for (int i = 0; units > 0 && i < queue.size; i++) {
                work += units * state.decisions.duration(queue.tasks[i]);
                jobs++;
            }
        }
        return new Load(work, jobs);
    }

    @Override
    public int earliestStartAfter(Job first, Job second) {
        Needs held = state.table.needsOfSlot(state.decisions.slot[first.task().index()]);
        Needs asked = state.table.needsOfSlot(state.decisions.slot[second.task().index()]);
        int[][] free = freeTimesByNeed.computeIfAbsent(asked, this::freeTimesOf);
        int firstEnds = occupancy.now + first.duration();
        int start = occupancy.now;
        int need = 0;
        for (Map.Entry<String, Integer> entry : asked.bySkill().entrySet()) {
            int[] times = free[need++];
            boolean shared = held.order() == asked.order() || !isPerOrder(entry.getKey());
            int taken = shared ? held.bySkill().getOrDefault(entry.getKey(), 0) : 0;
            int units = entry.getValue();
            int besideFirst = taken + units <= times.length ? times[taken + units - 1] : Time.NONE;
            int afterFirst = Math.max(firstEnds, units <= times.length ? times[units - 1] : occupancy.now);
            start = Math.max(start, Math.min(besideFirst, afterFirst));
        }
        return start;
    }

    private boolean isPerOrder(String skill) {
        Resource resource = state.table.resources.get(skill);
        return resource != null && resource.perOrder();
    }

    private int[][] freeTimesOf(Needs needs) {
        return needs.bySkill().keySet().stream()
                .map(skill -> freeTimes.computeIfAbsent(
                        new Lane(skill, isPerOrder(skill) ? needs.order() : -1), this::measureUnits))
                .toArray(int[][]::new);
    }

    /** When each unit with the skill that is free or at work now is free, in ascending order. */
    private int[] measureUnits(Lane lane) {
        List<Team> teams = state.hall.layout.withSkill(lane.skill(), lane.order());
        IntList times = new IntList();
        for (Team team : teams) {
            long free = team.named
                    ? IntStream.range(team.firstUnit, team.firstUnit + team.size())
                            .filter(occupancy::isFree)
                            .count()
                    : team.free(occupancy.pools[team.word]);
            for (long unit = 0; unit < free; unit++) {
                times.add(occupancy.now);
            }
        }
        Ledger ledger = state.trace.ledger;
        for (int i = 0; i < occupancy.running.size(); i++) {
            int stint = occupancy.running.payload(i);
            int units = 0;
            for (Demand.Share share : ledger.demand[stint].shares) {
                units += teams.contains(share.team()) ? share.units() : 0;
            }
            for (int member = ledger.crewFrom[stint]; member < ledger.crewFrom[stint + 1]; member++) {
                units += teams.contains(state.hall.layout.teamOf[ledger.unit[member]]) ? 1 : 0;
            }
            for (; units > 0; units--) {
                times.add(ledger.end[stint]);
            }
        }
        int[] sorted = times.toArray();
        Arrays.sort(sorted);
        return sorted;
    }
}
