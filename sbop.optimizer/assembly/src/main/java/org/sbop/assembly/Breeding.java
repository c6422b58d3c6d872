package org.sbop.assembly;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;

/** The settings of NSGA-II; the defaults are the paper's. */
record Breeding(
        Crossover crossover, int population, int generations, int elite, double crossoverRate, double mutationRate) {
    private static final List<String> KEYS =
            List.of("crossover", "population", "generations", "elite", "crossover-rate", "mutation-rate");

    static Breeding of(Map<String, String> given) {
        given.keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .sorted()
                .findFirst()
                .ifPresent(key -> {
                    throw new BadInputException(
                            "--set",
                            "There is no setting '" + key + "'.",
                            "Name one of: " + String.join(", ", KEYS) + ".");
                });
        return new Breeding(
                crossover(given.getOrDefault("crossover", "special")),
                (int) number(given, "population", 150, 4, 2000),
                (int) number(given, "generations", 100, 1, 1_000_000),
                (int) number(given, "elite", 30, 2, 1000),
                number(given, "crossover-rate", 0.9, 0, 1),
                number(given, "mutation-rate", 0.02, 0, 1));
    }

    private static Crossover crossover(String name) {
        return Stream.of(Crossover.values())
                .filter(crossover -> crossover.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--set",
                        "There is no crossover '" + name + "'.",
                        "Name one of: special, arithmetic, multipoint, uniform."));
    }

    private static double number(Map<String, String> given, String key, double otherwise, int least, int most) {
        String text = given.get(key);
        if (text == null) {
            return otherwise;
        }
        boolean whole = most > 1;
        double value = text.strip().matches(whole ? "\\d+" : "\\d*\\.?\\d+") ? Double.parseDouble(text) : -1;
        if (value < least || value > most) {
            throw new BadInputException(
                    "--set",
                    "'" + text + "' does not suit '" + key + "'.",
                    "Give a " + (whole ? "whole " : "") + "number from " + least + " to " + most + ".");
        }
        return value;
    }
}
