package org.sbop.robotic.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Trial;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;

/**
 * A design at work. The line has no buffers: a part stays at its station until the next is free, so a slow or broken
 * station blocks those before it and starves those after it. Parts enter no faster than the cycle time. Each model has a
 * run of its own, whose pace is measured at the line's end once the line is full.
 */
public final class LineTrial {
    /** A run of about a shift, but a shorter one on a long line. */
    private static final int MOST_PARTS = 400;

    private static final int FEWEST_PARTS = 30;
    private static final int MOST_VISITS = 5000;

    /** The steps with which the first and the last measured part of a model leave. */
    private record Campaign(int first, int last, int parts) {
        double cycle(Trial.Times times) {
            return (times.end(last) - times.end(first)) / parts;
        }
    }

    private final Line line;
    private final Layout layout;
    private final int[] used;
    private final List<Trial.Step> steps = new ArrayList<>();

    public LineTrial(Line line, Layout layout) {
        this.line = line;
        this.layout = layout;
        used = layout.used();
    }

    /** The yearly cost is taken as designed. */
    public Trial trial(double cost) {
        List<Campaign> campaigns = new ArrayList<>();
        for (int h = 0; h < layout.cycles.length; h++) {
            campaigns.add(campaign(h, h == 0 ? -1 : campaigns.get(h - 1).last()));
        }
        Map<String, ToDoubleFunction<double[]>> outputs = new LinkedHashMap<>();
        outputs.put("cycle_time", cycles -> Arrays.stream(cycles).max().orElseThrow());
        outputs.put("parts_per_hour", cycles -> sum(h -> 3600 * line.model(h).share() / cycles[h]));
        if (line.priced()) {
            outputs.put(
                    "parts_per_year", cycles -> sum(h -> line.model(h).market().parts(cycles[h])));
            outputs.put("profit", cycles -> sum(h -> line.model(h).market().revenue(cycles[h])) - cost);
        }
        double[] designed = Arrays.stream(layout.cycles).asDoubleStream().toArray();
        List<Trial.Measure> measures = new ArrayList<>();
        outputs.forEach((name, output) -> measures.add(new Trial.Measure(
                name,
                output.applyAsDouble(designed),
                times -> output.applyAsDouble(campaigns.stream()
                        .mapToDouble(each -> each.cycle(times))
                        .toArray()))));
        Map<String, Integer> machines = new LinkedHashMap<>();
        Arrays.stream(used).forEach(j -> machines.put(line.station(j).id(), 1));
        return new Trial(machines, steps, measures);
    }

    private double sum(IntToDoubleFunction ofModel) {
        return IntStream.range(0, layout.cycles.length).mapToDouble(ofModel).sum();
    }

    private Campaign campaign(int model, int lineEmpty) {
        long[] loads = layout.loads(line, model);
        double share = line.model(model).share();
        int measured = Math.max(FEWEST_PARTS, (int) (share * Math.min(MOST_PARTS, MOST_VISITS / used.length)));
        int warmUp = Math.min(used.length, FEWEST_PARTS);
        // By station, the step with which the part before left it.
        int[] vacated = new int[used.length];
        Arrays.fill(vacated, -1);
        int beat = lineEmpty;
        int first = -1;
        for (int part = 0; part <= warmUp + measured; part++) {
            int arrived = add(null, 0, beat, vacated[0]);
            beat = add(null, layout.cycles[model], arrived, -1);
            for (int k = 0; k < used.length; k++) {
                int done = add(line.station(used[k]).id(), line.seconds(loads[used[k]]), arrived, -1);
                arrived = k + 1 < used.length ? add(null, 0, done, vacated[k + 1]) : done;
                vacated[k] = arrived;
            }
            first = part == warmUp ? arrived : first;
        }
        return new Campaign(first, vacated[used.length - 1], measured);
    }

    private int add(@Nullable String station, double seconds, int after, int alsoAfter) {
        List<Integer> earlier =
                IntStream.of(after, alsoAfter).filter(step -> step >= 0).boxed().toList();
        steps.add(new Trial.Step(station, seconds, 0, earlier, station != null));
        return steps.size() - 1;
    }
}
