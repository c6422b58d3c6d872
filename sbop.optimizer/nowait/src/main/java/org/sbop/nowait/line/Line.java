package org.sbop.nowait.line;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line and what it is to build. Stages, operations and variants go by their positions, and times are in seconds.
 * Nothing changes its arrays.
 */
public final class Line {
    /** Space is counted in millionths, so that sums are exact. */
    public static final long SPACE_UNIT = 1_000_000;

    /** The room of a stage that has no limit. */
    public static final long UNLIMITED = 10_000_000_000_000_000L;

    /** A planned downtime. */
    public record Stop(int from, int to) {}

    /**
     * Parallel machines.
     *
     * @param room for feeders, at all its machines together
     * @param buffer how many products may wait before it
     * @param stops by machine; in order, and apart from each other
     */
    public record Stage(String name, long room, int buffer, List<List<Stop>> stops) {
        public int machines() {
            return stops.size();
        }

        public String machineName(int machine) {
            return machines() == 1 ? name : name + "#" + (machine + 1);
        }
    }

    /**
     * A type of operation.
     *
     * @param space by the stages that are able to do it, what its feeder takes there
     */
    public record Operation(String name, boolean fed, Map<Integer, Long> space) {}

    /** One operation in a variant's sequence. */
    public record Step(int operation, int seconds) {}

    /** A product with its options. */
    public record Variant(String name, int quantity, List<Step> steps) {
        public long work() {
            return steps.stream().mapToLong(Step::seconds).sum();
        }
    }

    /** Whether each type of operation has exactly one stage. */
    public final boolean fixedRoutes;

    public final List<Stage> stages;
    public final List<Operation> operations;
    public final List<Variant> variants;

    /** From a stage to a later one. */
    public final int[][] transport;

    /** By operation and stage. */
    public final long[][] space;

    /** The variant of each product; those of one variant are neighbours. */
    public final int[] products;

    public Line(
            boolean fixedRoutes,
            List<Stage> stages,
            List<Operation> operations,
            List<Variant> variants,
            int[][] transport) {
        this.fixedRoutes = fixedRoutes;
        this.stages = List.copyOf(stages);
        this.operations = List.copyOf(operations);
        this.variants = List.copyOf(variants);
        this.transport = transport;
        space = new long[operations.size()][stages.size()];
        for (int operation = 0; operation < space.length; operation++) {
            long[] taken = space[operation];
            operations.get(operation).space().forEach((stage, amount) -> taken[stage] = amount);
        }
        products = IntStream.range(0, variants.size())
                .flatMap(variant ->
                        IntStream.range(0, variants.get(variant).quantity()).map(unit -> variant))
                .toArray();
    }

    public List<Step> steps(int variant) {
        return variants.get(variant).steps();
    }

    int machines() {
        return stages.stream().mapToInt(Stage::machines).sum();
    }

    public long work() {
        return variants.stream()
                .mapToLong(variant -> variant.quantity() * variant.work())
                .sum();
    }

    /** The mean time of a product at a stage. */
    public double meanVisit() {
        return (double) work() / products.length / stages.size();
    }

    public boolean buffered() {
        return stages.stream().skip(1).anyMatch(stage -> stage.buffer() > 0);
    }

    Stream<Stop> stops() {
        return stages.stream().flatMap(stage -> stage.stops().stream()).flatMap(List::stream);
    }

    /** No good schedule is longer than one that builds a product at a time, after the last downtime. */
    public long horizon() {
        long[] slowest = new long[stages.size()];
        for (int to = 1; to < slowest.length; to++) {
            for (int from = 0; from < to; from++) {
                slowest[to] = Math.max(slowest[to], slowest[from] + transport[from][to]);
            }
        }
        return stops().mapToLong(Stop::to).max().orElse(0) + work() + products.length * slowest[slowest.length - 1];
    }

    /** An amount of space as a user writes it. */
    public static String spaceText(long amount) {
        return BigDecimal.valueOf(amount, 6).stripTrailingZeros().toPlainString();
    }
}
