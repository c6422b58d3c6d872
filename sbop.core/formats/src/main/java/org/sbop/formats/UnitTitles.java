package org.sbop.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.api.model.Time;

/**
 * Finds units in what stands above a header.
 *
 * @param names of the table's columns, by their number in the sheet
 */
record UnitTitles(Table table, Map<Integer, String> names, Faults faults) {
    private static final Pattern IN_UNIT = Pattern.compile("(?i)(?:\\bin |[(\\[])(\\p{L}{3,})");

    /** The rows above the header, less the cells that give the unit of the column below them. */
    List<List<Cell.Text>> withoutUnits(List<List<Cell.Text>> above, Units units) {
        List<List<Cell.Text>> titles = new ArrayList<>();
        for (List<Cell.Text> row : above) {
            List<Cell.Text> rest = new ArrayList<>();
            for (Cell.Text cell : SheetRows.filled(row)) {
                int position = table.position(names.getOrDefault(cell.place().column(), ""));
                Optional<Unit> unit = Unit.parse(cell.text());
                if (unit.isPresent()
                        && position >= 0
                        && Units.canHaveOne(table.columns().get(position))) {
                    units.declare(table, table.columns().get(position), unit.get(), cell.text(), cell.place());
                } else {
                    rest.add(cell);
                }
            }
            titles.add(rest);
        }
        titles.forEach(row -> row.forEach(title -> checkUnitInTitle(title, units)));
        return titles;
    }

    /** A title such as "All times in minutes" does not say which columns it means. */
    private void checkUnitInTitle(Cell.Text title, Units units) {
        boolean otherThanHours = IN_UNIT.matcher(title.text())
                .results()
                .flatMap(found -> Unit.parse(found.group(1)).stream())
                .anyMatch(unit -> unit.of() == Unit.Of.TIME && unit.seconds() != Time.HOUR);
        for (Column<?> column : table.columns()) {
            if (otherThanHours && names.containsValue(column.name()) && units.countsHours(table, column)) {
                faults.add(
                        title.place(),
                        Faults.quote(title.text()) + " names a unit, but a bare number in '" + column.name()
                                + "' counts hours.",
                        "Move the unit into the header, as in '" + column.name() + " (min)', or remove it.");
            }
        }
    }
}
