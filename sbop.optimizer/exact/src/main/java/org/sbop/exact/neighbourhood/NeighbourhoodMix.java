package org.sbop.exact.neighbourhood;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.sbop.exact.problem.Problem;

/** Learns how large each kind of neighbourhood can be, and which kinds pay. Not thread-safe. */
final class NeighbourhoodMix {
    private static final double SMALLEST = 6;
    private static final double STEP = 1.08;
    private static final double MEMORY = 0.95;

    private static final class Experience {
        double size = 20;
        double gain = 1;
        double effort = 1;
    }

    private final Map<Neighbourhood, Experience> experiences = new EnumMap<>(Neighbourhood.class);
    private final int tasks;

    NeighbourhoodMix(Problem problem) {
        tasks = problem.size();
        Stream.of(Neighbourhood.values())
                .filter(kind -> kind.suits(problem))
                .forEach(kind -> experiences.put(kind, new Experience()));
    }

    /** By recent gains per try; a kind without any still gets a turn now and then. */
    Neighbourhood draw(RandomGenerator random) {
        double mean = experiences.values().stream()
                .mapToDouble(each -> each.gain / each.effort)
                .average()
                .orElse(0);
        double point = random.nextDouble() * 1.5 * mean * experiences.size();
        Neighbourhood drawn = Neighbourhood.WINDOW;
        for (Map.Entry<Neighbourhood, Experience> entry : experiences.entrySet()) {
            if (point >= 0) {
                drawn = entry.getKey();
            }
            point -= entry.getValue().gain / entry.getValue().effort + mean / 2;
        }
        return drawn;
    }

    int size(Neighbourhood kind) {
        return (int) experienceOf(kind).size;
    }

    private Experience experienceOf(Neighbourhood kind) {
        return Objects.requireNonNull(experiences.get(kind));
    }

    /** Sizes settle where about half of the models are solved to the end. */
    void learn(Neighbourhood kind, boolean settled, boolean improved) {
        Experience experience = experienceOf(kind);
        experience.size = Math.max(
                SMALLEST,
                Math.min(Math.max(SMALLEST, 2.0 * tasks), settled ? experience.size * STEP : experience.size / STEP));
        experience.gain = MEMORY * experience.gain + (improved ? 1 : 0.01);
        experience.effort = MEMORY * experience.effort + 1;
    }

    Map<String, Double> measures() {
        Map<String, Double> measures = new LinkedHashMap<>();
        experiences.forEach((kind, experience) ->
                measures.put("size:" + kind.name().toLowerCase(Locale.ROOT), Math.floor(experience.size)));
        return measures;
    }
}
