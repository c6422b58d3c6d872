package org.sbop.robotic.balancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Search;
import org.sbop.robotic.Lines;

class LineBalancingTest {
    private static DesignScenario read(String text) {
        return Lines.FORMATS
                .read(Source.of("CASE.IN2", text.getBytes(StandardCharsets.ISO_8859_1)))
                .study();
    }

    @Property(tries = 200, seed = "11")
    void reachesAndProvesTheShortestCycle(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int[] times =
                random.ints(4 + random.nextInt(9), 0, 3 + random.nextInt(40)).toArray();
        int[] before = new int[times.length];
        StringBuilder text = new StringBuilder(times.length + "\n");
        Arrays.stream(times).forEach(time -> text.append(time).append('\n'));
        for (int task = 0; task < times.length; task++) {
            for (int earlier = 0; earlier < task; earlier++) {
                if (random.nextInt(5) == 0) {
                    before[task] |= 1 << earlier;
                    text.append(earlier + 1).append(',').append(task + 1).append('\n');
                }
            }
        }
        int stations = 1 + random.nextInt(6);
        DesignResult result = Lines.optimize(read(text.toString()), Lines.stations(stations));
        int cycle = (int) Lines.kpi(result, "cycle_time");
        assertThat(result.search().stop()).isEqualTo(Search.Stop.OPTIMAL);
        assertThat(cycle == 1 || stationsNeeded(times, before, cycle - 1) > stations)
                .isTrue();
    }

    /** By dynamic programming over the sets of tasks that are done. */
    private static int stationsNeeded(int[] times, int[] before, int cycle) {
        int[] elapsed = new int[1 << times.length];
        Arrays.fill(elapsed, 1, elapsed.length, 1_000_000);
        for (int done = 0; done < elapsed.length; done++) {
            for (int task = 0; task < times.length; task++) {
                if ((done >> task & 1) == 0 && (before[task] & ~done) == 0 && times[task] <= cycle) {
                    int free = cycle - elapsed[done] % cycle;
                    int end = elapsed[done] + times[task] + (times[task] > free ? free : 0);
                    elapsed[done | 1 << task] = Math.min(elapsed[done | 1 << task], end);
                }
            }
        }
        return (elapsed[elapsed.length - 1] + cycle - 1) / cycle;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-1,-1\r\n\r\ngelöscht:\r\n3,1\r\n", "Bemerkung\r\n3,1", "2,3\u001a", "1993, Bartholdi"})
    void stopsReadingAtTheRemarks(String ending) {
        DesignScenario scenario = read("3\r\n4\r\n7\r\n3\r\n1,2\r\n 2, 3\r\n" + ending);
        for (String strategy : List.of("exact", "algorithm-1", "algorithm-2")) {
            assertThat(Lines.kpi(Lines.optimize(scenario, Lines.stations(2).strategy(strategy)), "cycle_time"))
                    .isEqualTo(10);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2;4|CASE.IN2: The file ends before the time of task 2",
                "2;4;x|CASE.IN2:3: 'x' is not a time for task 2",
                "2;4;5;1,3|CASE.IN2:4: '3' is not a task from 1 to 2",
                "2;4;5;x,2|CASE.IN2:4: 'x' is not a task",
                "2;4;5;6|CASE.IN2:4: '6' is not a pair",
                "2;4;5;1,2;2,1|circular precedence: 1 after 2 after 1"
            })
    void namesTheFaultInAFile(String text, String message) {
        assertThatThrownBy(() -> read(text.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void asksForTheNumberOfStations() {
        assertThatThrownBy(() -> Lines.optimize(read("1\n4\n"), Lines.SETTINGS)).hasMessageContaining("set stations=N");
    }
}
