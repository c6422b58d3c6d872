package org.sbop.robotic.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sbop.robotic.search.Incumbent;
import org.sbop.robotic.search.SearchObjective;
import org.sbop.robotic.support.Bisection;
import org.sbop.robotic.support.StepBudget;

/**
 * Branch and bound over the models' cycle times. A longer cycle never gains more and never costs more, so no design in
 * a box of cycles beats the gain at its short corner less the cost at its long one.
 */
final class CycleBoxes {
    private static final class Box {
        final int count;
        final int[] low;
        final int[] high;

        /** No line in the box is cheaper. */
        double cost;

        /** Whether that is the very cost at the long corner. */
        boolean solved;

        double bound;

        Box(int count, int[] low, int[] high, double cost) {
            this.count = count;
            this.low = low.clone();
            this.high = high.clone();
            this.cost = cost;
        }
    }

    private static final int STEPS_PER_BOX = 500;

    /** With more than these the bound stays as it is, so that a long run does not fill the memory. */
    private static final int MOST_BOXES = 300_000;

    private final Incumbent incumbent;
    private final CheapestLine cheapest;
    private final StepBudget budget;
    private final PriorityQueue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.bound));

    CycleBoxes(Incumbent incumbent, CheapestLine cheapest, StepBudget budget) {
        this.incumbent = incumbent;
        this.cheapest = cheapest;
        this.budget = budget;
    }

    /** Opens the designs with so many stations, and cycles of at least these. */
    void add(int count, int[] shortest) {
        keep(new Box(count, shortest, incumbent.longest, 0));
    }

    /** Takes in that with so many stations no cycles are shorter than these. */
    void raise(int count, int[] shortest) {
        List<Box> boxes = open.stream().filter(box -> box.count == count).toList();
        open.removeIf(box -> box.count == count);
        for (Box box : boxes) {
            Arrays.setAll(box.low, h -> Math.max(box.low[h], shortest[h]));
            keep(box);
        }
    }

    /** No design is better. */
    double bound() {
        return proven() ? incumbent.value() : open.element().bound;
    }

    boolean proven() {
        return open.isEmpty() || !beats(open.element().bound);
    }

    /** The numbers of stations with which a better design may exist, the most promising first. */
    List<Integer> counts() {
        Map<Integer, Double> bounds = new TreeMap<>();
        open.forEach(box -> bounds.merge(box.count, box.bound, Math::max));
        return bounds.entrySet().stream()
                .filter(entry -> beats(entry.getValue()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Works on the most promising boxes for about so many steps. */
    void work(long steps) {
        long end = budget.spent() + steps;
        List<Box> tooHard = new ArrayList<>();
        while (!proven() && open.size() < MOST_BOXES && budget.spent() < end && !budget.over()) {
            Box box = open.remove();
            budget.spend(STEPS_PER_BOX);
            if (!narrow(box)) {
                continue;
            }
            boolean point = Arrays.equals(box.low, box.high);
            if (!box.solved) {
                solve(box, steps / 8);
                if (!narrow(box)) {
                    continue;
                }
            }
            if (point) {
                tooHard.add(box);
            } else if (Arrays.equals(box.low, box.high)) {
                open.add(box);
            } else {
                split(box);
            }
        }
        open.addAll(tooHard);
    }

    private void solve(Box box, long steps) {
        CheapestLine.Answer answer = cheapest.solve(box.count, box.high, gain(box.low) - incumbent.value(), steps);
        if (answer.layout() != null) {
            incumbent.consider(answer.layout());
        }
        if (answer.proven()) {
            box.cost = Math.max(box.cost, answer.cost());
            box.solved = true;
        }
    }

    private void split(Box box) {
        int widest = IntStream.range(0, box.low.length)
                .filter(h -> box.low[h] < box.high[h])
                .boxed()
                .min(Comparator.comparingDouble(h -> gain(Bisection.with(box.low, h, box.high[h]))))
                .orElseThrow();
        int middle = (box.low[widest] + box.high[widest]) >>> 1;
        keep(new Box(box.count, box.low, Bisection.with(box.high, widest, middle), box.cost));
        box.low[widest] = middle + 1;
        keep(box);
    }

    private void keep(Box box) {
        if (narrow(box)) {
            open.add(box);
        }
    }

    /** Cuts off the cycles that cannot win, and tells whether any are left. */
    private boolean narrow(Box box) {
        if (IntStream.range(0, box.low.length).anyMatch(h -> box.low[h] > box.high[h])) {
            return false;
        }
        double gain = gain(box.low);
        for (int h = 0; h < box.low.length && beats(gain - box.cost); h++) {
            int model = h;
            IntToDoubleFunction gainAt = cycle -> gain(Bisection.with(box.low, model, cycle));
            int tooLong = Bisection.first(box.low[h], box.high[h], c -> !beats(gainAt.applyAsDouble(c) - box.cost));
            box.solved &= tooLong > box.high[h];
            box.high[h] = tooLong - 1;
            box.low[h] = Bisection.first(box.low[h], box.high[h], c -> gainAt.applyAsDouble(c) < gain) - 1;
        }
        box.cost = Math.max(box.cost, cheapest.bound.ofLine(box.count, box.high));
        box.bound = gain - box.cost;
        return beats(box.bound);
    }

    private boolean beats(double value) {
        return value > incumbent.value() + 2 * SearchObjective.TOLERANCE;
    }

    private double gain(int[] cycles) {
        return incumbent.target.gain(incumbent.line, cycles);
    }
}
