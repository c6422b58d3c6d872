package org.sbop.nowait.annealing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.placement.Placements;
import org.sbop.nowait.placement.ProductPlacer;

/**
 * Exchanges short runs of products that are far apart, which no window holds together. A change is judged at its two
 * places alone, and only one that passes there is placed in full.
 */
final class ExchangeChain implements AnnealingChain {
    private static final int LONGEST_RUN = 3;

    private final Criterion criterion;
    private final SplittableRandom random;
    private final ProductPlacer board;
    private final Placements current;
    private final Placements trial;
    private final int witnesses;
    private final double visit;
    private final double weight;
    private Route[] routes;
    private Route[] best;
    private long least;

    ExchangeChain(Line line, Criterion criterion, Route[] start, SplittableRandom random) {
        this.criterion = criterion;
        this.random = random;
        board = new ProductPlacer(line);
        current = ProductPlacer.layout(line, start);
        trial = new Placements(line);
        witnesses = Math.min(WindowChain.witnesses(line), start.length / 4);
        visit = line.meanVisit();
        weight = criterion == Criterion.MAKESPAN ? 1 : (double) line.work() / 2;
        routes = start;
        best = start;
        least = current.value(criterion, start.length);
    }

    @Override
    public void step(double allowance) {
        int products = routes.length;
        int room = products - LONGEST_RUN - witnesses + 1;
        int one = random.nextInt(room);
        int other = random.nextInt(room);
        int early = Math.min(one, other);
        int late = Math.max(one, other);
        int earlyEnd = early + random.nextInt(LONGEST_RUN + 1);
        int lateEnd = late + random.nextInt(LONGEST_RUN + 1);
        if (earlyEnd + witnesses > late
                || Arrays.equals(routes, early, earlyEnd, routes, late, lateEnd)
                || delay(early, earlyEnd, late, lateEnd) + delay(late, lateEnd, early, earlyEnd) > allowance * visit) {
            return;
        }
        Route[] changed = routes.clone();
        int middle = early + lateEnd - late;
        System.arraycopy(routes, late, changed, early, lateEnd - late);
        System.arraycopy(routes, earlyEnd, changed, middle, late - earlyEnd);
        System.arraycopy(routes, early, changed, middle + late - earlyEnd, earlyEnd - early);
        board.rewind(routes, current, early, trial);
        for (int position = early; position < products; position++) {
            board.place(changed[position], trial, position);
        }
        long value = trial.value(criterion, products);
        if ((double) (value - current.value(criterion, products)) <= allowance * visit * weight) {
            current.copy(trial, early, products);
            routes = changed;
            if (value < least) {
                least = value;
                best = changed;
            }
        }
    }

    /** How much later the products behind a run are done, with another run in its place. */
    private double delay(int first, int end, int otherFirst, int otherEnd) {
        board.rewind(routes, current, first, trial);
        int position = first;
        for (int other = otherFirst; other < otherEnd; other++) {
            board.place(routes[other], trial, position++);
        }
        double delay = 0;
        for (int witness = end; witness < end + witnesses; witness++) {
            board.place(routes[witness], trial, position++);
            delay += trial.reach[position] - current.reach[witness + 1];
        }
        return delay / witnesses;
    }

    @Override
    public double least() {
        return (double) least;
    }

    @Override
    public Route[] best() {
        return best;
    }
}
