package org.sbop.formats.hall.order;

import java.util.HashMap;
import java.util.Map;
import org.sbop.api.io.Place;
import org.sbop.api.model.Dates;
import org.sbop.api.model.TaskId;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;

/** Reads {@code dates} into the orders. */
public final class ActivityDatesReader {
    private final Map<TaskId, Place> datesAt = new HashMap<>();
    private final ParsedTables book;
    private final OrderReader orders;

    private ActivityDatesReader(ParsedTables book, OrderReader orders) {
        this.book = book;
        this.orders = orders;
    }

    public static void read(ParsedTables book, OrderReader orders) {
        ActivityDatesReader reader = new ActivityDatesReader(book, orders);
        book.rows(HallSchema.DATES).forEach(reader::readDates);
    }

    private void readDates(Row row) {
        Dates dates = orders.milestone(row);
        NamedTask target = orders.taskOf(row);
        if (target == null) {
            return;
        }
        TaskId id = target.id();
        Place first = datesAt.putIfAbsent(id, row.place());
        if (first != null) {
            book.duplicate(
                    "A row of 'dates' for " + NamedTask.quote(id), row.place(), first, "Put the dates in one row.");
        }
        target.order()
                .activityDates
                .computeIfAbsent(id.item(), key -> new HashMap<>())
                .put(id.activity(), dates);
    }
}
