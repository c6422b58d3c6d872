package org.sbop.engine.tasks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Stint;
import org.sbop.engine.support.IntList;

/** A plan's decisions about tasks as they were last seen, overruled by pins, with what changed since the time before. */
public final class Decisions {
    public final int[] slot;
    public final boolean[] runs;
    public final int[] notBefore;
    public final int[] variant;
    public final byte[] policy;

    /** By order: how many of its tasks run. */
    public final int[] runningByOrder;

    /** The tasks for which anything changed, possibly more than once. */
    public final IntList changed = new IntList();

    /** Those of them that changed their mode, began to run or ceased to. */
    public final IntList reshaped = new IntList();

    /** Those of them that began to run or ceased to. */
    public final IntList switched = new IntList();

    private final TaskTable table;
    private final int[] modes;
    private final int[] alternatives;
    private final boolean[] resolved;
    private final IntList orphans = new IntList();
    private final long[] used;
    private long overdraft;
    private Map<Integer, List<Stint>> stints = Map.of();

    public Decisions(TaskTable table) {
        this.table = table;
        slot = new int[table.size];
        runs = new boolean[table.size];
        resolved = new boolean[table.size];
        runningByOrder = new int[table.network.orderCount()];
        modes = new int[table.size];
        notBefore = new int[table.size];
        variant = new int[table.size];
        policy = new byte[table.size];
        alternatives = new int[table.alternatives.makers.length];
        used = new long[table.accounts.sizes.length];
        Arrays.setAll(slot, task -> table.firstSlot[task] + Math.max(0, table.fixedMode[task]));
        resolveAlternatives();
    }

    public void update(Plan plan) {
        updateModesAndAlternatives(plan);
        adopt(plan.notBefore(), notBefore);
        adopt(plan.crewVariants(), variant);
        byte[] policies = plan.crewPolicies();
        for (int task = Arrays.mismatch(policies, policy); task >= 0 && task < policy.length; task++) {
            if (policies[task] != policy[task]) {
                policy[task] = policies[task];
                changed.add(task);
            }
        }
        adoptStints(plan.stints());
    }

    public void updateModesAndAlternatives(Plan plan) {
        changed.clear();
        reshaped.clear();
        switched.clear();
        int[] wanted = plan.modes();
        for (int task = difference(wanted, modes, 0); task >= 0; task = difference(wanted, modes, task + 1)) {
            setMode(task, wanted[task]);
        }
        if (!Arrays.equals(plan.alternatives(), alternatives)) {
            System.arraycopy(plan.alternatives(), 0, alternatives, 0, alternatives.length);
            resolveAlternatives();
        }
    }

    private void setMode(int task, int mode) {
        if (mode < 0 || mode >= table.modeCount(task)) {
            throw new IllegalArgumentException("The plan gives " + table.network.task(task) + " the mode " + mode
                    + ", but its modes go from 0 to " + (table.modeCount(task) - 1) + ".");
        }
        modes[task] = mode;
        if (table.fixedMode[task] < 0) {
            draw(task, -1);
            slot[task] = table.firstSlot[task] + mode;
            draw(task, 1);
            changed.add(task);
            reshaped.add(task);
        }
    }

    private void resolveAlternatives() {
        orphans.clear();
        table.alternatives.resolve(alternatives, resolved, orphans);
        for (int task = 0; task < runs.length; task++) {
            if (resolved[task] != runs[task]) {
                draw(task, -1);
                runs[task] = resolved[task];
                runningByOrder[table.order[task]] += runs[task] ? 1 : -1;
                draw(task, 1);
                changed.add(task);
                reshaped.add(task);
                switched.add(task);
            }
        }
    }

    private void draw(int task, int sign) {
        int[] pairs = table.accounts.draws[slot[task]];
        for (int i = 0; runs[task] && i < pairs.length; i += 2) {
            int account = pairs[i];
            overdraft -= Math.max(0, used[account] - table.accounts.sizes[account]);
            used[account] += (long) sign * pairs[i + 1];
            overdraft += Math.max(0, used[account] - table.accounts.sizes[account]);
        }
    }

    private void adopt(int[] wanted, int[] known) {
        for (int task = difference(wanted, known, 0); task >= 0; task = difference(wanted, known, task + 1)) {
            known[task] = wanted[task];
            changed.add(task);
        }
    }

    @SuppressWarnings("ReferenceEquality") // the maps are immutable, and comparing their content would cost too much
    private void adoptStints(Map<Integer, List<Stint>> wanted) {
        if (wanted != stints) {
            Stream.concat(wanted.keySet().stream(), stints.keySet().stream())
                    .filter(task -> !Objects.equals(wanted.get(task), stints.get(task)))
                    .forEach(changed::add);
            stints = wanted;
        }
    }

    private static int difference(int[] left, int[] right, int from) {
        int offset = Arrays.mismatch(left, from, left.length, right, from, right.length);
        return offset < 0 ? -1 : from + offset;
    }

    public int mode(int task) {
        return slot[task] - table.firstSlot[task];
    }

    public int duration(int task) {
        return table.duration[slot[task]];
    }

    public boolean hasStints() {
        return !stints.isEmpty();
    }

    /** The crew that the plan wants for the task's stint of that number, if any. */
    public @Nullable Stint stint(int task, int number) {
        List<Stint> wanted = stints.isEmpty() ? null : stints.get(task);
        return wanted == null || number >= wanted.size() ? null : wanted.get(number);
    }

    public long overdraft() {
        return overdraft + orphans.size();
    }

    /** Whether the task draws on something that is overdrawn. */
    public boolean overdraws(int task) {
        int[] pairs = table.accounts.draws[slot[task]];
        for (int i = 0; runs[task] && i < pairs.length; i += 2) {
            if (used[pairs[i]] > table.accounts.sizes[pairs[i]]) {
                return true;
            }
        }
        return false;
    }

    public Optional<Fault> shortage() {
        for (int account = 0; account < used.length; account++) {
            if (used[account] > table.accounts.sizes[account]) {
                return Optional.of(table.accounts.shortage(account, used[account], "", "The plan needs"));
            }
        }
        if (orphans.isEmpty()) {
            return Optional.empty();
        }
        Task orphan = table.network.task(orphans.get(0));
        return Optional.of(new Fault(
                orphan.activity().place(),
                orphan + " is pinned or has begun, but nothing that runs uses its article '"
                        + orphan.activity().makes() + "'.",
                "Pin only activities of one assembly alternative."));
    }
}
