package org.sbop.jdbc;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;

/** Moves values in and out of JDBC. Times go through a calendar in UTC, so that the machine's zone plays no part. */
@SuppressWarnings("JavaUtilDate") // Derby has no java.time.
final class SqlValues {
    private SqlValues() {}

    static void set(PreparedStatement statement, int index, int type, Object value) throws SQLException {
        if (value.equals("")) {
            statement.setNull(index, type);
        } else if (value instanceof LocalDateTime time) {
            statement.setTimestamp(index, Timestamp.from(time.toInstant(ZoneOffset.UTC)), utc());
        } else if (type == Types.INTEGER) {
            statement.setInt(index, ((Number) value).intValue());
        } else if (type == Types.DOUBLE) {
            statement.setDouble(index, ((Number) value).doubleValue());
        } else {
            statement.setString(index, value.toString());
        }
    }

    /** Absent for NULL. */
    static @Nullable Cell get(ResultSet row, int index, Place place) throws SQLException {
        int type = row.getMetaData().getColumnType(index);
        if (type == Types.CLOB || type == Types.NCLOB) {
            String text = row.getString(index);
            return text == null ? null : new Cell.Text(text, place);
        }
        Object value = row.getObject(index);
        if (value == null) {
            return null;
        }
        if (value instanceof java.sql.Array array && array.getArray() instanceof Object[] items) {
            return new Cell.Items(
                    Stream.of(items)
                            .filter(Objects::nonNull)
                            .map(item -> plain(item, place))
                            .toList(),
                    place);
        }
        if (value instanceof String || value instanceof Number) {
            return plain(value, place);
        }
        if (row.getMetaData()
                .getColumnTypeName(index)
                .matches("(?i)timestamptz|datetimeoffset|timestamp.* with .*zone")) {
            return new Cell.Text(row.getObject(index, OffsetDateTime.class).toString(), place);
        }
        return switch (type) {
            case Types.DATE ->
                new Cell.Text(wallClock(row.getDate(index, utc())).toLocalDate().toString(), place, Cell.Kind.DATE);
            case Types.TIME ->
                new Cell.Text(wallClock(row.getTime(index, utc())).toLocalTime().toString(), place, Cell.Kind.TIME);
            case Types.TIMESTAMP ->
                new Cell.Text(
                        wallClock(row.getTimestamp(index, utc())).toString().replace('T', ' '), place, Cell.Kind.DATE);
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB ->
                new Cell.Text("holds binary data", place, Cell.Kind.ERROR);
            default -> plain(value instanceof Boolean ? value : row.getString(index), place);
        };
    }

    private static Cell plain(Object value, Place place) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new Cell.Text(
                    new BigDecimal(number.toString()).stripTrailingZeros().toPlainString(), place, Cell.Kind.NUMBER);
        }
        return new Cell.Text(value.toString(), place, value instanceof Boolean ? Cell.Kind.TRUTH : Cell.Kind.TEXT);
    }

    private static LocalDateTime wallClock(java.util.Date time) {
        return LocalDateTime.ofEpochSecond(Math.floorDiv(time.getTime() + 500, 1000), 0, ZoneOffset.UTC);
    }

    private static Calendar utc() {
        return new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC), Locale.ROOT);
    }
}
