package org.sbop.robotic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.PartModel;

/** Tries every assignment, every cycle time and every rhythm of tool changes. */
public final class BruteForce {
    public double profit = Double.NEGATIVE_INFINITY;
    public double cycle = Double.POSITIVE_INFINITY;
    public double surrogate = Double.POSITIVE_INFINITY;

    private final Line line;
    private final List<List<int[]>> assignments;
    private final Map<List<Integer>, Double> toolCosts = new HashMap<>();

    public BruteForce(Line line) {
        this.line = line;
        assignments = line.models().stream().map(this::assignments).toList();
        combine(new int[assignments.size()][], 0);
    }

    private List<int[]> assignments(PartModel model) {
        int[] radix = new int[model.size()];
        Arrays.fill(radix, line.stations().size());
        return vectors(radix).stream()
                .filter(at -> IntStream.range(0, at.length)
                        .allMatch(i -> model.operation(i).stations().get(at[i])
                                && model.operation(i).after().stream().allMatch(k -> at[k] <= at[i])))
                .toList();
    }

    private static List<int[]> vectors(int[] radix) {
        List<int[]> all = new ArrayList<>();
        for (int code = Arrays.stream(radix).reduce(1, (a, b) -> a * b) - 1; code >= 0; code--) {
            int[] vector = new int[radix.length];
            for (int k = 0, rest = code; k < radix.length; rest /= radix[k++]) {
                vector[k] = rest % radix[k];
            }
            all.add(vector);
        }
        return all;
    }

    private void combine(int[][] chosen, int model) {
        if (model < chosen.length) {
            for (int[] assignment : assignments.get(model)) {
                chosen[model] = assignment;
                combine(chosen, model + 1);
            }
            return;
        }
        Layout tight = Layout.tight(line, chosen);
        if (tight.used().length <= line.limit()) {
            int[] spans = IntStream.range(0, chosen.length)
                    .map(h -> Math.max(0, line.model(h).maxCycle() - tight.cycles[h] + 1))
                    .toArray();
            for (int[] cycles : vectors(spans)) {
                Arrays.setAll(cycles, h -> cycles[h] + tight.cycles[h]);
                price(tight.at(cycles));
            }
        }
    }

    private void price(Layout layout) {
        double[] wear = layout.wear(line);
        List<Integer> lasts = IntStream.range(0, wear.length)
                .mapToObj(j -> wear[j] > 0 && line.station(j).wears()
                        ? (int) (line.station(j).life() / wear[j] + 1e-9)
                        : -1)
                .toList();
        double cost = toolCosts.computeIfAbsent(lasts, this::toolCost);
        if (Double.isFinite(cost)) {
            cost += Arrays.stream(layout.used())
                    .mapToDouble(j -> line.station(j).cost())
                    .sum();
            int longest = Arrays.stream(layout.cycles).max().orElseThrow();
            profit = Math.max(profit, line.revenue(layout.cycles) - cost);
            cycle = Math.min(cycle, longest);
            surrogate =
                    Math.min(surrogate, longest + Arrays.stream(layout.cycles).sum());
        }
    }

    /** A tool that does not wear has -1. */
    public double toolCost(List<Integer> lasts) {
        int[] tools =
                IntStream.range(0, lasts.size()).filter(j -> lasts.get(j) >= 0).toArray();
        double least = Double.POSITIVE_INFINITY;
        for (int[] every : vectors(Arrays.stream(tools).map(lasts::get).toArray())) {
            Arrays.setAll(every, k -> every[k] + 1);
            double cost = IntStream.range(0, tools.length)
                    .mapToDouble(k -> line.station(tools[k]).toolCost() * line.breaksPerYear() / every[k])
                    .sum();
            if (cost < least
                    && (line.slots().isEmpty() || vectors(every).stream().anyMatch(first -> fits(every, first)))) {
                least = cost;
            }
        }
        return least;
    }

    private boolean fits(int[] every, int[] first) {
        int period = Arrays.stream(every).reduce(line.slots().size(), (a, b) -> a * b);
        for (int q = 0; q < period; q++) {
            int changes = 0;
            for (int k = 0; k < every.length; k++) {
                changes += q % every[k] == first[k] ? 1 : 0;
            }
            if (changes > line.slots().get(q % line.slots().size())) {
                return false;
            }
        }
        return true;
    }
}
