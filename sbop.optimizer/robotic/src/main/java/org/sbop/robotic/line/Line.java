package org.sbop.robotic.line;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A robotic line to be designed.
 *
 * @param stations in the order in which parts pass them
 * @param limit how many of them may be used
 * @param ticks in a second; every operation takes a whole number of them
 * @param stretch the working seconds between two breaks
 * @param slots how many tools can be changed in each of a repeating series of breaks; empty without a limit
 * @param breaks the real breaks for which tool changes are planned, if any
 */
public record Line(
        List<Station> stations,
        int limit,
        List<PartModel> models,
        int ticks,
        int stretch,
        int breaksPerYear,
        List<Integer> slots,
        List<Break> breaks) {

    public Station station(int position) {
        return stations.get(position);
    }

    public PartModel model(int position) {
        return models.get(position);
    }

    /** Whether designs have a profit. */
    public boolean priced() {
        return model(0).market().demand() > 0;
    }

    public boolean wears() {
        return stations.stream().anyMatch(Station::wears) && models.stream().anyMatch(model -> model.spots() > 0);
    }

    /** The parts of a model that are made between two breaks. */
    public double parts(int model, int cycle) {
        return stretch * model(model).share() / cycle;
    }

    public double revenue(int[] cycles) {
        double sum = 0;
        for (int h = 0; h < cycles.length; h++) {
            sum += model(h).market().revenue(cycles[h]);
        }
        return sum;
    }

    /** The working seconds per part, over all models. */
    public double meanCycle(int[] cycles) {
        return stretch
                / IntStream.range(0, cycles.length)
                        .mapToDouble(h -> parts(h, cycles[h]))
                        .sum();
    }

    public int[] maxCycles() {
        return models.stream().mapToInt(PartModel::maxCycle).toArray();
    }

    public long leastHandling() {
        return stations.stream().mapToLong(Station::handling).min().orElseThrow();
    }

    /** The shortest cycle in whole seconds that holds a load. */
    public int cycleFor(long load) {
        return (int) Math.max(1, (load + ticks - 1) / ticks);
    }

    public double seconds(long time) {
        return (double) time / ticks;
    }

    /** Whether two stations can stand in for each other in every design. */
    public boolean alike(int first, int second) {
        Station a = station(first);
        Station b = station(second);
        return a.cost() == b.cost()
                && a.life() == b.life()
                && a.toolCost() == b.toolCost()
                && a.handling() == b.handling()
                && models.stream()
                        .flatMap(model -> model.operations().stream())
                        .allMatch(o -> o.stations().get(first) == o.stations().get(second));
    }

    public boolean uniform() {
        return IntStream.range(1, stations.size()).allMatch(j -> alike(0, j));
    }
}
