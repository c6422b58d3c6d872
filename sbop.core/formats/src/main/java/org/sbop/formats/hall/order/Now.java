package org.sbop.formats.hall.order;

import org.jspecify.annotations.Nullable;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.value.Moment;

/** The setting {@code now}, which parts progress from pins. */
public final class Now {
    /** Absent if it is faulty, or missing where it is needed. */
    private final @Nullable Integer now;

    private final ParsedTables book;

    public Now(ParsedTables book) {
        this.book = book;
        now = readNow(book);
    }

    private static @Nullable Integer readNow(ParsedTables book) {
        if (!book.settings.has(Column.NOW)) {
            if (book.rows(HallSchema.PROGRESS).isEmpty()) {
                return 0;
            }
            book.faults.add(
                    book.rows(HallSchema.PROGRESS).get(0).place(),
                    "The scenario reports progress, but has no 'now'.",
                    "Add the time of the report, such as 'now: 2027-03-02 10:00'.");
            return null;
        }
        return timeFromStart(book, book.settings, Column.NOW);
    }

    private static @Nullable Integer timeFromStart(ParsedTables book, Row row, Column<Moment> column) {
        Integer time = book.time(row, column);
        if (time != null && time < 0) {
            row.reject(column, "is before the scenario's start", "Correct it, or let the scenario start earlier.");
            return null;
        }
        return time;
    }

    public int time() {
        return now == null ? 0 : now;
    }

    void checkFuture(Row row, Column<Moment> column) {
        Integer time = timeFromStart(book, row, column);
        if (time != null && now != null && time < now) {
            row.reject(
                    column,
                    "is before " + book.settings.quoted(Column.NOW),
                    "Move the pin, or report the activity under 'progress'.");
        }
    }

    @Nullable
    Integer pastTime(Row row, Column<Moment> column) {
        Integer time = timeFromStart(book, row, column);
        if (time != null && now != null && time > now) {
            row.reject(
                    column,
                    "is after " + book.settings.quoted(Column.NOW),
                    "Progress reports what has happened; fix the future with 'pins'.");
            return null;
        }
        return time;
    }
}
