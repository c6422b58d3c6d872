package org.sbop.formats.hall.resource;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Time;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.value.Days;

/** Reads {@code shifts}, whose rows form the calendars. */
public final class ShiftReader {
    private final List<Shift> shifts = new ArrayList<>();
    private final Set<String> calendars = new LinkedHashSet<>();
    private final ParsedTables book;

    public ShiftReader(ParsedTables book) {
        this.book = book;
        book.rows(HallSchema.SHIFTS).forEach(this::readShift);
    }

    private void readShift(Row row) {
        String calendar = row.get(Column.CALENDAR);
        if (calendar == null) {
            book.markDamaged(HallSchema.SHIFTS);
            return;
        }
        calendars.add(calendar);
        int from = row.get(Column.SHIFT_FROM, 0);
        int to = row.get(Column.SHIFT_TO, 0);
        if (from == Time.DAY) {
            row.reject(Column.SHIFT_FROM, "is the next day", "Write 00:00, and name that day.");
        }
        Days days = row.get(Column.DAYS, new Days(Set.of(), null));
        shifts.add(Shift.builder(calendar)
                .days(days.weekdays())
                .date(days.date())
                .hours(from, to <= from ? to + Time.DAY : to)
                .kind(row.get(Column.KIND, Shift.Kind.REGULAR))
                .optional(row.get(Column.OPTIONAL, false))
                .build());
    }

    public List<Shift> shifts() {
        return shifts;
    }

    public Set<String> calendars() {
        return calendars;
    }
}
