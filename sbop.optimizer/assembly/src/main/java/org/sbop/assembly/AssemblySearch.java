package org.sbop.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignRun;
import org.sbop.api.model.BadInputException;

/** The three strategies, which all feed one front. */
final class AssemblySearch {
    static final List<DesignProblem.Strategy> STRATEGIES = List.of(
            new DesignProblem.Strategy("auto", "NSGA-II on several islands, and enumeration where that can end."),
            new DesignProblem.Strategy("nsga2", "One run of the paper's NSGA-II."),
            new DesignProblem.Strategy("exact", "Enumerates all designs, for the exact front."));

    private static final int ISLANDS = 4;
    private static final int BATCH = 20_000;
    private static final double WORTH_ENUMERATING = 1e6;
    private static final int MOST_POINTS = 500;

    private final Plant plant;
    private final List<Subassemblies> graphs;
    private final DesignRun run;
    private final Layouts layouts;
    private final Breeding breeding;
    private final Encoding encoding;
    private final SplittableRandom random;
    private final Staircase front = new Staircase();
    private final Set<List<List<Operation>>> thinned = new HashSet<>();
    private long unspent;

    AssemblySearch(Plant plant, List<Subassemblies> graphs, DesignRun run) {
        this.plant = plant;
        this.graphs = graphs;
        this.run = run;
        layouts = new Layouts(plant, graphs);
        breeding = Breeding.of(run.parameters());
        encoding = new Encoding(plant, graphs);
        random = new SplittableRandom(run.seed());
    }

    void search() {
        switch (run.strategy()) {
            case "nsga2" -> evolve(1, false);
            case "exact" -> exact();
            default -> auto();
        }
        takeArrivals();
        offerFront();
        List<Layout> found = front.layouts();
        if (found.size() > MOST_POINTS) {
            run.note(
                    "The front has " + found.size() + " designs; the result keeps " + MOST_POINTS + ", evenly spread.");
        }
    }

    private void auto() {
        Enumeration all = new Enumeration(plant, graphs);
        if (all.layouts(BATCH) > BATCH) {
            evolve(ISLANDS, true);
        }
        if (all.combinations() <= WORTH_ENUMERATING
                && (!run.over() || front.layouts().isEmpty())) {
            enumerate(all);
            return;
        }
        while (!run.over()) {
            evolve(ISLANDS, true);
        }
    }

    private void exact() {
        if (!run.parameters().isEmpty()) {
            throw new BadInputException("--set", "The strategy 'exact' has no settings.", "Leave them out.");
        }
        Enumeration all = new Enumeration(plant, graphs);
        if (Double.isInfinite(all.combinations())) {
            throw new BadInputException(
                    "--strategy",
                    "The products have too many different sequences to enumerate.",
                    "Use the strategy 'auto'.");
        }
        enumerate(all);
    }

    /** @param improve whether each elite design is also tried with better numbers of stations */
    private void evolve(int count, boolean improve) {
        List<Island> islands = Stream.generate(() -> new Island(encoding, breeding, random.split()))
                .limit(count)
                .toList();
        Design known = null;
        int[] priced = new int[count];
        do {
            // One island goes on from the best that anybody has, while the others start afresh.
            Design best = run.best().orElse(null);
            if (best != null && (improve || front.layouts().isEmpty()) && !best.equals(known)) {
                Layout layout = layouts.of(best);
                front.add(layout);
                islands.get(0).adopt(layout);
                known = best;
            }
            takeArrivals().forEach(islands.get(0)::adopt);
            long each = run.evaluationsLeft() / count;
            run.parallel(count, index -> priced[index] = islands.get(index).breed(each, run::over));
            unspent += Arrays.stream(priced).sum();
            for (Island island : islands) {
                for (Layout layout : island.elite()) {
                    if (front.add(layout) && improve && thinned.add(layout.workload.sequences)) {
                        thinOut(layout.workload);
                    }
                }
            }
            endBatch();
        } while (!run.over() && !islands.get(0).done());
    }

    /** From just enough stations, takes away the one whose loss costs the least output for what it saves, and so on. */
    private void thinOut(Workload workload) {
        Layout layout = workload.equipped(workload.enough());
        for (int step = 0;
                layout != null && step < MOST_POINTS && unspent < run.evaluationsLeft() && !run.over();
                step++) {
            front.add(layout);
            layout = oneFewer(layout);
        }
    }

    private @Nullable Layout oneFewer(Layout layout) {
        Layout best = null;
        double bestLoss = Double.POSITIVE_INFINITY;
        for (int station = 0; station < layout.counts.length; station++) {
            if (layout.counts[station] > 1) {
                int[] counts = layout.counts.clone();
                counts[station]--;
                Layout fewer = layout.workload.equipped(counts);
                unspent++;
                double loss = (fewer.shortage - layout.shortage) / Math.max(1e-9, layout.cost - fewer.cost);
                if (loss < bestLoss) {
                    best = fewer;
                    bestLoss = loss;
                }
            }
        }
        return best;
    }

    private void enumerate(Enumeration all) {
        takeArrivals();
        // The bound is the enumeration's own, so that a better design from elsewhere shows a gap in it.
        Staircase enumerated = new Staircase();
        boolean complete = all.visit(layout -> {
            front.add(layout);
            enumerated.add(layout);
            if (++unspent < Math.min(BATCH, run.evaluationsLeft())) {
                return true;
            }
            endBatch();
            return !run.over();
        });
        endBatch();
        if (complete) {
            run.note("Every design was enumerated, so the front is exact.");
            run.bound(layouts.penalizedCost(enumerated.layouts().get(0)));
        } else {
            run.note("The enumeration did not end, so the front may not be exact.");
        }
    }

    /** Adds the designs of other machines or an earlier result to the front, and returns those that it keeps. */
    private List<Layout> takeArrivals() {
        List<Layout> kept = new ArrayList<>();
        for (Design design : run.arrivals()) {
            Layout layout = layouts.of(design);
            if (front.add(layout)) {
                kept.add(layout);
            }
        }
        return kept;
    }

    private void offerFront() {
        if (front.takeChange()) {
            List<Layout> all = front.layouts();
            int kept = Math.min(MOST_POINTS, all.size());
            List<Design> designs = IntStream.range(0, kept)
                    .mapToObj(point -> all.get((int) ((long) point * (all.size() - 1) / Math.max(1, kept - 1))))
                    .map(layouts::design)
                    .toList();
            run.offerFront(designs, designs.get(0));
        }
    }

    private void endBatch() {
        offerFront();
        run.spend(unspent);
        unspent = 0;
        run.endCycle(Map.of("front", (double) front.layouts().size()));
    }
}
