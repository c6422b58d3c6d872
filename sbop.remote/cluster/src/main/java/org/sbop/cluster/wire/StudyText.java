package org.sbop.cluster.wire;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;

/** A study's scenario as a JSON file. Its problem is an object of the study's own, and cannot travel as such. */
public final class StudyText {
    private StudyText() {}

    public static String write(DesignScenario scenario, Formats formats) {
        StringWriter text = new StringWriter();
        try {
            formats.writeJson(plain(Objects.requireNonNull(scenario.tables()).content()), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static DesignScenario read(String json, Formats formats) {
        return Objects.requireNonNull(
                formats.read(Source.of("study.json", json)).study(), "it is no study");
    }

    private static Object plain(Cell cell) {
        if (cell instanceof Cell.Items items) {
            return items.cells().stream().map(StudyText::plain).toList();
        }
        if (cell instanceof Cell.Fields fields) {
            Map<String, Object> named = new LinkedHashMap<>();
            fields.fields().forEach(field -> named.put(field.name(), plain(field.value())));
            return named;
        }
        return ((Cell.Text) cell).text();
    }
}
