package org.sbop.formats.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.Input;
import org.sbop.api.design.Study;
import org.sbop.api.io.Document;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.Schema;
import org.sbop.api.model.Variation;
import org.sbop.formats.FileFormats;
import org.sbop.formats.Samples;

final class StudyReadingTest {
    private static final String FILE = """
            kind: belt
            variation: lognormal(0.2)
            mtbf: 8h
            mttr: 10m
            stages:
              - {id: press, time: 45s, shares: "a: 0,5, b: 2", feed: Left}
              - {id: glue, time: 1m, after: [press]}
            """;

    private final List<Object> seen = new ArrayList<>();

    private final Formats formats = FileFormats.builtIn().with(new Study() {
        @Override
        public Schema schema() {
            List<Schema.Column> columns = List.of(
                    Schema.Column.required("id", Schema.Type.NAME, "Its name."),
                    Schema.Column.required("time", Schema.Type.DURATION, "Its time."),
                    Schema.Column.optional("after", Schema.Type.NAMES, "Earlier stages."),
                    Schema.Column.optional("shares", Schema.Type.AMOUNTS, "Its shares."),
                    Schema.Column.choice("feed", "Its side.", "left", "right"));
            return new Schema("belt", "A belt.", List.of(), List.of(new Schema.Table("stages", "A stage.", columns)));
        }

        @Override
        public DesignProblem read(Input input) {
            List<String> ids =
                    input.rows("stages").stream().map(row -> row.text("id")).toList();
            for (Input.Row row : input.rows("stages")) {
                seen.add(List.of(row.whole("time", 0), row.numbers("shares"), row.text("feed")));
                row.names("after").stream()
                        .filter(id -> !ids.contains(id))
                        .forEach(id -> row.unknown("after", id, "stage", ids));
                if (row.whole("time", 0) > 60) {
                    row.reject("time", "is longer than the cycle", "Split it.");
                }
            }
            return (DesignProblem) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {DesignProblem.class},
                    (proxy, method, arguments) -> null);
        }
    });

    @Test
    void theStudyGetsParsedValues() {
        assertThat(formats.read(Source.of("line.yaml", FILE)).study())
                .extracting("kind", "name", "variation", "mtbf", "mttr")
                .containsExactly("belt", "line", new Variation(Variation.Shape.LOGNORMAL, List.of(0.2)), 28_800, 600);
        assertThat(seen).containsExactly(List.of(45, Map.of("a", 0.5, "b", 2.0), "left"), List.of(60, Map.of(), ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            belt|bolt|s.yaml:1: There is no kind of scenario 'bolt'. Did you mean 'belt'? Known are: hall, belt.
            mttr: 10m|name: x|s.yaml:3: '8h' in 'mtbf' has no 'mttr' beside it. Add the mean time to repair.
            , time: 45s|^^|s.yaml:6: This row of 'stages' has no 'time'. Add it.
            Left|lft|s.yaml:6: 'lft' in 'feed' is none of left, right. Did you mean 'left'?
            [press]|[pres]|s.yaml:7: There is no stage 'pres'. Did you mean 'press'?
            time: 1m|time: 2m|s.yaml:7: '2m' in 'time' is longer than the cycle. Split it.
            """)
    void faultsReadLikeThoseOfAHall(String right, String wrong, String fault) {
        assertThat(Samples.faults(() -> formats.read(Source.of("s.yaml", FILE.replace(right, wrong)))))
                .containsExactly(fault);
    }

    @Test
    void aStudyIsNoHall() {
        assertThatThrownBy(() -> formats.readScenario(Source.of("s.yaml", FILE)))
                .hasMessageContaining("a study of the kind 'belt'");
    }

    @Test
    void aKindWithoutAnExampleHasAnEmptyTemplate() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        formats.writeTemplate("belt", "t.yaml", out);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains("\nkind: belt\n", "#   time (required): Its time.", "\nstages:\n");
    }

    @Test
    void aFractionOfASecondIsKeptAndItsRoundingIsTold() throws IOException {
        Document document =
                formats.read(Source.of("s.yaml", FILE.replace("45s", "1.125s").replace("0,5", "0.5")));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        formats.write(document, "t.yaml", out);

        assertThat(out.toString(StandardCharsets.UTF_8)).contains("1.1250s");
        assertThat(document.tables().notes())
                .containsExactly(
                        "s.yaml:6: '1.125s' in 'time' counts as 1s, since this column is rounded to whole seconds.");
    }
}
