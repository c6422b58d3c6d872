package org.sbop.nowait.flowshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Document;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.nowait.Lines;
import org.sbop.nowait.input.FlowShopFormat;

class FlowShopTest {
    private static DesignScenario read(String text) {
        return Lines.FORMATS.read(Source.of("shop.txt", text)).study();
    }

    @Test
    void theMakespanIsInTheFilesOwnUnits() throws Exception {
        DesignResult result = Lines.optimize(read("\uFEFF2 2\r\n0 5 1 1\r\n\r\n0 2 1 4"), Settings.DEFAULT);

        assertThat(result.design().kpis()).containsEntry("makespan", 8.0);
        assertThat(result.design().content().objects("products"))
                .extracting(product -> product.text("id"))
                .containsExactly("J2", "J1");
    }

    @Property(tries = 25, seed = "5")
    void everyStrategyFindsTheBestOrder(@ForAll long seed) throws Exception {
        String text = Lines.flowShop(seed, 1 + Math.floorMod(seed, 7), 4);
        List<int[]> jobs = text.lines()
                .skip(1)
                .map(line -> Stream.of(line.strip().split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();
        double shortest = shortest(jobs, new int[4]);

        var exact = Lines.optimize(read(text), Lines.EXACT).search();

        assertThat(exact.value()).isEqualTo(exact.bound()).isEqualTo(shortest);
        assertThat(Lines.optimize(read(text), Lines.HEURISTIC.evaluations(10_000L))
                        .search()
                        .value())
                .isEqualTo(shortest);
    }

    private static int shortest(List<int[]> jobs, int[] free) {
        int best = jobs.isEmpty() ? free[free.length - 1] : Integer.MAX_VALUE;
        for (int[] job : jobs) {
            int[] ends = new int[free.length];
            int start = 0;
            int worked = 0;
            for (int machine = 0; machine < free.length; machine++) {
                start = Math.max(start, free[machine] - worked);
                worked += job[2 * machine + 1];
                ends[machine] = worked;
            }
            int entry = start;
            int[] after = Arrays.stream(ends).map(end -> entry + end).toArray();
            best = Math.min(
                    best, shortest(jobs.stream().filter(other -> other != job).toList(), after));
        }
        return best;
    }

    @Test
    void theHeuristicReachesTheProvenOptimumOfALargerShop() throws Exception {
        DesignScenario shop = read(Lines.flowShop(6, 25, 8));

        var exact = Lines.optimize(shop, Lines.EXACT).search();

        assertThat(exact.value()).isEqualTo(exact.bound());
        assertThat(Lines.optimize(shop, Lines.HEURISTIC.evaluations(300_000L))
                        .search()
                        .value())
                .isEqualTo(exact.value());
    }

    @Test
    void underAnEvaluationLimitThreadsChangeNothing() throws Exception {
        DesignScenario shop = read(Lines.flowShop(7, 80, 5));
        Settings settings = Lines.HEURISTIC.evaluations(10_000L);

        assertThat(Lines.optimize(shop, settings.threads(3)).design())
                .isEqualTo(Lines.optimize(shop, settings).design());
    }

    @Test
    void aTimeOfZeroSkipsTheMachine() {
        Document document = Lines.FORMATS.read(Source.of("shop.txt", "1 3\n1 5 2 0 3 1"));

        assertThat(Lines.line(document.study()).steps(0)).hasSize(2);
        assertThat(document.tables().notes()).singleElement().asString().contains("skips");
    }

    @Test
    void otherTextFilesAreLeftAlone() {
        assertThat(new FlowShopFormat().accepts(Source.of("a.txt", "2\n0\n14\nj10.mm\n")))
                .isFalse();
        assertThat(new FlowShopFormat().accepts(Source.of("a.rcp", "2 2\n0 5 1 1\n")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2/0 5 1 1 | shop.txt:1: The file announces 2 jobs, and has lines for 1
            1 2/0 5 1 | shop.txt:2: The line has 3 numbers in place of 4
            1 2/0 5 1 -1 | is not a whole number
            2 2/0 5 1 1/1 5 0 1 | shop.txt:3: Job 2 goes to machine 1 where 0 is next
            """)
    void aDamagedFileIsRefusedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
