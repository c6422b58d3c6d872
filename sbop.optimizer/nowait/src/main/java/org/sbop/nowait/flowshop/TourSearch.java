package org.sbop.nowait.flowshop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sbop.api.design.DesignRun;
import org.sbop.nowait.search.Incumbent;
import org.sbop.nowait.search.Search;

/** A genetic search for the shortest makespan of a pure flow shop. Each round has twice the population of the last. */
public final class TourSearch implements Search {
    private static final int FIRST_POPULATION = 20;
    private static final int LARGEST_POPULATION = 640;
    private static final int IDLE_GENERATIONS = 5;
    private static final int ARCS_FOR_SOLVER = 40_000;
    private static final double RELAXATION_SHARE = 0.6;

    private final Delays delays;
    private final DesignRun run;
    private final Incumbent incumbent;
    private final AssignmentRelaxation relaxation;
    private final TourBreeder breeder;
    private final SplittableRandom random;
    private int population = FIRST_POPULATION;

    public TourSearch(Delays delays, DesignRun run, Incumbent incumbent) {
        this.delays = delays;
        this.run = run;
        this.incumbent = incumbent;
        relaxation = new AssignmentRelaxation(delays, () -> run.over() || run.progress() > RELAXATION_SHARE);
        breeder = new TourBreeder(delays, relaxation);
        random = new SplittableRandom(run.seed());
        relaxation
                .rings()
                .map(breeder::joined)
                .ifPresent(tour -> incumbent.consider(delays.length(tour), () -> delays.timetable(tour)));
        incumbent.bound(relaxation.bound());
    }

    @Override
    public void warmUp() {
        for (int round = 0; round < 3 && !incumbent.done(); round++) {
            evolve();
        }
    }

    @Override
    public void improve() {
        while (!incumbent.done()) {
            evolve();
        }
    }

    private void evolve() {
        List<int[]> tours = generation((member, own) -> breeder.randomTour(own), 1);
        for (int idle = 0; idle < IDLE_GENERATIONS && !incumbent.done(); ) {
            List<int[]> parents = new ArrayList<>(tours);
            Collections.shuffle(parents, new Random(random.nextLong()));
            tours = generation(
                    (member, own) -> run.over()
                            ? parents.get(member)
                            : breeder.bestChild(parents.get(member), parents.get((member + 1) % parents.size()), own),
                    TourBreeder.CHILDREN);
            idle = tours.equals(parents) ? idle + 1 : 0;
        }
        incumbent.offer();
        run.endCycle(Map.of("best", (double) incumbent.value(), "population", (double) population));
        population = Math.min(2 * population, LARGEST_POPULATION);
    }

    private List<int[]> generation(BiFunction<Integer, SplittableRandom, int[]> maker, int evaluationsEach) {
        int[][] tours = new int[population][];
        long[] lengths = new long[population];
        long[] seeds = random.longs(population).toArray();
        run.parallel(population, member -> {
            tours[member] = maker.apply(member, new SplittableRandom(seeds[member]));
            lengths[member] = delays.length(tours[member]);
        });
        int best = IntStream.range(0, population)
                .boxed()
                .min(Comparator.comparingLong(member -> lengths[member]))
                .orElseThrow();
        incumbent.consider(lengths[best], () -> delays.timetable(tours[best]));
        run.spend(Math.min(run.evaluationsLeft(), (long) population * evaluationsEach));
        return List.of(tours);
    }

    /** The tails and heads of the arcs that a shorter tour than the best could have. */
    private List<int[]> usefulArcs() {
        long slack = incumbent.value() - relaxation.bound();
        List<int[]> arcs = new ArrayList<>();
        for (int tail = 0; tail < delays.nodes; tail++) {
            for (int head = 0; head < delays.nodes; head++) {
                if (tail != head && relaxation.excess(tail, head) < slack) {
                    arcs.add(new int[] {tail, head});
                }
            }
        }
        return arcs;
    }

    @Override
    public long modelSize() {
        return usefulArcs().size();
    }

    @Override
    public boolean mayProve() {
        return true;
    }

    @Override
    public boolean suitsSolver() {
        return modelSize() <= ARCS_FOR_SOLVER;
    }

    @Override
    public void solve(double share) {
        new TourModel(delays, relaxation, usefulArcs(), incumbent).solve(run, share);
    }
}
