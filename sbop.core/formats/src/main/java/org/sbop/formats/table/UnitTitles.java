package org.sbop.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sbop.api.io.Cell;
import org.sbop.api.model.Schema;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Faults;
import org.sbop.formats.value.UnitOfMeasure;

/**
 * Finds units in what stands above a header.
 *
 * @param names of the table's columns, by their number in the sheet
 */
record UnitTitles(Table table, Map<Integer, String> names, Faults faults) {
    private static final Pattern IN_UNIT =
            Pattern.compile("(?i)(?:\\b(?:in|are|sind|units?:?) |[(\\[])(?=((?:1?[,.']?000 ?)?[\\p{L}\\p{Sc}]++))");
    private static final Pattern PER_UNIT = Pattern.compile("(?i)((?:\\b(?:per|pro|je) |/)\\p{L}{3,})");

    /** The rows above the header, less the cells that give the unit of the column below them. */
    List<List<Cell.Text>> withoutUnits(List<List<Cell.Text>> above, DeclaredUnits units) {
        List<List<Cell.Text>> titles = new ArrayList<>();
        for (List<Cell.Text> row : above) {
            List<Cell.Text> rest = new ArrayList<>();
            for (Cell.Text cell : SheetRows.filled(row)) {
                int position = table.position(names.getOrDefault(cell.place().column(), ""));
                Optional<UnitOfMeasure> unit = UnitOfMeasure.parse(cell.text());
                if (unit.isPresent()
                        && position >= 0
                        && DeclaredUnits.canHaveOne(table.columns().get(position))) {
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
    private void checkUnitInTitle(Cell.Text title, DeclaredUnits units) {
        List<UnitOfMeasure> named = Stream.of(IN_UNIT, PER_UNIT)
                .flatMap(pattern -> pattern.matcher(title.text()).results())
                .flatMap(found -> UnitOfMeasure.parse(found.group(1)).stream())
                .toList();
        for (Column<?> column : table.columns()) {
            named.stream()
                    .filter(unit -> names.containsValue(column.name()))
                    .flatMap(unit -> units.otherThan(unit, table, column).stream())
                    .findFirst()
                    .ifPresent(meaning -> faults.add(
                            title.place(),
                            Faults.quote(title.text()) + " names a unit, but a bare number in '" + column.name() + "' "
                                    + meaning + ".",
                            column.type().id() == Schema.Type.DURATION
                                    ? "Move the unit into the header, as in '" + column.name()
                                            + " (min)', or remove it."
                                    : "Convert the values if they are in that unit, and remove it from the title."));
        }
    }
}
