package org.sbop.formats.syntax;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, iterables, text, numbers and truth values as JSON, with a line for each row. */
public final class JsonOutput {
    private static final double LARGEST_EXACT = 1e15;

    private JsonOutput() {}

    public static void write(Object value, Writer out) throws IOException {
        try (JsonGenerator json = JsonCells.FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new RowPerLine());
            write(value, json);
            json.writeRaw('\n');
        }
    }

    static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> list && !(value instanceof Path)) {
            json.writeStartArray();
            for (Object element : list) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof Double || value instanceof Float) {
            write(((Number) value).doubleValue(), json);
        } else if (value instanceof Number number) {
            json.writeNumber(number.toString());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(value.toString());
        }
    }

    /** To four decimals; JSON has no word for what is not finite, so that is null. */
    private static void write(double number, JsonGenerator json) throws IOException {
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else if (number == Math.rint(number) && Math.abs(number) < LARGEST_EXACT) {
            json.writeNumber((long) number);
        } else {
            json.writeNumber(BigDecimal.valueOf(number)
                    .setScale(4, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString());
        }
    }

    /** Breaks lines in the outermost value and in the lists right inside it. */
    private static final class RowPerLine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            json.writeRaw(lineBreak(json, 0, ""));
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw(lineBreak(json, 0, ""));
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            writeArrayValueSeparator(json);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            json.writeRaw(lineBreak(json, 0, " "));
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(entries == 0 ? "" : lineBreak(json, 1, ""));
            json.writeRaw('}');
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            json.writeRaw(values == 0 ? "" : lineBreak(json, 1, ""));
            json.writeRaw(']');
        }

        private static String lineBreak(JsonGenerator json, int outdent, String otherwise) {
            int depth = json.getOutputContext().getNestingDepth();
            boolean breaks = depth == 1
                    || (depth == 2
                            && json.getOutputContext().inArray()
                            && json.getOutputContext().getParent().inObject());
            return breaks ? "\n" + "  ".repeat(depth - outdent) : otherwise;
        }
    }
}
