package org.sbop.formats.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.io.Source;
import org.sbop.formats.Samples;

/** Checks the published schema with an independent validator. */
final class JsonSchemaTest {
    private static Set<ValidationMessage> violations(String text, InputFormat format) throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(Files.readString(Path.of("../../docs/scenario.schema.json")))
                .validate(text, format);
    }

    @Test
    void everyExampleFitsIt() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(examples).isNotEmpty();
            for (Path example : examples) {
                assertThat(violations(Files.readString(example), InputFormat.YAML))
                        .as("%s", example)
                        .isEmpty();
            }
        }
    }

    @Test
    void soDoesWhatIsWritten() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Samples.FORMATS.write(
                Samples.FORMATS.read(Source.of("r.yaml", Samples.example("replanning.yaml"))), "r.json", out);
        assertThat(violations(out.toString(StandardCharsets.UTF_8), InputFormat.JSON))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"duration:,duraton:", "count: 2,count: -2", "start:,kind:", "{id: crane},{rate: 1}"})
    void aSlipDoesNot(String right, String wrong) throws IOException {
        assertThat(violations(Samples.HALL, InputFormat.YAML)).isEmpty();
        assertThat(violations(Samples.HALL.replace(right, wrong), InputFormat.YAML))
                .isNotEmpty();
    }
}
