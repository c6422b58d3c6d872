package org.sbop.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Study;
import org.sbop.api.io.Document;
import org.sbop.api.io.Formats;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Schema;
import org.sbop.api.result.Result;
import org.sbop.formats.benchmark.MistaFormat;
import org.sbop.formats.benchmark.PattersonFormat;
import org.sbop.formats.benchmark.PsplibFormat;
import org.sbop.formats.result.DesignDocument;
import org.sbop.formats.result.DesignReader;
import org.sbop.formats.result.ResultDocument;
import org.sbop.formats.result.ResultReader;
import org.sbop.formats.schema.FormatsAndStudies;
import org.sbop.formats.schema.Layout;
import org.sbop.formats.syntax.JsonCells;
import org.sbop.formats.syntax.JsonFormat;
import org.sbop.formats.syntax.JsonOutput;
import org.sbop.formats.syntax.JsonSchema;
import org.sbop.formats.syntax.YamlFormat;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.text.TextFile;
import org.sbop.formats.value.Durations;
import org.sbop.formats.value.TimeFormat;

/** Picks the format that suits a file, and passes its tables to the one reader. */
public sealed class FileFormats implements Formats permits WhiteboardFormats {
    private final FormatsAndStudies plugins;

    FileFormats(FormatsAndStudies plugins) {
        this.plugins = plugins;
    }

    /** With YAML, JSON and the benchmark formats, for use without a framework. */
    public static FileFormats builtIn() {
        return new FileFormats(new ListedPlugins(
                List.of(
                        new YamlFormat(),
                        new JsonFormat(),
                        new PsplibFormat(),
                        new PattersonFormat(),
                        new MistaFormat()),
                List.of()));
    }

    /** With further formats, which are asked first. */
    public FileFormats with(ScenarioFormat... formats) {
        List<ScenarioFormat> all = new ArrayList<>(List.of(formats));
        plugins.formats().forEach(all::add);
        return new FileFormats(new ListedPlugins(all, plugins.studies()));
    }

    /** With further studies. */
    public FileFormats with(Study... studies) {
        List<Study> all = new ArrayList<>(List.of(studies));
        all.addAll(plugins.studies());
        return new FileFormats(new ListedPlugins(plugins.formats().toList(), all));
    }

    @Override
    public Scenario readScenario(Source source) {
        Document document = read(source);
        Scenario hall = document.hall();
        if (hall == null) {
            throw new BadInputException(
                    source.name(),
                    "This is a study of the kind " + Faults.quote(document.kind()) + ", but a hall is needed here.",
                    "Name a hall's file; a study can be optimized, simulated and verified.");
        }
        return hall;
    }

    @Override
    public Document read(Source source) {
        try {
            return read(FormatChoice.toRead(plugins, source).read(source));
        } catch (IOException e) {
            throw TextFile.unreadable(source.name(), e);
        }
    }

    @Override
    public Document read(Tables tables) {
        return DocumentReader.read(tables, plugins);
    }

    @Override
    public List<Form> forms() {
        return plugins.formats()
                .map(format -> new Form(format.endings(), format.mediaType(), format.writes()))
                .sorted(Comparator.comparing(form -> form.endings().toString()))
                .toList();
    }

    @Override
    public List<Schema> schemas() {
        return Stream.concat(Stream.of(Layout.HALL), plugins.studies().stream().map(Layout::of))
                .map(Layout::schema)
                .toList();
    }

    @Override
    public void write(Document document, String name, OutputStream out) throws IOException {
        Schema schema = Layout.of(document.kind(), name, plugins).schema();
        FormatChoice.toWrite(plugins, name).write(document.tables(), schema, false, out);
    }

    @Override
    public void writeTemplate(String kind, String name, OutputStream out) throws IOException {
        Layout layout = Layout.of(kind, "", plugins);
        FormatChoice.toWrite(plugins, name).write(TemplateExamples.of(layout, plugins), layout.schema(), true, out);
    }

    @Override
    public void writeJsonSchema(Writer out) throws IOException {
        JsonSchema.write(schemas(), out);
    }

    @Override
    public Result readResult(Scenario scenario, Source source) {
        try {
            return ResultReader.read(scenario, JsonCells.parse(source.name(), TextFile.read(source)));
        } catch (IOException e) {
            throw TextFile.unreadable(source.name(), e);
        }
    }

    @Override
    public void writeResult(Result result, Writer out) throws IOException {
        JsonOutput.write(ResultDocument.of(result), out);
    }

    @Override
    public DesignResult readResult(DesignScenario scenario, Source source) {
        try {
            return DesignReader.read(scenario, source);
        } catch (IOException e) {
            throw TextFile.unreadable(source.name(), e);
        }
    }

    @Override
    public void writeResult(DesignResult result, Writer out) throws IOException {
        JsonOutput.write(DesignDocument.of(result), out);
    }

    @Override
    public void writeJson(Object value, Writer out) throws IOException {
        JsonOutput.write(value, out);
    }

    @Override
    public int parseTime(Scenario scenario, String text, String place) {
        return parse(text, place, TimeFormat.of(scenario)::parse);
    }

    @Override
    public int parseDuration(String text, String place) {
        return parse(text, place, Durations::parse);
    }

    private static int parse(String text, String place, ToIntFunction<String> parser) {
        try {
            return parser.applyAsInt(text.strip());
        } catch (InvalidValue e) {
            throw new BadInputException(place, Faults.quote(text) + " " + e.problem() + ".", e.remedy());
        }
    }
}
