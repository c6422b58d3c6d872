package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The scenarios with known answers. Each line of expected.tsv has a file, a command, and a figure or a refusal. */
class CasesTest {
    private static final String REFUSED = "refused:";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}: {1} gives {2}")
    @CsvFileSource(files = "src/test/cases/expected.tsv", delimiter = '\t')
    void givesTheKnownAnswer(String file, String command, String expected) throws Exception {
        List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
        arguments.addAll(List.of(Sbop.scenario(file), "--json"));

        Sbop.Ended ended = (command.contains("--time") ? new Sbop(folder).with("JAVA_OPTS", "") : new Sbop(folder))
                .run(arguments.toArray(String[]::new));

        if (expected.startsWith(REFUSED)) {
            assertThat(ended.withStatus(2).out()).isEmpty();
            assertThat(ended.err().replace(Sbop.scenario(file), ""))
                    .contains(expected.substring(REFUSED.length()).split(",", -1));
        } else {
            String[] figure = expected.split("=", 2);
            String path = (figure[0].equals("total") ? "$.cost." : "$.kpis.") + figure[0];
            assertThat(ended.withStatus(0).number(path)).isCloseTo(Double.parseDouble(figure[1]), Offset.offset(0.01));
        }
    }
}
