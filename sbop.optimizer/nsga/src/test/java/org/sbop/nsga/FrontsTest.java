package org.sbop.nsga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FrontsTest {
    private static final double END = Double.POSITIVE_INFINITY;

    private static Solution<String> at(String name, double... values) {
        return new Solution<>(name, 0, values);
    }

    private static List<String> names(List<Solution<String>> solutions) {
        return solutions.stream().map(Solution::genome).toList();
    }

    private static List<Solution<String>> cloud(long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, 40)
                .mapToObj(n -> at("s" + n, random.nextInt(9), random.nextInt(9), random.nextInt(9)))
                .toList();
    }

    @Test
    void sortsIntoFrontsWithTheInfeasibleLast() {
        List<Solution<String>> all = List.of(
                new Solution<>("far off", 2, new double[] {0, 0}),
                at("third", 4, 4),
                at("left", 1, 5),
                at("second", 2, 4),
                at("middle", 2, 3),
                new Solution<>("just off", 1, new double[] {9, 9}),
                at("twin", 2, 3),
                at("right", 4, 1),
                at("also second", 5, 1));
        assertThat(Fronts.sort(all).stream().map(FrontsTest::names))
                .containsExactly(
                        List.of("left", "middle", "twin", "right"),
                        List.of("second", "also second"),
                        List.of("third"),
                        List.of("just off"),
                        List.of("far off"));
    }

    @Property(tries = 50, seed = "1")
    void eachFrontIsWhatNothingLeftDominates(@ForAll long seed) {
        List<Solution<String>> left = new ArrayList<>(cloud(seed));
        for (List<Solution<String>> front : Fronts.sort(List.copyOf(left))) {
            assertThat(front)
                    .isEqualTo(left.stream()
                            .filter(one -> left.stream().noneMatch(other -> other.covers(one) && !one.covers(other)))
                            .toList());
            left.removeAll(front);
        }
        assertThat(left).isEmpty();
    }

    @Test
    void crowdingSumsTheNeighboursGapsOverTheRanges() {
        // (4 - 0) / 8 + (80 - 20) / 80, and (8 - 1) / 8 + (40 - 0) / 80; the third objective is level.
        assertThat(Fronts.crowding(List.of(at("b", 1, 40, 7), at("d", 8, 0, 7), at("a", 0, 80, 7), at("c", 4, 20, 7))))
                .containsExactly(1.25, END, END, 1.375);
    }

    @Test
    void aFullArchiveKeepsItsEndsAndOneOfACluster() {
        Archive<String> archive = new Archive<>(3);
        archive.addAll(List.of(at("d", 10, 0), at("b", 4.9, 5.1), at("a", 0, 10), at("c", 5, 5), at("e", 5.2, 4.8)));
        assertThat(archive.members())
                .extracting(member -> Math.round(member.values()[0]))
                .containsExactly(0L, 5L, 10L);
        assertThat(archive.addAll(List.of(at("copy", 0, 10), at("worse", 6, 6))))
                .isFalse();
        assertThat(archive.addAll(List.of(at("better", 0, 4)))).isTrue();
        assertThat(names(archive.members())).containsExactly("better", "d");
    }

    @Property(tries = 50, seed = "2")
    void theSmallestArchiveStillHasTheBestInEachObjective(@ForAll long seed) {
        Archive<String> archive = new Archive<>(3);
        cloud(seed).forEach(solution -> archive.addAll(List.of(solution)));
        assertThat(archive.members()).hasSizeLessThanOrEqualTo(3);
        for (int objective = 0; objective < 3; objective++) {
            assertThat(least(archive.members(), objective)).isEqualTo(least(cloud(seed), objective));
        }
    }

    private static double least(List<Solution<String>> solutions, int objective) {
        return solutions.stream()
                .mapToDouble(each -> each.values()[objective])
                .min()
                .orElseThrow();
    }

    /** Schaffer's problem, x² against (x - 2)², has its front from x = 0 to 2. */
    @Test
    void aPopulationSpreadsOverAKnownFront() {
        Random random = new Random(1);
        Function<Double, Solution<Double>> solve = x -> new Solution<>(x, 0, new double[] {x * x, (x - 2) * (x - 2)});
        Population<Double> population = new Population<>(20, List.of(solve.apply(-5.0)));
        for (int child = 0; child < 2000; child++) {
            population.add(solve.apply(population.select(random).genome() + 0.3 * random.nextGaussian()));
        }
        List<Double> found =
                population.solutions().stream().map(Solution::genome).sorted().toList();
        assertThat(found).hasSize(20);
        assertThat(found.get(0)).isBetween(-0.05, 0.05);
        assertThat(found.get(19)).isBetween(1.95, 2.05);
        assertThat(IntStream.range(1, 20).mapToObj(n -> found.get(n) - found.get(n - 1)))
                .allMatch(gap -> gap < 0.25);
    }
}
