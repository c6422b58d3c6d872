package org.sbop.formats.syntax;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Schema;
import org.sbop.formats.schema.HallSchema;

/** Describes scenarios to editors, in draft 7, which all of them know. It holds the usual spellings; the reader takes more. */
public final class JsonSchema {
    private JsonSchema() {}

    public static void write(List<Schema> schemas, Writer out) throws IOException {
        Map<String, Object> definitions = new LinkedHashMap<>();
        List<Object> cases = new ArrayList<>();
        for (Schema schema : schemas) {
            definitions.put(schema.kind(), scenario(schema));
            Map<String, Object> condition = object("properties", object("kind", object("const", schema.kind())));
            if (!schema.kind().equals(Schema.HALL)) {
                condition.put("required", List.of("kind"));
            }
            cases.add(object("if", condition, "then", object("$ref", "#/definitions/" + schema.kind())));
        }
        Object root = object(
                "$schema",
                "http://json-schema.org/draft-07/schema#",
                "title",
                "SBOP scenario",
                "type",
                "object",
                "properties",
                object("kind", object("enum", List.copyOf(definitions.keySet()))),
                "allOf",
                cases,
                "definitions",
                definitions);
        try (JsonGenerator json = JsonCells.FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            JsonOutput.write(root, json);
            json.writeRaw('\n');
        }
    }

    private static Object scenario(Schema schema) {
        Map<String, Object> more = object("$schema", object("type", "string"));
        for (Schema.Table table : schema.tables()) {
            Map<String, Object> row = row(table.note(), table.columns(), Map.of());
            more.put(
                    table.name(),
                    table.equals(HallSchema.COSTS.schema())
                            ? row
                            : object("description", table.note(), "type", List.of("array", "null"), "items", row));
        }
        return row(schema.description(), schema.settings(), more);
    }

    private static Map<String, Object> row(String note, List<Schema.Column> columns, Map<String, Object> more) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Schema.Column column : columns) {
            Map<String, Object> property = object("description", column.note());
            property.putAll(value(column.type(), column.choices()));
            properties.put(column.name(), property);
        }
        properties.putAll(more);
        List<String> required = columns.stream()
                .filter(Schema.Column::required)
                .map(Schema.Column::name)
                .toList();
        return object(
                "description",
                note,
                "type",
                "object",
                "required",
                required,
                "properties",
                properties,
                "additionalProperties",
                false);
    }

    private static Map<String, Object> value(Schema.Type type, List<String> choices) {
        return switch (type) {
            case TEXT, NAME -> types("string", "number", "boolean");
            case NAMES -> types("array", "string", "number");
            case COUNT -> object("type", "integer", "minimum", 0);
            case AMOUNT, DURATION, TIME_OF_DAY -> object("type", List.of("number", "string"), "minimum", 0);
            case LEVEL -> object("type", List.of("number", "string"), "exclusiveMinimum", 0, "maximum", 1);
            case FLAG -> object("enum", List.of(true, false, "yes", "no", 1, 0));
            case CHOICE -> object("enum", choices);
            case MOMENT, ZONE, VARIATION -> object("type", "string");
            case DAYS -> types("string", "array");
            case COUNTS, AMOUNTS, LEVELS, CREW -> types("object", "array", "string");
        };
    }

    private static Map<String, Object> types(String... names) {
        return object("type", List.of(names));
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int index = 0; index < keysAndValues.length; index += 2) {
            map.put((String) keysAndValues[index], keysAndValues[index + 1]);
        }
        return map;
    }
}
