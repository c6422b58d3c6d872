package org.sbop.formats.hall.product;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.io.Place;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Reads {@code lags} into the activities that wait. */
public final class LagReader {
    private final Map<List<String>, Place> lagsAt = new HashMap<>();
    private final ParsedTables book;
    private final ActivityReader activities;

    private LagReader(ParsedTables book, ActivityReader activities) {
        this.book = book;
        this.activities = activities;
    }

    public static void read(ParsedTables book, ActivityReader activities) {
        LagReader reader = new LagReader(book, activities);
        book.rows(HallSchema.LAGS).forEach(reader::readLag);
    }

    private void readLag(Row row) {
        ActivityDraft draft = activities.activityOf(row);
        if (draft == null) {
            return;
        }
        String product = row.get(Column.PRODUCT, "");
        for (String predecessor : row.get(Column.AFTER, List.of())) {
            Place first = lagsAt.putIfAbsent(List.of(product, draft.id, predecessor), row.place());
            if (first != null) {
                book.duplicate(
                        "The lag from " + Faults.quote(predecessor) + " to " + Faults.quote(draft.id),
                        row.place(),
                        first,
                        "Keep one.");
            } else if (activities.find(product, predecessor, row, Column.AFTER) != null) {
                draft.after.put(predecessor, row.get(Column.LAG, 0));
            }
        }
    }
}
