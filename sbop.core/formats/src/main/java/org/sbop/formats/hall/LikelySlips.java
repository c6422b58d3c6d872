package org.sbop.formats.hall;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sbop.api.model.Time;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Notes on what a valid hall may mean, but more likely is a slip. */
final class LikelySlips {
    private static final int LONGEST_SHIFT = 16 * Time.HOUR;

    private LikelySlips() {}

    static void note(ParsedTables book) {
        book.rows(HallSchema.SHIFTS).forEach(row -> noteLongShift(row, book.faults));
        noteIdleNames(book);
        for (Row row : book.rows(HallSchema.ORDERS)) {
            if (row.place().inSheet() && book.time(row, Column.DUE, 0) < 0) {
                book.faults.note(
                        List.of(LikelySlips.class, Column.DUE),
                        row.place(Column.DUE),
                        () -> row.quoted(Column.DUE) + " lies before the start, so the order is late in every plan.");
            }
        }
    }

    private static void noteLongShift(Row row, Faults faults) {
        int from = row.get(Column.SHIFT_FROM, 0);
        int to = row.get(Column.SHIFT_TO, 0);
        if (to > 0 && to <= from && to + Time.DAY - from > LONGEST_SHIFT) {
            faults.note(
                    row,
                    row.place(Column.SHIFT_TO),
                    () -> row.quoted(Column.SHIFT_TO) + " is on the next day, so the shift lasts more than 16 hours."
                            + " If it ends on the same day, write the time from 00:00 to 24:00.");
        }
    }

    /** Subheadings and footnotes in a sheet read as resources. */
    private static void noteIdleNames(ParsedTables book) {
        List<Row> bare = book.rows(HallSchema.RESOURCES).stream()
                .filter(row -> row.place().inSheet()
                        && HallSchema.RESOURCES.columns().stream()
                                        .filter(row::has)
                                        .count()
                                == 1)
                .toList();
        if (bare.isEmpty()) {
            return;
        }
        Set<String> used = new HashSet<>();
        Stream.concat(book.rows(HallSchema.ACTIVITIES).stream(), book.rows(HallSchema.MODES).stream())
                .forEach(row -> used.addAll(row.get(Column.NEEDS, Map.of()).keySet()));
        book.rows(HallSchema.ORDERS).forEach(row -> used.addAll(row.get(Column.HOLDS, List.of())));
        book.rows(HallSchema.QUALIFICATIONS)
                .forEach(row -> used.add(row.get(Column.WHO, "").replaceFirst("#.*", "")));
        for (Row row : bare) {
            if (!used.contains(row.get(Column.ID, ""))) {
                book.faults.note(
                        row,
                        row.place(Column.ID),
                        () -> row.quoted(Column.ID) + " is read as a resource, but nothing needs or holds it."
                                + " If it is a heading or a footnote, remove the row.");
            }
        }
    }
}
