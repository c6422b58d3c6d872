package org.sbop.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.design.Trial;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Time;

/** A layout at work: each product is started at its designed pace, and the pace at which it comes out is measured. */
final class AssemblyTrial {
    private static final int UNITS = 1200;
    private static final double LONGEST = 5.0 * 365 * Time.DAY;

    /** A product that is rarer than this in the trial has no measurable pace. */
    private static final int FEWEST = 6;

    private record Unit(int model, double release) {}

    private AssemblyTrial() {}

    static Trial of(Layout layout) {
        Plant plant = layout.workload.plant;
        int[] outputs = IntStream.range(0, plant.models().size())
                .map(model -> layout.workload.output(model, layout.counts))
                .toArray();
        List<Trial.Step> steps = new ArrayList<>();
        Map<Integer, List<Integer>> lastSteps = new TreeMap<>();
        for (Unit unit : units(outputs, plant.period())) {
            Map<Long, Integer> makers = new HashMap<>();
            for (Operation operation : layout.workload.sequences.get(unit.model())) {
                Subassemblies.Split split = operation.split();
                List<Integer> after = Stream.of(split.one(), split.other())
                        .map(makers::get)
                        .filter(Objects::nonNull)
                        .toList();
                makers.put(split.whole(), steps.size());
                steps.add(new Trial.Step(
                        operation.way().station().id(), operation.way().seconds(), unit.release(), after, true));
            }
            lastSteps.computeIfAbsent(unit.model(), model -> new ArrayList<>()).add(steps.size() - 1);
        }
        Map<String, Integer> machines = new LinkedHashMap<>();
        plant.stations().stream()
                .filter(station -> layout.counts[station.index()] > 0)
                .forEach(station -> machines.put(station.id(), layout.counts[station.index()]));
        List<Trial.Measure> measures = new ArrayList<>();
        lastSteps.forEach((model, own) -> {
            if (own.size() >= FEWEST) {
                measures.add(new Trial.Measure(
                        "output of " + plant.models().get(model).id(),
                        outputs[model],
                        times -> plant.period() / interval(own, times)));
            }
        });
        if (measures.isEmpty()) {
            throw new BadInputException(
                    "--plan", "This design makes too few units to simulate.", "Choose one with more output.");
        }
        return new Trial(machines, steps, measures);
    }

    private static List<Unit> units(int[] outputs, double period) {
        double length = Math.min(
                LONGEST, UNITS * period / Arrays.stream(outputs).asLongStream().sum());
        List<Unit> units = new ArrayList<>();
        for (int model = 0; model < outputs.length; model++) {
            for (int unit = 0; unit < length * outputs[model] / period; unit++) {
                units.add(new Unit(model, unit * period / outputs[model]));
            }
        }
        units.sort(Comparator.comparingDouble(Unit::release));
        return units;
    }

    /** The mean time between two units. The first fifth warms the shop up, and halves are compared to even out waits. */
    private static double interval(List<Integer> lastSteps, Trial.Times times) {
        double[] ends = lastSteps.stream().mapToDouble(times::end).sorted().toArray();
        int half = 2 * ends.length / 5;
        int first = ends.length - 2 * half;
        double sum = 0;
        for (int unit = first; unit < first + half; unit++) {
            sum += ends[unit + half] - ends[unit];
        }
        return sum / half / half;
    }
}
