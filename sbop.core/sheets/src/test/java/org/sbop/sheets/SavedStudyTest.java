package org.sbop.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.Input;
import org.sbop.api.design.Study;
import org.sbop.api.io.Formats;
import org.sbop.api.model.Schema;
import org.sbop.formats.FileFormats;

/** A study's sheets as people type them. In the texts, a slash between spaces is a line end. */
final class SavedStudyTest {
    private final Formats formats = FileFormats.builtIn().with(new CsvFormat()).with(new Study() {
        @Override
        public Schema schema() {
            List<Schema.Column> columns = List.of(
                    Schema.Column.required("id", Schema.Type.NAME, ""),
                    Schema.Column.optional("time", Schema.Type.DURATION, ""),
                    Schema.Column.optional("seconds", Schema.Type.AMOUNT, ""),
                    Schema.Column.optional("cost", Schema.Type.AMOUNT, "").per(Schema.Per.YEAR),
                    Schema.Column.optional("demand", Schema.Type.AMOUNT, "").per(Schema.Per.YEAR),
                    Schema.Column.optional("profit", Schema.Type.AMOUNT, "").per(Schema.Per.PIECE),
                    Schema.Column.optional("rate", Schema.Type.AMOUNT, "").per(Schema.Per.HOUR));
            return new Schema(
                    "belt",
                    "",
                    List.of(Schema.Column.optional("transport", Schema.Type.DURATION, "")),
                    List.of(new Schema.Table("stages", "", columns)));
        }

        @Override
        public DesignProblem read(Input input) {
            return (DesignProblem) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {DesignProblem.class},
                    (proxy, method, arguments) -> null);
        }
    });

    private String content(String settings, String stages) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Map<String, String> files =
                Map.of("settings.csv", settings.replace(" / ", "\n"), "stages.csv", stages.replace(" / ", "\n"));
        formats.write(formats.read(Samples.zip("s.zip", files)), "s.yaml", out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind,belt / transport,5s
            Setting;Value / kind;belt / transport;5s
            transport,5s / kind,belt
            kind,transport / belt,5s
            """)
    void theKindIsFoundInEitherLayout(String settings) throws IOException {
        assertThat(content(settings, "id / a")).contains("kind: belt", "transport: 5s");
        assertThatThrownBy(() -> content(settings.replace("belt", "bolt"), "id / a"))
                .hasMessageContaining("Did you mean 'belt'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id;time [s] / a;4,4|time: "4.4s"
            id;seconds / a;0:01:05|seconds: 65
            id;seconds / a;1m5s|seconds: 65
            id;seconds / a;1,5 min|seconds: 90
            id;Cost (€/year);Demand (pcs/year) / a;900;70|cost: 900, demand: 70
            id;Profit (€/part);Rate (€/h) / a;9;70|profit: 9, rate: 70
            Stages in March, per line / id;time;rate / a;2;70|time: 2h, rate: 70
            """)
    void unitsAreHonoured(String stages, String read) throws IOException {
        assertThat(content("kind,belt", stages)).contains(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Times in s / id;time / a;45|counts hours
            Times (s) / id;time / a;45|counts hours
            All durations are minutes / id;time / a;45|counts hours
            All times in minutes / id;seconds / a;45|counts seconds
            Rates per day / id;rate / a;320|the price of one hour
            Investment in k€ / id;cost / a;12|the full amount
            id;Cost (€/month) / a;12|the full amount for one year
            id;Rate (€/part) / a;12|the full price of one hour
            id;seconds / a;1:05|is not a number
            """)
    void otherUnitsAreRefused(String stages, String cause) {
        assertThatThrownBy(() -> content("kind,belt", stages)).hasMessageContaining(cause);
    }
}
