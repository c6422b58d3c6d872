package org.sbop.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Prices every layout that can be on the front. Sequences that load the stations alike count as one. */
final class Enumeration {
    private static final int MOST_SEQUENCES = 20_000;
    private static final int MOST_PAIRINGS = 5_000_000;

    private final Plant plant;
    private final List<List<List<Operation>>> sequences = new ArrayList<>();
    private int pairings;

    Enumeration(Plant plant, List<Subassemblies> graphs) {
        this.plant = plant;
        graphs.forEach(graph -> sequences.add(List.copyOf(
                distinct(graph, graph.model.whole(), new HashMap<>()).values())));
    }

    /** How many combinations of the products' sequences there are; infinite if too many to list. */
    double combinations() {
        return pairings > MOST_PAIRINGS
                ? Double.POSITIVE_INFINITY
                : sequences.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other);
    }

    /** How many layouts there are; the count ends once it is past the limit. */
    double layouts(int limit) {
        if (combinations() > limit) {
            return combinations();
        }
        double[] count = {0};
        workloads(workload -> {
            count[0] +=
                    Arrays.stream(workload.enough()).asDoubleStream().reduce(1, (all, own) -> all * Math.max(1, own));
            return count[0] <= limit;
        });
        return count[0];
    }

    /**
     * Goes through the combinations twice: with just enough stations, which settles the cheapest layout without
     * shortage, and then with every smaller number.
     *
     * @param visitor says whether to go on
     * @return whether all were visited
     */
    boolean visit(Predicate<Layout> visitor) {
        return workloads(workload -> visitor.test(workload.equipped(workload.enough())))
                && workloads(workload -> everyCount(workload, visitor));
    }

    private boolean workloads(Predicate<Workload> visitor) {
        int[] last = sequences.stream().mapToInt(own -> own.size() - 1).toArray();
        int[] picks = last.clone();
        do {
            List<List<Operation>> picked = IntStream.range(0, picks.length)
                    .mapToObj(model -> sequences.get(model).get(picks[model]))
                    .toList();
            if (!visitor.test(new Workload(plant, picked))) {
                return false;
            }
        } while (countDown(picks, last, 0));
        return true;
    }

    private static boolean everyCount(Workload workload, Predicate<Layout> visitor) {
        int[] enough = workload.enough();
        int[] counts = enough.clone();
        while (countDown(counts, enough, 1)) {
            if (!visitor.test(workload.equipped(counts))) {
                return false;
            }
        }
        return true;
    }

    /** An odometer that runs backwards; false once it has come round. */
    private static boolean countDown(int[] digits, int[] highest, int lowest) {
        for (int place = 0; place < digits.length; place++) {
            if (digits[place] > lowest) {
                digits[place]--;
                return true;
            }
            digits[place] = highest[place];
        }
        return false;
    }

    /** One sequence of a subassembly for each way to load the stations, as seconds by station. */
    private Map<Map<Integer, Long>, List<Operation>> distinct(
            Subassemblies graph, long whole, Map<Long, Map<Map<Integer, Long>, List<Operation>>> known) {
        if (Long.bitCount(whole) == 1) {
            return Map.of(Map.of(), List.of());
        }
        Map<Map<Integer, Long>, List<Operation>> found = known.get(whole);
        if (found != null) {
            return found;
        }
        found = new LinkedHashMap<>();
        known.put(whole, found);
        for (Subassemblies.Split split : graph.splits(whole)) {
            for (List<Operation> one : distinct(graph, split.one(), known).values()) {
                for (List<Operation> other :
                        distinct(graph, split.other(), known).values()) {
                    pairings = found.size() > MOST_SEQUENCES ? MOST_PAIRINGS + 1 : pairings + 1;
                    if (pairings > MOST_PAIRINGS) {
                        return found;
                    }
                    for (Plant.Way way : split.join().ways()) {
                        List<Operation> sequence = new ArrayList<>(one);
                        sequence.addAll(other);
                        sequence.add(new Operation(split, way));
                        found.putIfAbsent(load(sequence), sequence);
                    }
                }
            }
        }
        return found;
    }

    private static Map<Integer, Long> load(List<Operation> sequence) {
        Map<Integer, Long> millis = new HashMap<>();
        sequence.forEach(operation ->
                millis.merge(operation.way().station().index(), operation.way().millis(), Long::sum));
        return millis;
    }
}
