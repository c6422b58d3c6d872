package org.sbop.nowait.annealing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sbop.api.design.DesignRun;
import org.sbop.nowait.exact.LineModel;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.StageChoices;
import org.sbop.nowait.placement.Placements;
import org.sbop.nowait.placement.ProductPlacer;
import org.sbop.nowait.search.Incumbent;
import org.sbop.nowait.search.MixedSequence;
import org.sbop.nowait.search.Search;

/**
 * Simulated annealing for any line, over the order of the products, their routes and the feeders together. A few
 * products are cooled all at once. For many, it settles the feeders on a sample, and then moves a window along the
 * sequence: a line without much buffer soon forgets what came before.
 */
public final class AnnealingSearch implements Search {
    private static final int FEW_PRODUCTS = 24;
    private static final int SAMPLE = 32;
    private static final int WINDOW = 16;
    private static final int PRODUCTS_FOR_SOLVER = 16;
    private static final int CHOICES_FOR_SOLVER = 2_000;
    private static final int REPRODUCIBLE_CHAINS = 2;
    private static final int STEPS_PER_PRODUCT = 300;
    private static final int BATCH = 250;
    private static final int WARM_UP_ROUNDS = 3;
    private static final double WARM_UP_SHARE = 0.2;
    private static final double FEEDER_SHARE = 0.3;
    private static final double SPREAD_SHARE = 0.5;
    private static final double WIDE_SHARE = 0.15;

    /** Temperatures, as shares of the mean time of a product at a stage. */
    private static final double HOT = 0.3;

    private static final double WARM = 0.15;

    private static final double COLD = 0.03;

    private final Line line;
    private final StageChoices choices;
    private final DesignRun run;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final int products;
    private long stepsPerProduct = STEPS_PER_PRODUCT;

    /** The best sequence so far, and its value. */
    private Route[] best = {};

    private long value = Long.MAX_VALUE;

    public AnnealingSearch(Line line, StageChoices choices, DesignRun run, Incumbent incumbent) {
        this.line = line;
        this.choices = choices;
        this.run = run;
        this.incumbent = incumbent;
        random = new SplittableRandom(run.seed());
        products = line.products.length;
    }

    @Override
    public void warmUp() {
        search(WARM_UP_SHARE, WARM_UP_ROUNDS);
    }

    @Override
    public void improve() {
        search(1, Integer.MAX_VALUE);
    }

    /** Each round is longer than the last, and none takes the run's progress past {@code until}. */
    private void search(double until, int rounds) {
        for (int round = 0; round < rounds && !incumbent.done() && run.progress() < until; round++) {
            if (incumbent.value() < value) {
                best = incumbent.best().passages().stream()
                        .map(passage -> passage.route(line))
                        .toArray(Route[]::new);
                value = incumbent.value();
            }
            if (products <= FEW_PRODUCTS) {
                anneal(best, new Window(0, products), WIDE_SHARE, HOT, until);
            } else {
                sweep(spread(round % 2 == 0 ? withNewFeeders(until) : best, until), until);
            }
            stepsPerProduct += stepsPerProduct / 4;
            incumbent.offer();
            run.endCycle(Map.of("best", (double) incumbent.value()));
        }
    }

    /** Once the order is fitted to the routes, a change of the feeders is hardly ever a gain, so this starts afresh. */
    private Route[] withNewFeeders(double until) {
        if (choices.settled()) {
            return best;
        }
        Window sample = new Window(0, Math.min(products, SAMPLE));
        return anneal(
                MixedSequence.of(line, List.of(best), random),
                sample,
                2 * WIDE_SHARE,
                2 * HOT,
                part(FEEDER_SHARE, until));
    }

    /** Where a window cannot hold all variants, their products first look for good neighbours anywhere. */
    private Route[] spread(Route[] start, double until) {
        return line.variants.size() <= WINDOW
                ? start
                : cool(
                        own -> new ExchangeChain(line, incumbent.criterion, start, own),
                        10 * products,
                        WARM,
                        part(SPREAD_SHARE, until));
    }

    private void sweep(Route[] start, double until) {
        Route[] routes = start;
        int stride = WINDOW / 2;
        int first = 0;
        for (int end = stride + 1 + random.nextInt(stride); first < products && !incumbent.done(); end += stride) {
            Window window = new Window(Math.max(0, Math.min(end, products) - WINDOW), Math.min(end, products));
            double share = (double) (window.end() - first) / (products - first);
            routes = anneal(routes, window, 0, WARM, part(share, until));
            first = window.end();
        }
    }

    /** The progress at which a share of the way to {@code until} is used. */
    private double part(double share, double until) {
        return run.progress() + share * (until - run.progress());
    }

    private Route[] anneal(Route[] start, Window window, double wideShare, double hot, double until) {
        return cool(
                own -> new WindowChain(line, choices, incumbent.criterion, start, window, wideShare, own),
                window.size(),
                hot,
                until);
    }

    /** Cools some chains side by side, for a number of steps that grows with the size, and gives their best sequence. */
    private Route[] cool(Function<SplittableRandom, AnnealingChain> maker, int size, double hot, double until) {
        List<SplittableRandom> randoms = Stream.generate(random::split)
                .limit(run.reproducible() ? REPRODUCIBLE_CHAINS : run.threads())
                .toList();
        List<AnnealingChain> chains = randoms.stream().map(maker).toList();
        double began = run.progress();
        double steps = (double) stepsPerProduct * size;
        long done = 0;
        for (double phase = 0; phase < 1 && !run.over(); ) {
            double temperature = hot * Math.pow(COLD / hot, phase);
            long each = Math.max(1, Math.min(BATCH, run.evaluationsLeft() / chains.size()));
            run.parallel(chains.size(), chain -> {
                for (long step = 0; step < each && !run.over(); step++) {
                    chains.get(chain).step(temperature * randoms.get(chain).nextExponential());
                }
            });
            run.spend(each * chains.size());
            done += each;
            phase = Math.max(done / steps, (run.progress() - began) / Math.max(1e-9, until - began));
        }
        Route[] found = Collections.min(chains, Comparator.comparingDouble(AnnealingChain::least))
                .best();
        Placements layout = ProductPlacer.layout(line, found);
        long itsValue = layout.value(incumbent.criterion, products);
        if (itsValue <= value) {
            best = found;
            value = itsValue;
        }
        incumbent.consider(itsValue, () -> layout.timetable(found));
        return found;
    }

    @Override
    public long modelSize() {
        long size = 0;
        for (int variant : line.products) {
            for (int step = 0; step < line.steps(variant).size(); step++) {
                size += choices.latest(variant, step) - choices.earliest(variant, step) + 1;
            }
        }
        return size;
    }

    @Override
    public boolean mayProve() {
        return products <= PRODUCTS_FOR_SOLVER;
    }

    @Override
    public boolean suitsSolver() {
        return modelSize() <= CHOICES_FOR_SOLVER;
    }

    @Override
    public void solve(double share) {
        new LineModel(line, choices, incumbent).solve(run, share);
    }
}
