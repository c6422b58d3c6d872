package org.sbop.api.io;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a cell as one text, as people type it into a spreadsheet. */
final class Typing {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;:\n]|^[\"\\[{]");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private Typing() {}

    static String typed(Cell cell) {
        if (cell instanceof Cell.Text text) {
            boolean ambiguous = text.kind() == Cell.Kind.NUMBER
                    && LIKE_THOUSANDS.matcher(text.text()).matches();
            return ambiguous ? text.text() + "0" : text.text();
        }
        if (cell instanceof Cell.Items items) {
            return items.cells().isEmpty()
                    ? "[]"
                    : items.cells().stream().map(Typing::inner).collect(Collectors.joining(", "));
        }
        if (cell instanceof Cell.Fields map) {
            return map.fields().isEmpty()
                    ? "{}"
                    : map.fields().stream()
                            .map(field -> name(field.name()) + ": " + inner(field.value()))
                            .collect(Collectors.joining(", "));
        }
        throw new IllegalArgumentException("A sheet does not fit into one cell.");
    }

    private static String inner(Cell cell) {
        return cell instanceof Cell.Text ? name(typed(cell)) : typed(cell);
    }

    private static String name(String name) {
        return NEEDS_QUOTES.matcher(name).find() ? '"' + name.replace("\"", "\"\"") + '"' : name;
    }
}
