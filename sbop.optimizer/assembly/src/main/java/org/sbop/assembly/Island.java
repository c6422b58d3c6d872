package org.sbop.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.sbop.nsga.Archive;
import org.sbop.nsga.Population;
import org.sbop.nsga.Solution;

/** One population of NSGA-II with its elite archive. Not thread-safe. */
final class Island {
    private final Encoding encoding;
    private final Breeding breeding;
    private final RandomGenerator random;
    private final Archive<int[]> elite;
    private @Nullable Population<int[]> population;
    private final List<int[]> newcomers = new ArrayList<>();
    private int generation;

    Island(Encoding encoding, Breeding breeding, RandomGenerator random) {
        this.encoding = encoding;
        this.breeding = breeding;
        this.random = random;
        elite = new Archive<>(breeding.elite());
    }

    /** The layout takes a child's place in the next generation. */
    void adopt(Layout layout) {
        newcomers.add(encoding.encode(layout));
    }

    /** Breeds and prices one generation, or the part of it that the budget allows. */
    int breed(long most, BooleanSupplier stop) {
        List<Solution<int[]>> children = new ArrayList<>();
        do {
            int[] genes = newcomers.isEmpty() ? child() : newcomers.remove(newcomers.size() - 1);
            Layout layout = encoding.decode(genes);
            children.add(new Solution<>(genes, 0, new double[] {layout.cost, (double) layout.shortage}));
        } while (children.size() < Math.min(most, breeding.population()) && !stop.getAsBoolean());
        if (population == null) {
            population = new Population<>(breeding.population(), children);
        } else {
            children.forEach(population::add);
        }
        elite.addAll(children);
        generation++;
        return children.size();
    }

    boolean done() {
        return generation >= breeding.generations();
    }

    List<Layout> elite() {
        return elite.members().stream()
                .map(member -> encoding.decode(member.genome()))
                .toList();
    }

    private int[] child() {
        if (population == null) {
            return encoding.random(random);
        }
        Solution<int[]> one = population.select(random);
        Solution<int[]> other = population.select(random);
        boolean ahead = population.rank(one) < population.rank(other);
        Crossover crossover = breeding.crossover();
        double progress = Math.min(1, (double) generation / breeding.generations());
        int[] genes = random.nextDouble() < breeding.crossoverRate()
                ? crossover.cross(
                        (ahead ? other : one).genome(), (ahead ? one : other).genome(), encoding, progress, random)
                : one.genome().clone();
        for (int gene = 0; gene < genes.length; gene++) {
            if (random.nextDouble() < crossover.mutationRate(gene, breeding.mutationRate())) {
                genes[gene] = random.nextInt(encoding.range(gene));
            }
        }
        return genes;
    }
}
