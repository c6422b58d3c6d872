package org.sbop.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.formats.result.ResultFileTest;

/** Whatever is done to a file, reading it gives something usable or faults with places and remedies. */
final class MutatedFilesTest {
    private static final List<String> PIECES = List.of(
            "",
            "",
            "-1",
            "0",
            "2",
            "999999999",
            "1e99",
            "null",
            "[]",
            "{}",
            "[[a]]",
            "{a: {b: c}}",
            "*x",
            "&x ",
            "#",
            "'",
            "\"",
            ":",
            ",",
            "\n",
            "\t",
            "\\U9",
            "\\xZ",
            "!",
            "\u0085",
            "\uD83D\uDE00",
            "2027-03-01",
            "9999-12-31");
    private static final Pattern WORD = Pattern.compile("[\\w#.-]+|\\S");

    private static String mutate(String text, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String result = text.replaceAll("(?m)(^| )#.*", "");
        for (int round = random.nextInt(3); round >= 0; round--) {
            List<MatchResult> words = WORD.matcher(result).results().toList();
            MatchResult word = words.get(random.nextInt(words.size()));
            String other = random.nextBoolean()
                    ? PIECES.get(random.nextInt(PIECES.size()))
                    : words.get(random.nextInt(words.size())).group();
            int lineEnd = Math.max(word.end(), result.indexOf('\n', word.end()));
            result = random.nextInt(5) == 0
                    ? result.substring(0, result.lastIndexOf('\n', word.start()) + 1) + result.substring(lineEnd)
                    : result.substring(0, word.start()) + other + result.substring(word.end());
        }
        return result;
    }

    private static void check(String name, Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException e) {
            assertThat(e.faults())
                    .isNotEmpty()
                    .allMatch(fault ->
                            fault.place().startsWith(name) && !fault.remedy().isEmpty());
        }
    }

    private static void checkScenario(String name, String text) {
        check(name, () -> {
            Scenario scenario = Samples.FORMATS.readScenario(Source.of(name, text));
            assertThat(Samples.faults(
                            () -> assertThat(new Network(scenario).size()).isPositive()))
                    .isEmpty();
        });
    }

    @Property(tries = 600, seed = "1")
    void scenarios(@ForAll long seed) throws IOException {
        checkScenario("h.yaml", mutate(seed % 3 == 0 ? Samples.HALL : Samples.example("replanning.yaml"), seed));
    }

    @Property(tries = 200, seed = "2")
    void benchmarks(@ForAll long seed) {
        checkScenario("p.mm", mutate(Samples.PSPLIB, seed));
        checkScenario("p.rcp", mutate(Samples.PATTERSON.replace(" ", "\n"), seed));
    }

    @Property(tries = 200, seed = "3")
    void results(@ForAll long seed) throws IOException {
        Result result = ResultFileTest.full();
        String text = mutate(ResultFileTest.write(result), seed);
        check("r.json", () -> Samples.FORMATS.readResult(result.scenario(), Source.of("r.json", text)));
    }
}
