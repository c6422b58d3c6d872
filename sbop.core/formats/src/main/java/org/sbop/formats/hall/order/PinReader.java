package org.sbop.formats.hall.order;

import java.util.ArrayList;
import java.util.List;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Time;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;

/** Reads {@code pins}. */
public final class PinReader {
    private final List<Pin> pins = new ArrayList<>();
    private final ParsedTables book;
    private final OrderReader orders;
    private final Now now;
    private final NamedCrews crews;
    private final FixedActivities fixed;

    private PinReader(ParsedTables book, OrderReader orders, Now now, NamedCrews crews, FixedActivities fixed) {
        this.book = book;
        this.orders = orders;
        this.now = now;
        this.crews = crews;
        this.fixed = fixed;
    }

    public static List<Pin> read(
            ParsedTables book, OrderReader orders, Now now, NamedCrews crews, FixedActivities fixed) {
        PinReader reader = new PinReader(book, orders, now, crews, fixed);
        book.rows(HallSchema.PINS).forEach(reader::readPin);

        return reader.pins;
    }

    private void readPin(Row row) {
        now.checkFuture(row, Column.START);
        NamedTask target = orders.taskOf(row);
        Activity activity = target == null ? null : fixed.add(target, row, false);
        if (target == null || activity == null) {
            return;
        }
        if (book.time(row, Column.START, Time.NONE) < target.release()) {
            row.reject(
                    Column.START,
                    "is before the release of " + NamedTask.quote(target.id()),
                    "Move the pin or the release.");
        }
        Crew crew = crews.named(row, target.order().capacities);
        List<Integer> modes = crew == null ? List.of() : crews.fittingModes(row, activity, crew, false);
        if (crew != null && !modes.isEmpty()) {
            pins.add(new Pin(
                    target.id(),
                    book.time(row, Column.START, Time.NONE),
                    row.get(Column.MODE, 0) - 1,
                    crews.fitted(crew, activity.modes().get(modes.get(0)))));
        }
    }
}
