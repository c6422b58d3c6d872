package org.sbop.formats.syntax;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Cell;
import org.sbop.api.model.Schema;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes plain cells as YAML, with a line for each row. */
final class YamlOutput {
    /** Text that no YAML reader, of version 1.1 or 1.2, takes for anything else. */
    private static final Pattern WORDS = Pattern.compile(
            "(?!(?i:y|n|yes|no|on|off|true|false|null)$)\\p{L}[\\p{L}\\p{N} _./#-]*+|\\d++[hms][\\dms]*+");

    private static final Present PRESENT = new Present(DumpSettings.builder()
            .setSplitLines(false)
            .setWidth(Integer.MAX_VALUE)
            .setMaxSimpleKeyLength(1024)
            .build());

    private YamlOutput() {}

    static void write(Cell.Fields content, Schema schema, boolean template, Writer out) throws IOException {
        Map<String, Cell> values = new HashMap<>();
        content.fields().forEach(field -> values.put(field.name(), field.value()));
        if (template) {
            comment(schema.description(), out);
        }
        for (Schema.Column setting : schema.settings()) {
            Cell value = values.get(setting.name());
            if (template) {
                comment(describe(setting), out);
            }
            if (value != null) {
                out.write(setting.name() + ": " + inline(value) + "\n");
            }
        }
        for (Schema.Table table : schema.tables()) {
            Cell value = values.get(table.name());
            if (template || value != null) {
                out.write("\n");
                if (template) {
                    comment(table.note(), out);
                    for (Schema.Column column : table.columns()) {
                        comment("  " + describe(column), out);
                    }
                }
                write(table.name(), value, out);
            }
        }
    }

    private static void write(String table, @Nullable Cell value, Writer out) throws IOException {
        out.write(table + (value instanceof Cell.Fields row ? ": " + inline(row) : ":") + "\n");
        if (value instanceof Cell.Items rows) {
            for (Cell row : rows.cells()) {
                out.write("  - " + inline(row) + "\n");
            }
        }
    }

    private static String describe(Schema.Column column) {
        return column.name() + (column.required() ? " (required)" : "")
                + (column.choices().isEmpty() ? "" : " (" + String.join(", ", column.choices()) + ")") + ": "
                + column.note();
    }

    private static void comment(String text, Writer out) throws IOException {
        out.write("# " + text.replace("\n", "\n# ") + "\n");
    }

    private static String inline(Cell cell) {
        List<Event> events = new ArrayList<>();
        events.add(new StreamStartEvent());
        events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        add(cell, events);
        events.add(new DocumentEndEvent(false));
        events.add(new StreamEndEvent());
        return PRESENT.emitToString(events.iterator()).strip();
    }

    private static void add(Cell cell, List<Event> events) {
        if (cell instanceof Cell.Text text) {
            boolean typed = text.kind() == Cell.Kind.NUMBER || text.kind() == Cell.Kind.TRUTH;
            events.add(scalar(text.text(), typed));
        } else if (cell instanceof Cell.Items items) {
            events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.FLOW));
            items.cells().forEach(item -> add(item, events));
            events.add(new SequenceEndEvent());
        } else {
            events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.FLOW));
            for (Cell.Field field : ((Cell.Fields) cell).fields()) {
                events.add(scalar(field.name(), false));
                add(field.value(), events);
            }
            events.add(new MappingEndEvent());
        }
    }

    private static Event scalar(String text, boolean typed) {
        ScalarStyle style = typed || WORDS.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED;
        return new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style);
    }
}
