package org.sbop.engine.feasibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sbop.api.plan.Plan;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.crew.Probe;
import org.sbop.engine.crew.Viability;
import org.sbop.engine.tasks.Decisions;
import org.sbop.engine.tasks.TaskTable;

/** Changes a plan's modes and alternatives until they can run and overdraw nothing. */
public final class Repair {
    private static final int STEPS_PER_DECISION = 2000;
    private static final int MOST_STEPS = 400_000;
    private static final long MOST_WORK = 400_000_000;

    private final TaskTable table;
    private final Probe probe;
    private final Viability viability;
    private final Decisions decisions;
    private final Plan plan;

    /** What can be changed: a task's mode, or, as its complement, a choice's maker. */
    private final int[] levers;

    public Repair(Hall hall, Decisions decisions, Plan plan) {
        this.decisions = decisions;
        this.plan = plan;
        table = hall.table;
        probe = hall.probe();
        viability = hall.viability();
        levers = table.accounts.sizes.length == 0
                        && table.scenario.pins().isEmpty()
                        && table.scenario.progress().isEmpty()
                ? new int[0]
                : IntStream.concat(
                                IntStream.range(0, table.size)
                                        .filter(task -> probe.usableModes(task).length > 1 && modeMatters(task)),
                                IntStream.range(0, plan.alternatives().length)
                                        .filter(choice -> table.alternatives.makers[choice].length > 1)
                                        .map(choice -> ~choice))
                        .toArray();
    }

    private boolean modeMatters(int task) {
        int first = table.firstSlot[task];
        return IntStream.range(first + 1, table.firstSlot[task + 1])
                .anyMatch(slot -> !Arrays.equals(table.accounts.draws[slot], table.accounts.draws[first]));
    }

    public boolean run(RandomGenerator random) {
        dropUnusable();
        if (overdraft() > 0 && levers.length > 0) {
            int[] original = Arrays.stream(levers).map(this::setting).toArray();
            descend();
            anneal(random);
            undoNeedless(original);
        }
        return overdraft() == 0
                && IntStream.range(0, table.size).allMatch(task -> !decisions.runs[task] || viability.of(task));
    }

    private void dropUnusable() {
        for (int task = 0; task < table.size; task++) {
            int[] usable = probe.usableModes(task);
            if (usable.length > 0 && Arrays.binarySearch(usable, plan.modes()[task]) < 0) {
                plan.modes()[task] = usable[0];
            }
        }
        for (int choice = 0; choice < plan.alternatives().length; choice++) {
            if (!viability.of(table.alternatives.makers[choice][plan.alternatives()[choice]])) {
                plan.alternatives()[choice] = Math.max(0, viability.firstViableMaker(choice));
            }
        }
    }

    /** Takes the changes that help most first. */
    private void descend() {
        record Change(int lever, int option, long overdraft) {}
        List<Change> changes = new ArrayList<>();
        for (int lever : levers) {
            int old = setting(lever);
            for (int option : options(lever)) {
                set(lever, option);
                changes.add(new Change(lever, option, overdraft()));
            }
            set(lever, old);
        }
        changes.sort(Comparator.comparingLong(Change::overdraft));
        long current = overdraft();
        for (int i = 0; current > 0 && i < changes.size(); i++) {
            current = attempt(changes.get(i).lever(), changes.get(i).option(), current, current - 1);
        }
    }

    private void anneal(RandomGenerator random) {
        long steps = Math.min(Math.min(MOST_STEPS, (long) STEPS_PER_DECISION * levers.length), MOST_WORK / table.size);
        long current = overdraft();
        double heat = meanAmount() / 4;
        long cycle = 50L * levers.length;
        for (long step = 0; current > 0 && step < steps; step++) {
            int lever = levers[random.nextInt(levers.length)];
            int[] options = options(lever);
            if (options.length > 0 && (lever < 0 || decisions.overdraws(lever) || random.nextInt(4) == 0)) {
                double temperature = heat * (1 - (double) (step % cycle) / cycle);
                current = attempt(
                        lever,
                        options[random.nextInt(options.length)],
                        current,
                        current + (long) (temperature * random.nextExponential()));
            }
        }
    }

    private double meanAmount() {
        return Arrays.stream(table.accounts.draws)
                .flatMapToInt(pairs -> IntStream.range(0, pairs.length / 2).map(pair -> pairs[2 * pair + 1]))
                .average()
                .orElse(1);
    }

    private void undoNeedless(int[] original) {
        long current = overdraft();
        for (int i = 0; i < levers.length; i++) {
            if (setting(levers[i]) != original[i]) {
                current = attempt(levers[i], original[i], current, current);
            }
        }
    }

    /** Keeps a change if the overdraft stays within a limit, and gives the overdraft that then holds. */
    private long attempt(int lever, int option, long current, long limit) {
        int old = setting(lever);
        set(lever, option);
        long changed = overdraft();
        if (changed > limit) {
            set(lever, old);
        }
        return changed > limit ? current : changed;
    }

    private int[] options(int lever) {
        if (lever >= 0) {
            return probe.usableModes(lever);
        }
        int[] makers = table.alternatives.makers[~lever];
        return IntStream.range(0, makers.length)
                .filter(maker -> viability.of(makers[maker]))
                .toArray();
    }

    private int setting(int lever) {
        return lever >= 0 ? plan.modes()[lever] : plan.alternatives()[~lever];
    }

    private void set(int lever, int option) {
        if (lever >= 0) {
            plan.modes()[lever] = option;
        } else {
            plan.alternatives()[~lever] = option;
        }
    }

    private long overdraft() {
        decisions.updateModesAndAlternatives(plan);
        return decisions.overdraft();
    }
}
