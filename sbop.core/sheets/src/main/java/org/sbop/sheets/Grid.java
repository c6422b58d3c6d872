package org.sbop.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.Tables;
import org.sbop.api.model.Schema;

/**
 * A table laid out for a sheet or a CSV file.
 *
 * @param rows each as long as the columns; a value that is left out is empty text
 * @param annotated whether the columns' notes are to be shown
 */
record Grid(String name, List<Schema.Column> columns, List<List<Cell>> rows, boolean annotated) {
    private static final Place NOWHERE = new Place("", 0, 0);
    private static final Cell EMPTY = text("");

    /** The settings, the tables that are used and, in a template, the other tables and the notes. */
    static List<Grid> of(Tables tables, Schema schema, boolean template) {
        Map<String, Cell> content = byName(tables.content());
        List<Grid> grids = new ArrayList<>(List.of(settings(content, schema, template)));
        for (Schema.Table table : schema.tables()) {
            Cell rows = content.get(table.name());
            if (rows != null || template) {
                grids.add(table(
                        table,
                        rows == null ? List.of() : rows instanceof Cell.Items items ? items.cells() : List.of(rows),
                        template));
            }
        }
        if (template) {
            grids.add(notes(schema));
        }
        return grids;
    }

    private static Grid settings(Map<String, Cell> content, Schema schema, boolean template) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Schema.Column setting : schema.settings()) {
            Cell value = content.getOrDefault(setting.name(), EMPTY);
            if (template) {
                rows.add(List.of(text(setting.name()), value, text(explain(setting))));
            } else if (content.containsKey(setting.name())) {
                rows.add(List.of(text(setting.name()), value));
            }
        }
        return new Grid(
                "settings", template ? plain("setting", "value", "note") : plain("setting", "value"), rows, false);
    }

    private static Grid table(Schema.Table table, List<Cell> written, boolean template) {
        Set<String> used = new HashSet<>();
        written.forEach(row -> ((Cell.Fields) row).fields().forEach(field -> used.add(field.name())));
        List<Schema.Column> columns = table.columns().stream()
                .filter(column -> template || used.contains(column.name()))
                .toList();
        List<List<Cell>> rows = written.stream()
                .map(row -> byName((Cell.Fields) row))
                .map(row -> columns.stream()
                        .map(column -> row.getOrDefault(column.name(), EMPTY))
                        .toList())
                .toList();
        return new Grid(
                table.name(),
                columns.isEmpty() ? table.columns() : columns,
                columns.isEmpty() ? List.of() : rows,
                template);
    }

    private static Grid notes(Schema schema) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(List.of(EMPTY, EMPTY, text(schema.description())));
        rows.add(
                List.of(
                        EMPTY,
                        EMPTY,
                        text(
                                "Replace the example's rows with your own. Tables and columns that you do not need may stay empty.")));
        for (Schema.Table table : schema.tables()) {
            rows.add(List.of(text(table.name()), EMPTY, text(table.note())));
            table.columns().forEach(column -> rows.add(List.of(EMPTY, text(column.name()), text(explain(column)))));
        }
        return new Grid("notes", plain("table", "column", "note"), rows, false);
    }

    static String explain(Schema.Column column) {
        return (column.required() ? "Required. " : "")
                + column.note()
                + (column.choices().isEmpty() ? "" : " One of: " + String.join(", ", column.choices()) + ".");
    }

    private static List<Schema.Column> plain(String... names) {
        return Arrays.stream(names)
                .map(name -> Schema.Column.optional(name, Schema.Type.TEXT, ""))
                .toList();
    }

    private static Map<String, Cell> byName(Cell.Fields row) {
        return row.fields().stream().collect(Collectors.toMap(Cell.Field::name, Cell.Field::value));
    }

    private static Cell text(String text) {
        return new Cell.Text(text, NOWHERE);
    }
}
