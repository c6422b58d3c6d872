package org.sbop.engine.tasks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Order;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;

/** A network in flat arrays: all that holds for every plan and workforce. Immutable. A slot is one mode of one task. */
public final class TaskTable {
    public final Network network;
    public final Scenario scenario;
    public final int size;
    public final Adjacency before;
    public final Adjacency after;
    public final int[] order;

    /** No earlier than the scenario's time now. */
    public final int[] release;

    public final Activity.Interrupt[] interrupt;
    public final int[] firstSlot;

    /** By task: the mode that a pin or its progress dictates, or -1. */
    public final int[] fixedMode;

    /** By slot. */
    public final int[] duration;

    /** By slot: the position in {@link #needs}. */
    public final int[] needsOf;

    public final List<Needs> needs = new ArrayList<>();
    public final Map<String, Resource> resources = new HashMap<>();
    public final Alternatives alternatives;
    public final Accounts accounts;

    private final Map<Needs, Integer> needsIndex = new HashMap<>();

    public TaskTable(Network network) {
        this.network = network;
        scenario = network.scenario();
        size = network.size();
        scenario.resources().forEach(resource -> resources.put(resource.id(), resource));
        before = new Adjacency(size, network::predecessors);
        after = new Adjacency(size, network::successors);
        order = new int[size];
        release = new int[size];
        interrupt = new Activity.Interrupt[size];
        fixedMode = new int[size];
        firstSlot = new int[size + 1];
        for (Task task : network.tasks()) {
            int index = task.index();
            order[index] = task.orderIndex();
            release[index] = Math.max(task.release(), scenario.now());
            interrupt[index] = task.activity().interrupt();
            fixedMode[index] = network.progress(index)
                    .map(Progress::mode)
                    .or(() -> network.pin(index).map(Pin::mode))
                    .orElse(-1);
            firstSlot[index + 1] = firstSlot[index] + task.activity().modes().size();
        }
        duration = new int[firstSlot[size]];
        needsOf = new int[firstSlot[size]];
        fillSlots();
        alternatives = new Alternatives(network);
        accounts = new Accounts(network, firstSlot, alternatives);
    }

    private void fillSlots() {
        IdentityHashMap<Mode, Integer> shared = new IdentityHashMap<>();
        for (Task task : network.tasks()) {
            Crew fixed = fixedCrew(task);
            int slot = firstSlot[task.index()];
            for (Mode mode : task.activity().modes()) {
                Integer known = fixed.bySkill().isEmpty() ? shared.get(mode) : null;
                if (known == null) {
                    Needs asked = needsOf(mode, task.orderIndex(), fixed);
                    known = needsIndex.computeIfAbsent(asked, key -> needs.size());
                    if (known == needs.size()) {
                        needs.add(asked);
                    }
                    if (asked.order() < 0 && fixed.bySkill().isEmpty()) {
                        shared.put(mode, known);
                    }
                }
                duration[slot] = mode.duration();
                needsOf[slot++] = known;
            }
        }
    }

    private Crew fixedCrew(Task task) {
        return network.progress(task.index())
                .map(progress -> progress.done() || task.activity().interrupt() == Activity.Interrupt.REPLACE
                        ? Crew.NOBODY
                        : progress.crew())
                .or(() -> network.pin(task.index()).map(Pin::crew))
                .orElse(Crew.NOBODY);
    }

    private Needs needsOf(Mode mode, int orderIndex, Crew fixed) {
        if (mode.duration() == 0) {
            return Needs.NOTHING;
        }
        Map<String, Integer> bySkill = new LinkedHashMap<>();
        boolean local = false;
        for (Map.Entry<String, Integer> need : mode.needs().entrySet()) {
            Resource resource = resources.get(need.getKey());
            if (resource == null || resource.renewable()) {
                bySkill.put(need.getKey(), need.getValue());
                local |= resource != null && resource.perOrder();
            }
        }
        return new Needs(bySkill, local ? orderIndex : -1, fixed);
    }

    public Needs needsOfSlot(int slot) {
        return needs.get(needsOf[slot]);
    }

    public int modeCount(int task) {
        return firstSlot[task + 1] - firstSlot[task];
    }

    /** The modes that the task's pin or progress leaves it. */
    public IntStream allowedModes(int task) {
        return fixedMode[task] >= 0 ? IntStream.of(fixedMode[task]) : IntStream.range(0, modeCount(task));
    }

    /** The order's count of a per-order resource. */
    public static int countFor(Order order, Resource resource) {
        return order.capacities().getOrDefault(resource.id(), resource.count());
    }
}
