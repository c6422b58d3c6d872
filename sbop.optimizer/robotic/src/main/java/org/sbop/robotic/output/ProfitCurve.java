package org.sbop.robotic.output;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sbop.api.design.Data;
import org.sbop.robotic.exact.CheapestLine;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.search.FirstFit;
import org.sbop.robotic.search.Incumbent;
import org.sbop.robotic.search.SearchObjective;
import org.sbop.robotic.support.StepBudget;
import org.sbop.robotic.support.Words;
import org.sbop.robotic.tools.Pricing;

/** Profit against cycle time: the best design that was seen at each mean cycle time. */
public final class ProfitCurve {
    public static final String FINDING = "profit_curve";

    private static final int MOST_POINTS = 60;
    private static final long STEPS_PER_POINT = 100_000;

    private final Line line;
    private final TreeMap<Double, Pricing.Priced> points = new TreeMap<>();

    /** The models' cycles at each point of the sweep. */
    private List<int[]> paces = List.of();

    public ProfitCurve(Line line) {
        this.line = line;
    }

    public void add(Pricing.Priced priced) {
        if (priced.workable()) {
            points.merge(
                    Words.rounded(line.meanCycle(priced.layout().cycles), 2),
                    priced,
                    (old, now) -> now.profit() > old.profit() ? now : old);
        }
    }

    /** Tries these layouts at each cycle time of the sweep. */
    public void sweep(List<Layout> layouts, Pricing pricing) {
        for (Layout layout : layouts) {
            int[] shortest = Layout.tight(line, layout.stations).cycles;
            for (int[] cycles : paces) {
                if (IntStream.range(0, cycles.length).allMatch(h -> shortest[h] <= cycles[h])) {
                    add(pricing.price(layout.at(cycles)));
                }
            }
        }
    }

    /** Looks briefly for the cheapest line at cycle times around the best so far. */
    public void sweep(Incumbent incumbent, CheapestLine cheapest, StepBudget budget) {
        paces = around(incumbent.best().map(best -> best.layout().cycles).orElse(line.maxCycles()));
        FirstFit firstFit = new FirstFit(line);
        sweep(paces.stream().flatMap(cycles -> firstFit.pass(cycles).stream()).toList(), incumbent.pricing);
        sweep(incumbent.alternatives(), incumbent.pricing);
        for (int[] cycles : incumbent.target.countsCost() ? paces : List.<int[]>of()) {
            Pricing.Priced known = points.get(Words.rounded(line.meanCycle(cycles), 2));
            double cost = known == null ? Double.POSITIVE_INFINITY : known.cost();
            long end = budget.spent() + STEPS_PER_POINT;
            for (int count = 1; count <= line.limit() && budget.spent() < end && !budget.over(); count++) {
                Layout layout = cheapest.bound.ofLine(count, cycles) < cost
                        ? cheapest.solve(count, cycles, cost, STEPS_PER_POINT).layout()
                        : null;
                if (layout != null) {
                    Pricing.Priced priced = incumbent.pricing.price(layout);
                    add(priced);
                    cost = priced.cost();
                }
            }
        }
        points.values().forEach(priced -> incumbent.consider(priced.layout()));
    }

    /** All models slower or faster than these cycles by the same seconds, each as far as its own range goes. */
    private List<int[]> around(int[] anchor) {
        int[] low = line.models().stream()
                .mapToInt(SearchObjective.PROFIT::shortestUseful)
                .toArray();
        int[] high = line.models().stream().mapToInt(this::longestShown).toArray();
        int down = IntStream.range(0, low.length).map(h -> anchor[h] - low[h]).reduce(0, Math::max);
        int up = IntStream.range(0, low.length).map(h -> high[h] - anchor[h]).reduce(0, Math::max);
        int stride = 1 + (down + up) / MOST_POINTS;
        return IntStream.rangeClosed(Math.floorDiv(-down, stride), -Math.floorDiv(-up, stride))
                .mapToObj(step -> IntStream.range(0, low.length)
                        .map(h -> Math.min(high[h], Math.max(low[h], anchor[h] + step * stride)))
                        .toArray())
                .toList();
    }

    private int longestShown(PartModel model) {
        int roomy = 2 * Math.max(model.market().cycle(), line.cycleFor(model.work() / line.limit()));
        return model.capped() ? model.maxCycle() : Math.min(model.maxCycle(), roomy);
    }

    public Data finding() {
        List<Data> rows = new ArrayList<>();
        points.forEach((cycle, priced) -> rows.add(Data.EMPTY
                .with("mean_cycle_time", cycle)
                .with("stations", priced.layout().used().length)
                .with("revenue", Words.rounded(priced.revenue(), 2))
                .with("station_cost", Words.rounded(priced.stationCost(), 2))
                .with("tool_cost", Words.rounded(priced.rhythm().cost, 2))
                .with("profit", Words.rounded(priced.profit(), 2))));
        return Data.EMPTY.with("points", rows);
    }
}
