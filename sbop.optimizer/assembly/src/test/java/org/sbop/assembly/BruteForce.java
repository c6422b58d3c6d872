package org.sbop.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Every order of joins on every station with every count, on sets of names, for plants of three types of station. */
final class BruteForce {
    private BruteForce() {}

    /** Cost in cents by shortage. */
    static Map<Long, Long> front(Plant plant) {
        TreeMap<Long, Long> cheapest = new TreeMap<>();
        for (List<Integer> first : loads(plant, plant.models().get(0))) {
            for (List<Integer> second : loads(plant, plant.models().get(1))) {
                for (int code = 0; code < 27; code++) {
                    price(
                            plant,
                            List.of(first, second),
                            new int[] {1 + code % 3, 1 + code / 3 % 3, 1 + code / 9},
                            cheapest);
                }
            }
        }
        Map<Long, Long> front = new HashMap<>();
        cheapest.forEach((shortage, cost) -> {
            if (front.values().stream().allMatch(other -> other > cost)) {
                front.put(shortage, cost);
            }
        });
        return front;
    }

    private static void price(Plant plant, List<List<Integer>> loads, int[] counts, Map<Long, Long> cheapest) {
        long[] outputs = plant.models().stream().mapToLong(Plant.Model::volume).toArray();
        long[] volumes = outputs.clone();
        double cost = 0;
        for (Plant.Station station : plant.stations()) {
            int at = station.index();
            long wanted = volumes[0] * loads.get(0).get(at)
                    + volumes[1] * loads.get(1).get(at);
            int count = Math.min(counts[at], station.most());
            cost += wanted == 0 ? 0 : count * station.investment();
            for (int model = 0; model < 2; model++) {
                if (loads.get(model).get(at) > 0) {
                    outputs[model] = Math.min(outputs[model], volumes[model] * count * plant.period() / wanted);
                }
            }
        }
        for (Plant.Station station : plant.stations()) {
            for (int model = 0; model < 2; model++) {
                cost += outputs[model] * loads.get(model).get(station.index()) * station.rate() / 3600;
            }
        }
        cheapest.merge(volumes[0] + volumes[1] - outputs[0] - outputs[1], Math.round(100 * cost), Math::min);
    }

    private static Set<List<Integer>> loads(Plant plant, Plant.Model model) {
        Set<List<Integer>> loads = new HashSet<>();
        assemble(plant, model, model.components().stream().map(Set::of).toList(), List.of(0, 0, 0), loads);
        return loads;
    }

    private static void assemble(
            Plant plant, Plant.Model model, List<Set<String>> bin, List<Integer> load, Set<List<Integer>> loads) {
        if (bin.size() == 1) {
            loads.add(load);
        }
        for (Plant.Join join : plant.joins()) {
            List<Set<String>> sides = bin.stream()
                    .filter(item -> !Collections.disjoint(item, join.between()))
                    .toList();
            Set<String> both = sides.stream().flatMap(Set::stream).collect(Collectors.toSet());
            if (sides.size() == 2
                    && join.with().stream().filter(model.components()::contains).allMatch(both::contains)
                    && Collections.disjoint(both, join.without())) {
                List<Set<String>> next = new ArrayList<>(bin);
                next.removeAll(sides);
                next.add(both);
                for (Plant.Way way : join.ways()) {
                    List<Integer> more = new ArrayList<>(load);
                    more.set(way.station().index(), load.get(way.station().index()) + (int) way.seconds());
                    assemble(plant, model, next, more, loads);
                }
            }
        }
    }
}
