package org.sbop.jdbc;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;

/** The tables and views of one schema, by names in any case. Every name that it puts into SQL is quoted. */
final class Catalog {
    private static final int BATCH = 1000;

    /** A column to create; {@code type} is one of {@link Types}, and {@code length} counts only for text. */
    record Column(String name, int type, int length) {}

    final Connection connection;
    final Address address;
    private final DatabaseMetaData about;
    private final @Nullable String schema;
    private final Map<String, List<String>> tables = new HashMap<>();

    Catalog(Connection connection, Address address) throws SQLException {
        this.connection = connection;
        this.address = address;
        about = connection.getMetaData();
        schema = address.schema().isEmpty() ? connection.getSchema() : schemaNamed(address.schema());
        try (ResultSet found = about.getTables(connection.getCatalog(), schema, "%", null)) {
            while (found.next()) {
                // To the driver, an underscore in the schema's name is a wildcard.
                boolean here = schema == null || schema.equals(found.getString("TABLE_SCHEM"));
                String name = found.getString("TABLE_NAME");
                if (here && String.valueOf(found.getString("TABLE_TYPE")).matches(".*(TABLE|VIEW|SYNONYM|ALIAS)")) {
                    tables.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                            .add(name);
                }
            }
        }
    }

    private String schemaNamed(String wanted) throws SQLException {
        List<String> known = new ArrayList<>();
        try (ResultSet found = about.getSchemas()) {
            while (found.next()) {
                known.add(found.getString("TABLE_SCHEM"));
            }
        }
        return known.contains(wanted)
                ? wanted
                : known.stream()
                        .filter(wanted::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                address.shown(),
                                "There is no schema '" + wanted + "'.",
                                known.isEmpty()
                                        ? "Name the database in the URL."
                                        : "Known are: " + String.join(", ", known) + "."));
    }

    /** The database's own spelling of a table with the prefix, if there is one. */
    @Nullable
    String find(String table) {
        List<String> names = tables.get((address.prefix() + table).toLowerCase(Locale.ROOT));
        if (names != null && names.size() > 1) {
            throw new BadInputException(
                    address.shown(),
                    "The tables " + String.join(" and ", names) + " differ only in their case.",
                    "Rename one, or use views with a prefix.");
        }
        return names == null ? null : names.get(0);
    }

    /** A table as SQL names it, whether it exists or not. */
    String sql(String table) throws SQLException {
        String name = find(table);
        return (schema == null ? "" : quoted(schema) + ".")
                + (name == null ? column(address.prefix() + table) : quoted(name));
    }

    /** One of our own names, in the case that needs no quotes in this database. */
    String column(String name) throws SQLException {
        return quoted(
                about.storesUpperCaseIdentifiers() ? name.toUpperCase(Locale.ROOT) : name.toLowerCase(Locale.ROOT));
    }

    String quoted(String name) throws SQLException {
        String quote = about.getIdentifierQuoteString().strip();
        return quote + name.replace(quote, quote + quote) + quote;
    }

    List<String> primaryKey(String name) throws SQLException {
        Map<Integer, String> key = new TreeMap<>();
        try (ResultSet found = about.getPrimaryKeys(connection.getCatalog(), schema, name)) {
            while (found.next()) {
                key.put(found.getInt("KEY_SEQ"), found.getString("COLUMN_NAME"));
            }
        }
        return List.copyOf(key.values());
    }

    /** Returns whether it was missing. The first {@code key} columns are its primary key. */
    boolean create(String table, List<Column> columns, int key) throws SQLException {
        if (find(table) != null) {
            return false;
        }
        List<String> parts = new ArrayList<>();
        for (Column column : columns) {
            parts.add(column(column.name()) + " " + type(column) + (parts.size() < key ? " NOT NULL" : ""));
        }
        parts.add("PRIMARY KEY (" + names(columns.subList(0, key)) + ")");
        update("CREATE TABLE " + sql(table) + " (" + String.join(", ", parts) + ")");
        return true;
    }

    private String type(Column column) throws SQLException {
        String product = about.getDatabaseProductName();
        return switch (column.type()) {
            case Types.INTEGER -> "INTEGER";
            case Types.DOUBLE -> "DOUBLE PRECISION";
            // There, a TIMESTAMP is a row's version, or is moved between zones.
            case Types.TIMESTAMP ->
                product.contains("SQL Server")
                        ? "DATETIME2"
                        : product.matches("MySQL|MariaDB") ? "DATETIME" : "TIMESTAMP";
            default -> (product.contains("SQL Server") ? "NVARCHAR(" : "VARCHAR(") + column.length() + ")";
        };
    }

    private String names(List<Column> columns) throws SQLException {
        List<String> names = new ArrayList<>();
        for (Column column : columns) {
            names.add(column(column.name()));
        }
        return String.join(", ", names);
    }

    int update(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return statement.executeUpdate(sql);
        }
    }

    /** The first column of the first row; 0 for NULL. */
    int number(String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery(sql)) {
            return found.next() ? found.getInt(1) : 0;
        }
    }

    /** Empty text is NULL. */
    void insert(String table, List<Column> columns, List<List<Object>> rows) throws SQLException {
        String marks = String.join(", ", Collections.nCopies(columns.size(), "?"));
        try (PreparedStatement insert = connection.prepareStatement(
                "INSERT INTO " + sql(table) + " (" + names(columns) + ") VALUES (" + marks + ")")) {
            // In a batch, Derby moves a time that the machine's own zone skips.
            boolean batches = !about.getDatabaseProductName().contains("Derby");
            int count = 0;
            for (List<Object> row : rows) {
                for (int index = 0; index < columns.size(); index++) {
                    SqlValues.set(insert, index + 1, columns.get(index).type(), row.get(index));
                }
                if (!batches) {
                    insert.executeUpdate();
                    continue;
                }
                insert.addBatch();
                if (++count % BATCH == 0 || count == rows.size()) {
                    insert.executeBatch();
                }
            }
        }
    }
}
