package org.sbop.assembly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;

/** Assembles each product by a design's names, and works its figures out afresh. It uses nothing of the search. */
final class AssemblyVerifier {
    private final Plant plant;
    private final List<String> problems = new ArrayList<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** By product and then by station, the milliseconds for one unit. */
    private final Map<String, Map<String, Long>> work = new HashMap<>();

    private final Map<String, Integer> outputs = new HashMap<>();

    private AssemblyVerifier(Plant plant) {
        this.plant = plant;
    }

    static List<String> problems(Plant plant, Design design) {
        AssemblyVerifier verifier = new AssemblyVerifier(plant);
        design.content().objects("stations").forEach(verifier::station);
        design.content().objects("products").forEach(verifier::product);
        verifier.completeness();
        if (verifier.problems.isEmpty()) {
            verifier.figures(design.kpis());
        }
        return verifier.problems;
    }

    private void station(Data row) {
        String id = row.text("id");
        int count = row.whole("count");
        int most = plant.stations().stream()
                .filter(station -> station.id().equals(id))
                .mapToInt(Plant.Station::most)
                .findFirst()
                .orElse(0);
        if (counts.put(id, count) != null) {
            problems.add("The station '" + id + "' is listed twice.");
        } else if (count < 1 || count > most) {
            problems.add("There are " + count + " of the station '" + id + "', which the scenario does not allow.");
        }
    }

    private void product(Data row) {
        String id = row.text("id");
        Plant.Model model = plant.models().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElse(null);
        if (model == null || outputs.put(id, row.whole("output")) != null) {
            problems.add("The product '" + id + "' is unknown, or listed twice.");
            return;
        }
        Set<Set<String>> bin = model.components().stream().map(Set::of).collect(Collectors.toCollection(HashSet::new));
        for (Data step : row.objects("sequence")) {
            Set<String> one = Set.copyOf(step.texts("one"));
            Set<String> other = Set.copyOf(step.texts("other"));
            if (!bin.remove(one) || !bin.remove(other)) {
                problems.add("'" + id + "' makes the join '" + step.text("join")
                        + "' on subassemblies that are not at hand.");
                return;
            }
            Set<String> both = Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
            bin.add(both);
            join(model, step, one, both);
        }
        if (bin.size() > 1) {
            problems.add("'" + id + "' ends in " + bin.size() + " pieces.");
        }
    }

    private void join(Plant.Model model, Data step, Set<String> one, Set<String> both) {
        String name = "The join '" + step.text("join") + "' of '" + model.id() + "'";
        String station = step.text("station");
        Plant.Join join = plant.joins().stream()
                .filter(each -> each.id().equals(step.text("join")))
                .findFirst()
                .orElse(null);
        if (join == null
                || !both.containsAll(join.between())
                || join.between().stream().filter(one::contains).count() != 1) {
            problems.add(name + " does not connect its two sides.");
            return;
        }
        join.with().stream()
                .filter(part -> model.components().contains(part) && !both.contains(part))
                .forEach(part -> problems.add(name + " is made without '" + part + "'."));
        join.without().stream()
                .filter(both::contains)
                .forEach(part -> problems.add(name + " is made with '" + part + "' in the way."));
        join.ways().stream()
                .filter(way -> way.station().id().equals(station) && counts.containsKey(station))
                .findFirst()
                .ifPresentOrElse(
                        way -> work.computeIfAbsent(model.id(), key -> new HashMap<>())
                                .merge(station, way.millis(), Long::sum),
                        () -> problems.add(
                                name + " is on the station '" + station + "', which is absent or cannot make it."));
    }

    private void completeness() {
        plant.models().stream()
                .filter(model -> !outputs.containsKey(model.id()))
                .forEach(model -> problems.add("The product '" + model.id() + "' is missing."));
        counts.keySet().stream()
                .filter(station -> work.values().stream().noneMatch(own -> own.containsKey(station)))
                .forEach(station -> problems.add("The station '" + station + "' has no work."));
    }

    private long millis(Plant.Model model, Plant.Station station) {
        return work.getOrDefault(model.id(), Map.of()).getOrDefault(station.id(), 0L);
    }

    private void figures(Map<String, Double> kpis) {
        double investment = plant.stations().stream()
                .mapToDouble(station -> station.investment() * counts.getOrDefault(station.id(), 0))
                .sum();
        double running = 0;
        double shortage = 0;
        for (Plant.Model model : plant.models()) {
            double output = plant.stations().stream()
                    .filter(station -> millis(model, station) > 0)
                    .mapToDouble(station -> served(model, station))
                    .reduce(model.volume(), Math::min);
            compare("The output of '" + model.id() + "'", (double) outputs.getOrDefault(model.id(), 0), output);
            shortage += model.volume() - output;
            running += plant.stations().stream()
                    .mapToDouble(station -> output * millis(model, station) / 3_600_000 * station.rate())
                    .sum();
        }
        compare("The investment", kpis.get("investment"), investment);
        compare("The running cost", kpis.get("running_cost"), running);
        compare("The cost", kpis.get("cost"), investment + running);
        compare("The shortage", kpis.get("shortage"), shortage);
        compare(
                "The penalized cost",
                kpis.get("penalized_cost"),
                shortage == 0 ? investment + running : plant.ceiling() + shortage);
    }

    /** How many of the product the station's share allows; in whole numbers, since the result is rounded down. */
    private double served(Plant.Model product, Plant.Station station) {
        BigInteger wanted = plant.models().stream()
                .map(model -> BigInteger.valueOf(model.volume()).multiply(BigInteger.valueOf(millis(model, station))))
                .reduce(BigInteger.ZERO, BigInteger::add);
        return BigInteger.valueOf(plant.periodMillis())
                .multiply(BigInteger.valueOf(counts.getOrDefault(station.id(), 0)))
                .multiply(BigInteger.valueOf(product.volume()))
                .divide(wanted)
                .doubleValue();
    }

    private void compare(String what, @Nullable Double stated, double actual) {
        if (stated == null || !(Math.abs(stated - actual) <= 1e-4 + 1e-11 * actual)) {
            problems.add(String.format(Locale.ROOT, "%s is given as %.2f, but is %.2f.", what, stated, actual));
        }
    }
}
