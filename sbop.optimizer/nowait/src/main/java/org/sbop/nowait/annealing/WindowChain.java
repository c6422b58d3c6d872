package org.sbop.nowait.annealing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.StageChoices;
import org.sbop.nowait.placement.Placements;
import org.sbop.nowait.placement.ProductPlacer;

/**
 * Changes a window of a sequence. Unless the window is near the end, a few products
 * behind it stand for all the rest: the later they are done, the worse.
 */
final class WindowChain implements AnnealingChain {
    private final Line line;
    private final Criterion criterion;
    private final boolean routesVary;
    private final double wideShare;
    private final Sequence sequence;
    private final Moves moves;
    private final SplittableRandom random;
    private final ProductPlacer board;
    private final Placements current;
    private final Placements trial;

    /** The products from here up to {@code end} stand for the rest; none do where {@code end} is the sequence's. */
    private final int witnesses;

    private final int end;

    /** What a second's delay of the products from {@code end} on adds to the criterion. */
    private final double weightOfRest;

    /** What a delay by the mean time of a product at a stage adds to the criterion. */
    private final double scale;

    private final Route[] best;
    private double energy;
    private double least;

    /** @param wideShare how often a change is one for many products at once */
    WindowChain(
            Line line,
            StageChoices choices,
            Criterion criterion,
            Route[] start,
            Window window,
            double wideShare,
            SplittableRandom random) {
        this.line = line;
        this.criterion = criterion;
        this.wideShare = wideShare;
        this.random = random;
        routesVary = !choices.settled();
        sequence = new Sequence(line, start);
        moves = new Moves(line, choices, sequence, window, random);
        board = new ProductPlacer(line);
        current = new Placements(line);
        trial = new Placements(line);
        end = Math.min(start.length, window.end() + witnesses(line));
        witnesses = end == start.length ? end : window.end();
        double visit = line.meanVisit();
        boolean makespan = criterion == Criterion.MAKESPAN;
        weightOfRest = makespan ? 1 : work(start, end, start.length);
        scale = makespan ? visit : visit * (weightOfRest + work(start, window.first(), end) / 3);
        for (int position = 0; position < end; position++) {
            board.place(start[position], current, position);
        }
        best = start.clone();
        energy = energy(current);
        least = energy;
    }

    /** How many products must follow a change to show its effect on the rest. */
    static int witnesses(Line line) {
        return 2 + line.stages.stream().mapToInt(Line.Stage::machines).max().orElse(1);
    }

    private static double work(Route[] routes, int from, int to) {
        return Arrays.stream(routes, from, to)
                .mapToDouble(route -> Arrays.stream(route.length).sum())
                .sum();
    }

    @Override
    public double least() {
        return least;
    }

    @Override
    public Route[] best() {
        return best;
    }

    @Override
    public void step(double allowance) {
        change();
        int first = sequence.firstChanged();
        if (first >= end || sequence.crowdedStage() >= 0) {
            sequence.undo();
            return;
        }
        board.rewind(sequence.routes, current, first, trial);
        for (int position = first; position < end; position++) {
            board.place(sequence.routes[position], trial, position);
        }
        double tried = energy(trial);
        if (tried - energy > scale * allowance) {
            sequence.undo();
            return;
        }
        current.copy(trial, first, end);
        sequence.keep();
        energy = tried;
        if (energy < least) {
            least = energy;
            System.arraycopy(sequence.routes, 0, best, 0, best.length);
        }
    }

    private void change() {
        if (routesVary && random.nextDouble() < wideShare) {
            if (line.fixedRoutes || random.nextBoolean()) {
                moves.moveOperation();
            } else {
                moves.rerouteAlike();
                moves.makeRoom();
            }
        } else if (routesVary && !line.fixedRoutes && random.nextInt(5) < 2) {
            moves.rerouteProduct();
        } else {
            moves.reorder();
        }
    }

    private double energy(Placements layout) {
        if (witnesses == end) {
            return (double) layout.value(criterion, end);
        }
        double ends = 0;
        for (int position = witnesses; position < end; position++) {
            ends += layout.reach[position + 1];
        }
        return weightOfRest * ends / (end - witnesses)
                + (criterion == Criterion.MAKESPAN ? 0.0 : (double) layout.periods[end]);
    }
}
