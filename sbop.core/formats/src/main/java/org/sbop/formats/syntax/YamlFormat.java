package org.sbop.formats.syntax;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.api.model.Schema;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.TextFile;

/** Scenarios in YAML. Also takes a file whose name has no ending, such as a pipe. */
@Component(property = "name=yaml")
public final class YamlFormat implements ScenarioFormat {
    @Override
    public List<String> endings() {
        return List.of(".yaml", ".yml");
    }

    @Override
    public boolean accepts(Source source) {
        String name = source.name();
        boolean noEnding = name.lastIndexOf('.') <= Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
        return (noEnding && !source.isFolder()) || ScenarioFormat.super.accepts(source);
    }

    @Override
    public Tables read(Source source) throws IOException {
        List<String> notes = new ArrayList<>();
        // Text from a web page has no-break spaces, also where YAML needs a space.
        String text = TextFile.read(source, notes::add).replace('\u00A0', ' ');
        return Cells.asTables(YamlCells.parse(source.name(), text), notes);
    }

    @Override
    public String mediaType() {
        return "application/yaml";
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public void write(Tables tables, Schema schema, boolean template, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        YamlOutput.write(tables.content(), schema, template, text);
        text.flush();
    }
}
