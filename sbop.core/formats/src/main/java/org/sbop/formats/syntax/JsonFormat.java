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

/** Scenarios in JSON. */
@Component(property = "name=json")
public final class JsonFormat implements ScenarioFormat {
    @Override
    public List<String> endings() {
        return List.of(".json");
    }

    @Override
    public Tables read(Source source) throws IOException {
        List<String> notes = new ArrayList<>();
        String text = TextFile.read(source, notes::add).replace('\u00A0', ' ');
        return Cells.asTables(JsonCells.parse(source.name(), text), notes);
    }

    @Override
    public String mediaType() {
        return "application/json";
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public void write(Tables tables, Schema schema, boolean template, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        JsonOutput.write(Cells.asJson(tables.content()), text);
        text.flush();
    }
}
