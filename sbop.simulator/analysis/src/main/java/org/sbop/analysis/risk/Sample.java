package org.sbop.analysis.risk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.sbop.api.model.Order;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Risk;

/** What is kept of one replication. */
public final class Sample {
    private final double cost;
    private final int[] orderEnds;

    public Sample(double[] numbers) {
        cost = numbers[0];
        orderEnds = Arrays.stream(numbers).skip(1).mapToInt(end -> (int) end).toArray();
    }

    /** The cost, and then each order's end. */
    public static double[] numbers(Figures figures) {
        return DoubleStream.concat(
                        DoubleStream.of(figures.cost().total()),
                        figures.orders().stream().mapToDouble(Figures.OrderFigures::end))
                .toArray();
    }

    /** Sums up at least two replications. */
    public static Risk summarize(List<Sample> samples, List<Order> orders, long seed) {
        int count = samples.size();
        // Summing differences keeps the mean of equal costs exact.
        double base = samples.get(0).cost;
        double mean = base
                + samples.stream().mapToDouble(sample -> sample.cost - base).sum() / count;
        double variance = samples.stream()
                        .mapToDouble(sample -> Math.pow(sample.cost - mean, 2))
                        .sum()
                / (count - 1);
        double margin = TDistribution.of(count - 1).inverseCumulativeProbability(0.975) * Math.sqrt(variance / count);
        List<Risk.OrderRisk> risks = IntStream.range(0, orders.size())
                .mapToObj(order -> spread(
                        orders.get(order),
                        samples.stream()
                                .mapToInt(sample -> sample.orderEnds[order])
                                .sorted()
                                .toArray()))
                .toList();
        return new Risk(count, seed, mean, mean - margin, mean + margin, risks);
    }

    private static Risk.OrderRisk spread(Order order, int[] ends) {
        double onTime = (double)
                Arrays.stream(ends).filter(end -> end <= order.dates().due()).count();
        double mean = Arrays.stream(ends).average().orElseThrow();
        return new Risk.OrderRisk(order.id(), onTime / ends.length, mean, percentile(ends, 50), percentile(ends, 90));
    }

    /** The least value that so many percent do not exceed. */
    private static int percentile(int[] sorted, int percent) {
        return sorted[(int) (((long) sorted.length * percent + 99) / 100) - 1];
    }
}
