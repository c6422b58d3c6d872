package org.sbop.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Schema;

/** Reads a scenario's tables, and leaves their meaning to the one reader. */
final class ScenarioQueries {
    static final String SETTINGS = "settings";
    static final String ROW_NUMBER = "row_no";

    private final Catalog catalog;
    private final Place top;
    private final List<String> notes = new ArrayList<>();

    ScenarioQueries(Catalog catalog) {
        this.catalog = catalog;
        top = new Place(catalog.address.shown(), 0, 0);
    }

    Tables read(List<Schema> schemas) throws SQLException {
        List<Cell.Field> content = new ArrayList<>(settings());
        String kind = text(content, "kind").orElse(Schema.HALL);
        if (text(content, "name").isEmpty()) {
            content.removeIf(field -> key(field.name()).equals("name"));
            content.add(
                    new Cell.Field("name", new Cell.Text(top.source().replaceFirst(".*[:/\\\\](?=.)", ""), top), top));
        }
        List<Schema.Table> tables = schemas.stream()
                .filter(schema -> key(schema.kind()).equals(key(kind)))
                .flatMap(schema -> schema.tables().stream())
                .toList();
        for (Schema.Table table : tables) {
            if (catalog.find(table.name()) != null) {
                content.add(new Cell.Field(table.name(), new Cell.Items(List.copyOf(rows(table.name())), top), top));
            }
        }
        return new Tables(new Cell.Fields(content, top), Scenario.Origin.HALL, notes);
    }

    /** One row with a column for each setting, or a row for each with its name and value. */
    private List<Cell.Field> settings() throws SQLException {
        if (catalog.find(SETTINGS) == null) {
            throw new BadInputException(
                    top.source(),
                    "There is no table or view '" + catalog.address.prefix() + SETTINGS + "'.",
                    "Create it, or end the URL in #schema=NAME,prefix=LETTERS to say where the tables are.");
        }
        List<Cell.Field> settings = new ArrayList<>();
        List<Cell.Fields> rows = rows(SETTINGS);
        for (Cell.Fields row : rows) {
            Optional<String> name = text(row.fields(), "setting");
            if (name.isPresent()) {
                field(row.fields(), "value")
                        .ifPresent(value -> settings.add(new Cell.Field(name.get(), value.value(), value.place())));
            } else if (rows.size() == 1) {
                settings.addAll(row.fields());
            } else {
                throw new BadInputException(
                        row.place().toString(),
                        "The settings have several rows, and this one names no 'setting'.",
                        "Give one row with a column for each setting, or the columns 'setting' and 'value'.");
            }
        }
        return settings;
    }

    private List<Cell.Fields> rows(String table) throws SQLException {
        String name = Objects.requireNonNull(catalog.find(table));
        String query = "SELECT * FROM " + catalog.sql(table);
        List<Cell.Fields> rows = new ArrayList<>();
        try (Statement statement = catalog.connection.createStatement()) {
            List<String> columns = new ArrayList<>();
            try (ResultSet none = statement.executeQuery(query + " WHERE 1 = 0")) {
                for (int index = 1; index <= none.getMetaData().getColumnCount(); index++) {
                    columns.add(none.getMetaData().getColumnLabel(index));
                }
            }
            List<String> order =
                    columns.stream().filter(ROW_NUMBER::equalsIgnoreCase).toList();
            order = order.isEmpty() ? catalog.primaryKey(name) : order;
            List<String> quoted = new ArrayList<>();
            for (String column : order) {
                quoted.add(catalog.quoted(column));
            }
            statement.setFetchSize(1000);
            try (ResultSet found =
                    statement.executeQuery(query + (order.isEmpty() ? "" : " ORDER BY " + String.join(", ", quoted)))) {
                while (found.next()) {
                    rows.add(row(
                            found, columns, top.source() + ", table " + name + ", row " + (rows.size() + 1), order));
                }
            }
            if (order.isEmpty() && table.equals("modes") && rows.size() > 1) {
                notes.add(name + " has neither a primary key nor a column " + ROW_NUMBER
                        + ", so modes are numbered in whatever order the database gives them.");
            }
        } catch (SQLException e) {
            SQLException named = new SQLException("Table " + name + ":");
            named.setNextException(e);
            throw named;
        }
        return rows;
    }

    /** SQL rows have no lines, so the place quotes the row's key, or else its first value. */
    private static Cell.Fields row(ResultSet found, List<String> columns, String row, List<String> key)
            throws SQLException {
        Place unknown = new Place(row, 0, 0);
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (int index = 0; index < columns.size(); index++) {
            Cell cell = SqlValues.get(found, index + 1, unknown);
            if (cell != null) {
                cells.put(columns.get(index), cell);
            }
        }
        String place = row
                + (key.isEmpty() ? columns.subList(0, 1) : key)
                        .stream()
                                .map(column -> column + " "
                                        + (cells.get(column) instanceof Cell.Text text ? text.text() : "NULL"))
                                .collect(Collectors.joining(", ", " (", ")"));
        List<Cell.Field> fields = new ArrayList<>();
        cells.forEach((column, cell) -> {
            if (!column.equalsIgnoreCase(ROW_NUMBER)) {
                Place at = new Place(place + ", column " + column, 0, 0);
                fields.add(new Cell.Field(column.toLowerCase(Locale.ROOT).replaceFirst("_$", ""), moved(cell, at), at));
            }
        });
        return new Cell.Fields(fields, new Place(place, 0, 0));
    }

    private static Cell moved(Cell cell, Place place) {
        return cell instanceof Cell.Text text
                ? new Cell.Text(text.text(), place, text.kind())
                : new Cell.Items(((Cell.Items) cell).cells(), place);
    }

    private static Optional<Cell.Field> field(List<Cell.Field> fields, String name) {
        return fields.stream().filter(field -> key(field.name()).equals(name)).findFirst();
    }

    private static Optional<String> text(List<Cell.Field> fields, String name) {
        return field(fields, name)
                .map(field ->
                        field.value() instanceof Cell.Text text ? text.text().strip() : "")
                .filter(text -> !text.isEmpty());
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
