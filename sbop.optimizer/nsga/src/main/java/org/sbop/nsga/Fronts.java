package org.sbop.nsga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The two measures of NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002): rank and crowding distance. */
public final class Fronts {
    private Fronts() {}

    /** Fast non-dominated sorting: each front is dominated only by earlier ones, and keeps the order given. */
    public static <T> List<List<Solution<T>>> sort(List<Solution<T>> solutions) {
        int size = solutions.size();
        int[] dominators = new int[size];
        BitSet[] dominated = new BitSet[size];
        Arrays.setAll(dominated, index -> new BitSet(size));
        for (int one = 0; one < size; one++) {
            for (int other = 0; other < one; other++) {
                boolean ahead = solutions.get(one).covers(solutions.get(other));
                if (ahead != solutions.get(other).covers(solutions.get(one))) {
                    int loser = ahead ? other : one;
                    dominated[ahead ? one : other].set(loser);
                    dominators[loser]++;
                }
            }
        }
        List<List<Solution<T>>> fronts = new ArrayList<>();
        BitSet front = new BitSet(size);
        for (int index = 0; index < size; index++) {
            front.set(index, dominators[index] == 0);
        }
        while (!front.isEmpty()) {
            fronts.add(front.stream().mapToObj(solutions::get).toList());
            BitSet next = new BitSet(size);
            for (int member = front.nextSetBit(0); member >= 0; member = front.nextSetBit(member + 1)) {
                BitSet losers = dominated[member];
                for (int loser = losers.nextSetBit(0); loser >= 0; loser = losers.nextSetBit(loser + 1)) {
                    next.set(loser, --dominators[loser] == 0);
                }
            }
            front = next;
        }
        return fronts;
    }

    /**
     * For each member, the gaps between its two neighbours in each objective, as shares of that objective's range,
     * summed. It is infinite at the ends. An objective in which all are equal does not count.
     */
    public static <T> double[] crowding(List<Solution<T>> front) {
        double[] distance = new double[front.size()];
        if (front.size() <= 2) {
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
            return distance;
        }
        int last = front.size() - 1;
        for (int objective = 0; objective < front.get(0).values().length; objective++) {
            double[] values = column(front, objective);
            Integer[] order = new Integer[values.length];
            Arrays.setAll(order, index -> index);
            Arrays.sort(order, Comparator.comparingDouble(index -> values[index]));
            double range = values[order[last]] - values[order[0]];
            if (range > 0) {
                distance[order[0]] = Double.POSITIVE_INFINITY;
                distance[order[last]] = Double.POSITIVE_INFINITY;
                for (int rank = 1; rank < last && Double.isFinite(range); rank++) {
                    distance[order[rank]] += (values[order[rank + 1]] - values[order[rank - 1]]) / range;
                }
            }
        }
        return distance;
    }

    /**
     * Drops the most crowded member until so many are left. Measuring again after each keeps a cluster from vanishing
     * whole. The best in each objective goes last.
     */
    public static <T> List<Solution<T>> thin(List<Solution<T>> front, int size) {
        List<Solution<T>> kept = new ArrayList<>(front);
        while (kept.size() > size) {
            double[] distance = crowding(kept);
            BitSet best = bestInEach(kept);
            kept.remove((int) IntStream.range(0, kept.size())
                    .boxed()
                    .min(Comparator.<Integer, Boolean>comparing(best::get)
                            .thenComparingDouble(index -> distance[index]))
                    .orElseThrow());
        }
        return kept;
    }

    private static <T> BitSet bestInEach(List<Solution<T>> front) {
        BitSet best = new BitSet();
        for (int objective = 0; objective < front.get(0).values().length; objective++) {
            double[] values = column(front, objective);
            int lowest = 0;
            for (int index = 1; index < values.length; index++) {
                lowest = values[index] < values[lowest] ? index : lowest;
            }
            best.set(lowest);
        }
        return best;
    }

    private static <T> double[] column(List<Solution<T>> front, int objective) {
        double[] values = new double[front.size()];
        Arrays.setAll(values, index -> front.get(index).values()[objective]);
        return values;
    }
}
