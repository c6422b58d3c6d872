package org.sbop.formats;

import java.util.List;
import java.util.Objects;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Supply;
import org.sbop.api.model.Time;

/** Turns a hall's tables into a valid scenario, or reports all that is wrong with them. */
final class ScenarioReader {
    private ScenarioReader() {}

    static Scenario read(Workbook book, String name, Scenario.Origin origin) {
        Costs costs = costs(book);
        Staff staff = new Staff(book);
        Catalogue catalogue = new Catalogue(book, staff);
        OrderBook orders = new OrderBook(book, staff, catalogue);
        List<Supply> supplies = book.rows(Hall.SUPPLIES).stream()
                .map(row -> new Supply(
                        row.get(Column.ARTICLE, ""),
                        row.get(Column.QUANTITY, 1),
                        Math.max(0, book.time(row, Column.AT, 0))))
                .filter(supply -> supply.quantity() > 0)
                .toList();
        Commitments commitments = new Commitments(book, staff, orders);
        book.faults.throwIfAny();
        Oddities.note(book);
        Timeline timeline = Objects.requireNonNull(book.timeline());
        return new Scenario(
                name,
                timeline.start(),
                timeline.zone(),
                origin,
                costs,
                staff.shifts,
                staff.absences,
                staff.resources(),
                staff.qualifications,
                catalogue.products(),
                orders.orders(),
                supplies,
                commitments.now(),
                commitments.pins,
                commitments.progress);
    }

    private static Costs costs(Workbook book) {
        List<Row> rows = book.rows(Hall.COSTS);
        if (rows.isEmpty()) {
            return Costs.NONE;
        }
        Row row = rows.get(0);
        if (rows.size() > 1) {
            book.duplicate("A row of 'costs'", rows.get(1).place(), row.place(), "Put the prices in one row.");
        }
        if (row.get(Column.PERIOD, Time.DAY) == 0) {
            row.reject(Column.PERIOD, "is no time at all", "Give the time that penalties are quoted for, such as 24h.");
        }
        return new Costs(
                row.get(Column.ADMIN_RATE, 0.0), row.get(Column.OVERHEAD_RATE, 0.0), row.get(Column.PERIOD, Time.DAY));
    }
}
