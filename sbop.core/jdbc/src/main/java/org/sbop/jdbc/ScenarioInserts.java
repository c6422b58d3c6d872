package org.sbop.jdbc;

import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Document;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;

/** Writes a scenario to tables. All but numbers is text, since a bare date and a midnight can differ in meaning. */
final class ScenarioInserts {
    private static final int SHORT_TEXT = 255;
    private static final int LONG_TEXT = 4000;
    private static final Catalog.Column ROW_NUMBER = new Catalog.Column(ScenarioQueries.ROW_NUMBER, Types.INTEGER, 0);

    private record Filled(String name, List<Catalog.Column> columns, List<List<Object>> rows) {}

    private ScenarioInserts() {}

    /** Returns the number of tables. */
    static int write(Catalog catalog, Document scenario, Schema schema) throws SQLException {
        Map<String, Cell> content = byName(scenario.tables().content());
        List<Filled> tables = new ArrayList<>();
        schema.tables().forEach(table -> tables.add(fill(table, content.remove(table.name()))));
        List<List<Object>> settings = new ArrayList<>();
        content.forEach((name, value) -> settings.add(List.of(settings.size() + 1, name, value.typed())));
        tables.add(new Filled(
                ScenarioQueries.SETTINGS,
                List.of(
                        ROW_NUMBER,
                        new Catalog.Column("setting", Types.VARCHAR, SHORT_TEXT),
                        new Catalog.Column("value", Types.VARCHAR, LONG_TEXT)),
                settings));
        List<String> existing = tables.stream()
                .map(table -> catalog.find(table.name()))
                .filter(Objects::nonNull)
                .toList();
        if (!existing.isEmpty() && !catalog.address.replace()) {
            throw new BadInputException(
                    catalog.address.shown(),
                    "These tables exist already: " + String.join(", ", existing) + ".",
                    "End the URL in #replace to delete their rows, or in #prefix=LETTERS to write beside them.");
        }
        // Some databases commit when they create a table, so that comes before any row is touched.
        for (Filled table : tables) {
            catalog.create(table.name(), table.columns(), 1);
        }
        for (Filled table : tables) {
            catalog.update("DELETE FROM " + catalog.sql(table.name()));
            catalog.insert(table.name(), table.columns(), table.rows());
        }
        return tables.size();
    }

    private static Filled fill(Schema.Table table, @Nullable Cell content) {
        List<Cell> given = content instanceof Cell.Items items
                ? items.cells()
                : Stream.ofNullable(content).toList();
        List<List<Object>> rows = new ArrayList<>();
        for (Cell row : given) {
            Map<String, Cell> cells = byName((Cell.Fields) row);
            List<Object> values = new ArrayList<>(List.of(rows.size() + 1));
            table.columns().forEach(column -> values.add(value(cells.get(column.name()), type(column))));
            rows.add(values);
        }
        List<Catalog.Column> columns = new ArrayList<>(List.of(ROW_NUMBER));
        for (Schema.Column column : table.columns()) {
            int index = columns.size();
            int longest = rows.stream()
                    .mapToInt(row -> row.get(index).toString().length())
                    .max()
                    .orElse(0);
            int usual = switch (column.type()) {
                case TEXT, NAMES, COUNTS, AMOUNTS, LEVELS, CREW -> LONG_TEXT;
                default -> SHORT_TEXT;
            };
            columns.add(new Catalog.Column(column.name(), type(column), Math.max(usual, longest)));
        }
        return new Filled(table.name(), columns, rows);
    }

    private static int type(Schema.Column column) {
        return switch (column.type()) {
            case COUNT -> Types.INTEGER;
            case AMOUNT, LEVEL -> Types.DOUBLE;
            default -> Types.VARCHAR;
        };
    }

    private static Object value(@Nullable Cell cell, int type) {
        if (cell == null) {
            return "";
        }
        return type == Types.VARCHAR ? cell.typed() : Double.valueOf(cell.typed());
    }

    private static Map<String, Cell> byName(Cell.Fields fields) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        fields.fields().forEach(field -> cells.put(field.name(), field.value()));
        return cells;
    }
}
