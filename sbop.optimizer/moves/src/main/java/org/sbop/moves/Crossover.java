package org.sbop.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sbop.api.plan.Plan;

/** Makes a child plan from two parents. Each task keeps all its decisions from one of them. */
public final class Crossover {
    private final SearchSpace space;
    private final SplittableRandom random;
    private final boolean[] taken;

    public Crossover(SearchSpace space, SplittableRandom random) {
        this.space = space;
        this.random = random;
        taken = new boolean[space.size];
    }

    /** The mother's sequence up to one cut, the father's order of the other tasks up to a second, and then hers again. */
    public void twoPoint(Plan mother, Plan father, Plan child) {
        child.copyFrom(mother);
        int size = space.size;
        int length = 1 + random.nextInt(size);
        int first = random.nextInt(-length / 2, size - length / 2);
        int from = Math.max(0, first);
        int to = Math.min(size, first + length);
        int[] sequence = child.sequence();
        Arrays.fill(taken, false);
        for (int position = 0; position < from; position++) {
            taken[sequence[position]] = true;
        }
        int write = from;
        for (int read = 0; write < to; read++) {
            int task = father.sequence()[read];
            if (!taken[task]) {
                taken[task] = true;
                sequence[write++] = task;
                inherit(father, child, task);
            }
        }
        for (int read = from; write < size; read++) {
            int task = mother.sequence()[read];
            if (!taken[task]) {
                sequence[write++] = task;
            }
        }
        inheritAlternatives(father, child, from, to);
    }

    private static void inherit(Plan parent, Plan child, int task) {
        child.modes()[task] = parent.modes()[task];
        child.notBefore()[task] = parent.notBefore()[task];
        child.crewPolicies()[task] = parent.crewPolicies()[task];
        child.crewVariants()[task] = parent.crewVariants()[task];
    }

    /** An order's alternatives fit together, so they come from one parent: the one that gave its last task. */
    private void inheritAlternatives(Plan father, Plan child, int from, int to) {
        if (space.openChoices.length > 0) {
            boolean[] fromFather = new boolean[space.network.orderCount()];
            for (int position = 0; position < space.size; position++) {
                fromFather[space.orderOf[child.sequence()[position]]] = position >= from && position < to;
            }
            for (int choice : space.openChoices) {
                if (fromFather[
                        space.network.choices().get(choice).makers().get(0).orderIndex()]) {
                    child.alternatives()[choice] = father.alternatives()[choice];
                }
            }
        }
    }
}
