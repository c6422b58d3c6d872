package org.sbop.robotic.line;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One kind of part.
 *
 * @param share of the line's working time
 * @param maxCycle the longest cycle in seconds that is accepted, or else one past which slowing down does not pay
 * @param capped whether the scenario set {@code maxCycle}
 */
public record PartModel(
        String id, Market market, double share, int maxCycle, boolean capped, List<Operation> operations) {
    /**
     * What a model earns; all zero on a line that is only balanced.
     *
     * @param cycle the seconds per part at which the yearly demand is just met
     * @param minCycle at a shorter cycle, no more is sold
     */
    public record Market(double demand, double profit, double excessProfit, int cycle, int minCycle) {
        public double parts(double seconds) {
            return demand * cycle / seconds;
        }

        public double revenue(double seconds) {
            double sold = parts(Math.max(seconds, minCycle));
            return profit * Math.min(sold, demand) + excessProfit * Math.max(0, sold - demand);
        }
    }

    /** The cycle that each single operation must allow: the demand is missed only where the scenario accepts that. */
    public int acceptedCycle() {
        return capped || market.cycle() == 0 ? maxCycle : market.cycle();
    }

    public int size() {
        return operations.size();
    }

    public Operation operation(int position) {
        return operations.get(position);
    }

    public long work() {
        return operations.stream().mapToLong(Operation::time).sum();
    }

    public int spots() {
        return operations.stream().mapToInt(Operation::spots).sum();
    }

    /** The operations with each after its predecessors, and else the longest first. Those in a circle are left out. */
    public int[] order() {
        int[] waiting = operations.stream().mapToInt(o -> o.after().size()).toArray();
        int[][] followers = followers();
        PriorityQueue<Integer> ready = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(i -> -operation(i).time()).thenComparing(i -> i));
        IntStream.range(0, size()).filter(i -> waiting[i] == 0).forEach(ready::add);
        IntStream.Builder order = IntStream.builder();
        while (!ready.isEmpty()) {
            int next = ready.remove();
            order.add(next);
            for (int follower : followers[next]) {
                if (--waiting[follower] == 0) {
                    ready.add(follower);
                }
            }
        }
        return order.build().toArray();
    }

    public int[][] predecessors() {
        return operations.stream()
                .map(o -> o.after().stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
    }

    public int[][] followers() {
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(size()).toList();
        for (int i = 0; i < size(); i++) {
            for (int before : operation(i).after()) {
                lists.get(before).add(i);
            }
        }
        return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }
}
