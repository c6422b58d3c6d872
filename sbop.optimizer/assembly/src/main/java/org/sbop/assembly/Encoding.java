package org.sbop.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Layouts as strings of integers, four for each operation: which item of the bin, which of its possible partners, which
 * of the able stations, and how many of those. Of several numbers for one type, the largest holds. Thread-safe.
 */
final class Encoding {
    static final int BLOCK = 4;
    private static final int MOST_BINS = 50_000;

    private final Plant plant;
    private final List<Subassemblies> graphs;
    private final List<Map<List<Long>, Bin>> bins = new ArrayList<>();
    private final int[] firstBlocks;
    private final int[] mostUseful;
    private final int[] ranges;

    Encoding(Plant plant, List<Subassemblies> graphs) {
        this.plant = plant;
        this.graphs = graphs;
        firstBlocks = new int[graphs.size() + 1];
        for (int model = 0; model < graphs.size(); model++) {
            firstBlocks[model + 1] =
                    firstBlocks[model] + graphs.get(model).model.components().size() - 1;
            bins.add(new ConcurrentHashMap<>());
        }
        mostUseful = plant.stations().stream().mapToInt(this::mostUseful).toArray();
        int ways = plant.joins().stream()
                .mapToInt(join -> join.ways().size())
                .max()
                .orElse(1);
        int count = Arrays.stream(mostUseful).max().orElse(1);
        ranges = new int[BLOCK * firstBlocks[graphs.size()]];
        for (int model = 0; model < graphs.size(); model++) {
            int joins = (int)
                    plant.joins().stream().filter(fits(graphs.get(model).model)).count();
            for (int block = firstBlocks[model]; block < firstBlocks[model + 1]; block++) {
                int[] own = {firstBlocks[model + 1] - block + 1, joins, ways, count};
                System.arraycopy(own, 0, ranges, BLOCK * block, BLOCK);
            }
        }
    }

    private static Predicate<Plant.Join> fits(Plant.Model model) {
        return join -> model.components().containsAll(join.between());
    }

    /** As many as would be busy if the type made every join that it can. */
    private int mostUseful(Plant.Station station) {
        double seconds = 0;
        for (Plant.Model model : plant.models()) {
            seconds += model.volume()
                    * plant.joins().stream()
                            .filter(fits(model))
                            .flatMap(join -> join.ways().stream())
                            .filter(way -> way.station().equals(station))
                            .mapToDouble(Plant.Way::seconds)
                            .sum();
        }
        return (int) Math.max(1, Math.min(station.most(), Math.ceil(seconds / plant.period())));
    }

    int models() {
        return graphs.size();
    }

    /** The first block of a product, or with {@link #models()} the number of blocks. */
    int firstBlock(int model) {
        return firstBlocks[model];
    }

    /** A gene's values run from 0 to below this; the number of stations is its gene plus 1. */
    int range(int gene) {
        return ranges[gene];
    }

    int[] random(RandomGenerator random) {
        return Arrays.stream(ranges).map(random::nextInt).toArray();
    }

    /** Repairs the genes in place: each counts on, and round, until it names something feasible. */
    Layout decode(int[] genes) {
        List<List<Operation>> sequences = new ArrayList<>();
        int[] counts = new int[mostUseful.length];
        for (int model = 0; model < graphs.size(); model++) {
            List<Operation> sequence = new ArrayList<>();
            List<Long> items = Bin.loose(graphs.get(model).model);
            for (int gene = BLOCK * firstBlocks[model]; items.size() > 1; gene += BLOCK) {
                Bin bin = bin(model, items);
                while (bin.joins(wrap(genes, gene, items.size())).isEmpty()) {
                    genes[gene]++;
                }
                List<Subassemblies.Split> partners = bin.joins(genes[gene]);
                Subassemblies.Split split = partners.get(wrap(genes, gene + 1, partners.size()));
                List<Plant.Way> ways = split.join().ways();
                Plant.Way way = ways.get(wrap(genes, gene + 2, ways.size()));
                int station = way.station().index();
                counts[station] = Math.max(counts[station], 1 + wrap(genes, gene + 3, mostUseful[station]));
                sequence.add(new Operation(split, way));
                items = bin.after(split);
            }
            sequences.add(sequence);
        }
        return new Workload(plant, sequences).equipped(counts);
    }

    int[] encode(Layout layout) {
        IntStream.Builder genes = IntStream.builder();
        for (int model = 0; model < graphs.size(); model++) {
            List<Long> items = Bin.loose(graphs.get(model).model);
            for (Operation operation : layout.workload.sequences.get(model)) {
                Bin bin = bin(model, items);
                int position = items.indexOf(operation.split().one());
                int station = operation.way().station().index();
                genes.add(position)
                        .add(bin.joins(position).indexOf(operation.split()))
                        .add(operation.split().join().ways().indexOf(operation.way()))
                        .add(Math.min(mostUseful[station], layout.counts[station]) - 1);
                items = bin.after(operation.split());
            }
        }
        return genes.build().toArray();
    }

    private Bin bin(int model, List<Long> items) {
        Map<List<Long>, Bin> known = bins.get(model);
        if (known.size() > MOST_BINS) {
            known.clear();
        }
        return known.computeIfAbsent(items, key -> new Bin(graphs.get(model), key));
    }

    private static int wrap(int[] genes, int gene, int range) {
        genes[gene] = Math.floorMod(genes[gene], range);
        return genes[gene];
    }
}
