package org.sbop.engine.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.tasks.Decisions;

/** All ready queues of a hall. A queue is looked at only when a task joins it or a team that it draws on is freed. */
final class Queues {
    private static final int POLICIES = CrewPolicy.values().length;

    private record Kind(Demand demand, int unbrokenWork) {}

    final List<ReadyQueue> all = new ArrayList<>();

    /** The queues that are awake are the first {@link #awakeCount}. */
    ReadyQueue[] awake = new ReadyQueue[8];

    int awakeCount;

    private final Hall hall;
    private final Decisions decisions;
    private final Map<Kind, ReadyQueue> byKind = new HashMap<>();
    private final @Nullable ReadyQueue[] byPolicyAndSlot;
    private final ReadyQueue[][] byTeam;

    Queues(Hall hall, Decisions decisions) {
        this.hall = hall;
        this.decisions = decisions;
        byPolicyAndSlot = new ReadyQueue[hall.table.duration.length * POLICIES];
        byTeam = new ReadyQueue[hall.layout.teams.size()][0];
    }

    ReadyQueue of(int task) {
        int index = decisions.policy[task] * hall.table.duration.length + decisions.slot[task];
        ReadyQueue queue = byPolicyAndSlot[index];
        if (queue == null) {
            Demand demand = hall.demand(decisions, task);
            boolean unbroken = demand.total > 0 && hall.table.interrupt[task] == Activity.Interrupt.NEVER;
            queue = byKind.computeIfAbsent(new Kind(demand, unbroken ? decisions.duration(task) : 0), this::open);
            byPolicyAndSlot[index] = queue;
        }
        return queue;
    }

    private ReadyQueue open(Kind kind) {
        Demand demand = kind.demand();
        ReadyQueue queue = new ReadyQueue(
                demand, hall.demands.widest(demand), kind.unbrokenWork() > 0 && !hall.qualified && !hall.disturbed);
        all.add(queue);
        if (awake.length < all.size()) {
            awake = Arrays.copyOf(awake, all.size() * 2);
        }
        demand.needs.bySkill().keySet().stream()
                .flatMap(skill -> hall.layout.withSkill(skill, demand.needs.order()).stream())
                .distinct()
                .forEach(team -> {
                    byTeam[team.index] = Arrays.copyOf(byTeam[team.index], byTeam[team.index].length + 1);
                    byTeam[team.index][byTeam[team.index].length - 1] = queue;
                });
        return queue;
    }

    void wake(ReadyQueue queue) {
        if (!queue.awake && queue.size > 0) {
            queue.awake = true;
            awake[awakeCount++] = queue;
        }
    }

    void wakeTeam(int team) {
        for (ReadyQueue queue : byTeam[team]) {
            wake(queue);
        }
    }

    void wakeAll() {
        for (int i = 0; i < all.size(); i++) {
            wake(all.get(i));
        }
    }

    void clear() {
        for (ReadyQueue queue : all) {
            queue.size = 0;
            queue.awake = false;
        }
        awakeCount = 0;
    }
}
