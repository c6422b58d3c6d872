package org.sbop.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.locks.Lock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.store.Page;
import org.sbop.api.store.Store;

/** One transaction. Values are always bound, never pasted into a statement. */
final class Sql {
    /** Reads the current row. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private static final int NAME_LIMIT = 1000;
    private static final double SMALLEST = 2.226e-307;

    private final Connection connection;
    private final Calendar utc = utc();
    private final List<Runnable> afterCommit = new ArrayList<>();
    private final Lock catalogue;
    private boolean hasCatalogue;

    Sql(Connection connection, Lock catalogue) {
        this.connection = connection;
        this.catalogue = catalogue;
    }

    /** Comes before the first statement on the catalogue, and after all slow ones; see {@link Database}. */
    void enterCatalogue() {
        if (!hasCatalogue) {
            catalogue.lock();
            hasCatalogue = true;
        }
    }

    /** Runs once the transaction is durable, before anybody else gets at the catalogue. */
    void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    <T> T run(Database.Work<T> work) throws SQLException, IOException {
        boolean committed = false;
        try {
            connection.setAutoCommit(false);
            T result = work.run(this);
            connection.commit();
            committed = true;
            afterCommit.forEach(Runnable::run);
            return result;
        } finally {
            if (!committed) {
                rollBack();
            }
            if (hasCatalogue) {
                catalogue.unlock();
            }
        }
    }

    private void rollBack() {
        try {
            connection.rollback();
        } catch (SQLException gone) {
            // The first failure is the one to report, and Derby undoes the transaction when it boots again.
        }
    }

    int update(String statement, @Nullable Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, Arrays.asList(values));
            return prepared.executeUpdate();
        }
    }

    /** Inserts rows that have a value for every column. */
    void insert(String table, List<List<@Nullable Object>> rows) throws SQLException {
        if (rows.isEmpty()) {
            return;
        }
        String statement =
                "INSERT INTO " + table + " VALUES (" + marks(rows.get(0).size()) + ")";
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (List<@Nullable Object> row : rows) {
                bind(prepared, row);
                prepared.executeUpdate();
            }
        }
    }

    <T> List<T> list(String query, Row<T> reader, @Nullable Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, Arrays.asList(values));
            List<T> all = new ArrayList<>();
            try (ResultSet rows = prepared.executeQuery()) {
                while (rows.next()) {
                    all.add(reader.read(rows));
                }
            }
            return all;
        }
    }

    <T> Optional<T> first(String query, Row<T> reader, @Nullable Object... values) throws SQLException {
        return list(query, reader, values).stream().findFirst();
    }

    /** @param rows a table with its condition */
    <T> Page<T> page(String rows, List<Object> values, String order, Row<T> reader, int offset, int limit)
            throws SQLException {
        if (offset < 0 || limit < 0) {
            throw new IllegalArgumentException("An offset or a limit is below 0: " + offset + ", " + limit);
        }
        int total = list("SELECT COUNT(*) FROM " + rows, row -> row.getInt(1), values.toArray())
                .get(0);
        if (limit == 0 || offset >= total) {
            return new Page<>(List.of(), total);
        }
        String query = "SELECT * FROM " + rows + " ORDER BY " + order + " OFFSET ? ROWS FETCH NEXT ? ROWS ONLY";
        return new Page<>(
                list(
                        query,
                        reader,
                        Stream.concat(values.stream(), Stream.of(offset, limit)).toArray()),
                total);
    }

    private void bind(PreparedStatement statement, List<@Nullable Object> values) throws SQLException {
        for (int i = 1; i <= values.size(); i++) {
            Object value = values.get(i - 1);
            if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
                statement.setNull(i, statement.getParameterMetaData().getParameterType(i));
            } else if (value instanceof Double number) {
                statement.setDouble(i, Math.abs(number) < SMALLEST ? 0 : number);
            } else if (value instanceof Instant moment) {
                statement.setTimestamp(i, Timestamp.from(moment), utc);
            } else if (value instanceof byte[] bytes) {
                statement.setBinaryStream(i, new ByteArrayInputStream(bytes), bytes.length);
            } else {
                statement.setObject(i, value);
            }
        }
    }

    static String marks(int count) {
        return String.join(", ", Collections.nCopies(count, "?"));
    }

    static List<@Nullable Object> row(@Nullable Object... values) {
        return Arrays.asList(values);
    }

    static @Nullable Instant moment(ResultSet row, String column) throws SQLException {
        Timestamp stamp = row.getTimestamp(column, utc());
        return stamp == null ? null : stamp.toInstant();
    }

    /** A name as its column holds it. */
    static String cut(String name) {
        if (name.length() <= NAME_LIMIT) {
            return name;
        }
        return name.substring(0, Character.isHighSurrogate(name.charAt(NAME_LIMIT - 1)) ? NAME_LIMIT - 1 : NAME_LIMIT);
    }

    /** JSON cannot be cut. */
    static String whole(String json) {
        if (json.length() > Store.TEXT_LIMIT) {
            throw new IllegalArgumentException(json.length() + " characters are more than " + Store.TEXT_LIMIT);
        }
        return json;
    }

    private static Calendar utc() {
        return Calendar.getInstance(TimeZone.getTimeZone(ZoneOffset.UTC), Locale.ROOT);
    }
}
