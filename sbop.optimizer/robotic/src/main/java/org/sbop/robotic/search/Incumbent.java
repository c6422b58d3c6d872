package org.sbop.robotic.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.support.Bisection;
import org.sbop.robotic.tools.Pricing;

/** The best layout of a search so far. */
public final class Incumbent {
    public final Line line;
    public final SearchObjective target;
    public final Pricing pricing;

    /** By model, the longest cycle that is accepted. */
    public final int[] longest;

    /** The most stations that may be used. */
    public final int limit;

    private final boolean uniform;
    private final Consumer<Pricing.Priced> listener;
    private final Map<Integer, Pricing.Priced> byCount = new TreeMap<>();
    private Pricing.@Nullable Priced best;
    private double value = Double.NEGATIVE_INFINITY;

    public Incumbent(Line line, SearchObjective target, int[] longest, int limit, Consumer<Pricing.Priced> listener) {
        this.line = line;
        this.target = target;
        this.longest = longest.clone();
        this.limit = limit;
        this.listener = listener;
        pricing = new Pricing(line);
        uniform = line.uniform();
    }

    public double value() {
        return value;
    }

    public Optional<Pricing.Priced> best() {
        return Optional.ofNullable(best);
    }

    /** The best layout for each number of stations that was seen. */
    public List<Layout> alternatives() {
        return byCount.values().stream().map(Pricing.Priced::layout).toList();
    }

    /** Takes a layout just as it is, if it is the best. Its loads must fit its cycles. */
    public void accept(Pricing.Priced priced) {
        double worth = target.value(line, priced);
        if (priced.workable()) {
            byCount.merge(
                    priced.layout().used().length, priced, (old, now) -> worth > target.value(line, old) ? now : old);
        }
        if (worth > value + SearchObjective.TOLERANCE / 2) {
            value = worth;
            best = priced;
            listener.accept(priced);
        }
    }

    /** Gives a layout the best cycles near its own, and takes it if it is then the best. */
    public void consider(Layout found) {
        Layout layout = uniform ? found.closedUp() : found;
        int[] shortest = Layout.tight(line, layout.stations).cycles;
        int[] cycles = new int[shortest.length];
        for (int h = 0; h < cycles.length; h++) {
            shortest[h] = Math.max(shortest[h], Math.min(longest[h], target.shortestUseful(line.model(h))));
            cycles[h] = Math.max(shortest[h], layout.cycles[h]);
            if (cycles[h] > longest[h]) {
                return;
            }
        }
        Pricing.Priced priced = pricing.price(layout.at(cycles));
        if (!priced.workable()) {
            if (!pricing.price(layout.at(longest)).workable()) {
                return;
            }
            IntFunction<Pricing.Priced> slowed = extra -> pricing.price(layout.at(IntStream.range(0, cycles.length)
                    .map(h -> (int) Math.min(longest[h], (long) cycles[h] + extra))
                    .toArray()));
            int most = Arrays.stream(longest).max().orElseThrow();
            priced = slowed.apply(
                    Bisection.first(1, most, extra -> slowed.apply(extra).workable()));
        }
        for (int h = 0; h < cycles.length; h++) {
            priced = hastened(priced, h, shortest[h]);
        }
        accept(priced);
    }

    /** With a model's cycle as short as it can be at no further cost. */
    private Pricing.Priced hastened(Pricing.Priced priced, int model, int shortest) {
        int[] cycles = priced.layout().cycles;
        IntFunction<Pricing.Priced> at =
                cycle -> pricing.price(priced.layout().at(Bisection.with(cycles, model, cycle)));
        int cycle = Bisection.first(shortest, cycles[model] - 1, tried -> {
            Pricing.Priced faster = at.apply(tried);
            return target.countsCost() ? faster.cost() <= priced.cost() : faster.workable();
        });
        return cycle == cycles[model] ? priced : at.apply(cycle);
    }
}
