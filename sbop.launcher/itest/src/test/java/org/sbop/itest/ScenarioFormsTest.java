package org.sbop.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.test.common.annotation.InjectService;
import org.sbop.api.io.Document;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Schema;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;

/** All forms with all kinds of scenario, as the bundles are wired in the framework. */
class ScenarioFormsTest {
    private static final Path ROOT =
            Path.of(System.getProperty("sbop.cases")).resolve("../../../../..").normalize();

    @InjectService
    Formats formats;

    @InjectService
    Planner planner;

    private byte[] written(Document document, String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        formats.write(document, name, out);
        return out.toByteArray();
    }

    private String content(Document document) throws IOException {
        return new String(written(document, "s.yaml"), StandardCharsets.UTF_8);
    }

    private List<String> names() {
        return formats.forms().stream()
                .filter(Formats.Form::writable)
                .map(form -> "s" + form.endings().get(0))
                .toList();
    }

    private Optional<Double> cost(Document document) throws InterruptedException {
        Scenario hall = document.hall();
        return hall == null
                ? Optional.empty()
                : Optional.of(planner.simulate(Request.of(hall).build())
                        .figures()
                        .cost()
                        .total());
    }

    @Test
    void everyExampleSurvivesEveryForm() throws Exception {
        assertThat(names()).contains("s.yaml", "s.json", "s.xlsx", "s.zip");
        List<Path> examples;
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            examples = files.filter(file -> file.toString().endsWith(".yaml")).toList();
        }
        assertThat(examples).isNotEmpty();
        for (Path example : examples) {
            Document original = formats.read(Source.of(example));
            assertThat(original.tables().notes()).as("%s", example).isEmpty();
            for (String name : names()) {
                Document again = formats.read(Source.of(name, written(original, name)));
                assertThat(content(again)).as("%s as %s", example, name).isEqualTo(content(original));
                assertThat(cost(again)).as("%s as %s", example, name).isEqualTo(cost(original));
                assertThat(again.tables().notes()).isEmpty();
            }
        }
    }

    @Test
    void everyKindHasAFilledTemplateInEveryForm() throws IOException {
        for (Schema schema : formats.schemas()) {
            for (String name : names()) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                formats.writeTemplate(schema.kind(), name, out);
                Document template = formats.read(Source.of(name, out.toByteArray()));
                assertThat(template.kind()).isEqualTo(schema.kind());
                assertThat(template.tables().notes()).isEmpty();
            }
        }
    }

    @Test
    void thePublishedJsonSchemaIsCurrent() throws IOException {
        StringWriter current = new StringWriter();
        formats.writeJsonSchema(current);
        assertThat(Files.readString(ROOT.resolve("docs/scenario.schema.json")))
                .withFailMessage("Run ./sbop schema > docs/scenario.schema.json")
                .isEqualTo(current.toString());
    }
}
