package org.sbop.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.Words;

/** Finds the header in a sheet, and names the cells below it. */
final class SheetRows {
    private static final int FULL_ROW = 3;
    private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum", "summe");

    private final Cell.Sheet sheet;
    private final Table table;
    private final Faults faults;
    private final List<Cell.Text> header;
    private final Map<Integer, String> names = new HashMap<>();

    private SheetRows(Cell.Sheet sheet, Table table, Faults faults, List<Cell.Text> header) {
        this.sheet = sheet;
        this.table = table;
        this.faults = faults;
        this.header = header;
    }

    /** Absent after a fault that leaves no rows. */
    static Optional<List<Cell.Fields>> of(Cell.Sheet sheet, Table table, Faults faults, UnknownNames strays) {
        if (sheet.rows().isEmpty()) {
            return Optional.of(List.of());
        }
        if (table.isOneRow() && SettingsSheet.isUpright(sheet, table)) {
            return Optional.of(List.of(new Cell.Fields(SettingsSheet.fields(sheet, table, faults), sheet.place())));
        }
        int at = header(sheet, table);
        if (at < 0) {
            faults.add(
                    rowOf(sheet.rows().get(0), sheet),
                    "No row names the columns of '" + table.key() + "'.",
                    "Put a header above the rows, with some of: " + String.join(", ", table.columnNames()) + ".");
            return Optional.empty();
        }
        SheetRows rows = new SheetRows(sheet, table, faults, sheet.rows().get(at));
        List<List<Cell.Text>> body = sheet.rows().subList(at + 1, sheet.rows().size());
        rows.checkTotal(body);
        boolean named = rows.nameColumns(body, strays);
        rows.checkTitles(new UnitTitles(table, rows.names, faults)
                .withoutUnits(sheet.rows().subList(0, at), strays.units()));
        new PredecessorColumn(table, rows.names, faults).check(rows.header, body);
        return named
                ? Optional.of(
                        body.stream().flatMap(row -> rows.fields(row).stream()).toList())
                : Optional.empty();
    }

    /** The first row that names the most columns, or -1. */
    static int header(Cell.Sheet sheet, Table table) {
        int best = -1;
        long most = 0;
        for (int index = 0; index < sheet.rows().size() && most < FULL_ROW; index++) {
            long known = known(sheet.rows().get(index), table).size();
            if (known > most) {
                most = known;
                best = index;
            }
        }
        return best;
    }

    /** Whether its header has nothing but columns of the table, and all that it needs. */
    static boolean looksLike(Cell.Sheet sheet, Table table) {
        int at = header(sheet, table);
        if (at < 0 || table.isSettings()) {
            return false;
        }
        Set<Integer> known = known(sheet.rows().get(at), table);
        return known.size() == filled(sheet.rows().get(at)).size() && isEnough(known, table);
    }

    /** Whether it has further rows for the table. One that is named like the table may have extra columns. */
    static boolean continues(Cell.Sheet sheet, Table table, boolean namedLike) {
        int at = header(sheet, table);
        if (at < 0
                || sheet.rows().stream()
                        .skip(at + 1L)
                        .allMatch(row -> filled(row).isEmpty())) {
            return false;
        }
        Set<Integer> known = known(sheet.rows().get(at), table);
        return namedLike ? isEnough(known, table) : looksLike(sheet, table);
    }

    private static boolean isEnough(Set<Integer> known, Table table) {
        return known.size() > 1
                && IntStream.range(0, table.columns().size())
                        .filter(table::isRequired)
                        .allMatch(known::contains);
    }

    static Set<Integer> known(List<Cell.Text> row, Table table) {
        return row.stream()
                .map(cell -> table.find(cell.text()))
                .filter(position -> position >= 0)
                .collect(Collectors.toSet());
    }

    static List<Cell.Text> filled(List<Cell.Text> row) {
        return row.stream()
                .filter(cell -> cell.kind() != Cell.Kind.ERROR && !Cells.isBlank(cell))
                .toList();
    }

    static Place rowOf(List<Cell.Text> row, Cell.Sheet sheet) {
        return row.isEmpty()
                ? sheet.place()
                : new Place(sheet.place().source(), row.get(0).place().line(), 0, true);
    }

    /** Sorting a sheet can move its header down among the rows. */
    private void checkTitles(List<List<Cell.Text>> above) {
        List<List<Cell.Text>> wide =
                above.stream().filter(row -> filled(row).size() > 1).toList();
        String where = "above the header, which is row " + rowOf(header, sheet).line();
        if (wide.stream().filter(row -> filled(row).size() >= FULL_ROW).count() > 1) {
            faults.add(
                    rowOf(wide.get(0), sheet),
                    "There are rows of values " + where + ".",
                    "Move them below it, or remove them.");
        } else if (!wide.isEmpty()) {
            faults.note(sheet.place(), rowOf(wide.get(0), sheet), () -> "What stands " + where + ", is left out.");
        }
    }

    private void checkTotal(List<List<Cell.Text>> body) {
        List<Cell.Text> last = body.isEmpty() ? List.of() : filled(body.get(body.size() - 1));
        if (!last.isEmpty() && TOTALS.contains(Words.key(last.get(0).text()))) {
            faults.note(
                    last.get(0),
                    last.get(0).place(),
                    () -> "This looks like a row of totals, but is read like any other.");
        }
    }

    private boolean nameColumns(List<List<Cell.Text>> body, UnknownNames strays) {
        BitSet used = new BitSet();
        body.forEach(row -> row.stream()
                .filter(cell -> !Cells.isBlank(cell))
                .forEach(cell -> used.set(cell.place().column())));
        Set<Integer> present = known(header, table);
        for (Cell.Text title : filled(header)) {
            int position = table.find(title.text());
            if (position < 0 && used.get(title.place().column())) {
                position = strays.column(table, title.text(), title.place(), present::contains)
                        .orElse(-1);
                present.add(position);
            }
            String name = position < 0 ? "" : table.columns().get(position).name();
            if (position >= 0 && names.containsValue(name)) {
                faults.add(title.place(), "The column '" + name + "' is given twice.", "Keep one of the two.");
                name = "";
            }
            names.put(title.place().column(), name);
        }
        List<String> missing = IntStream.range(0, table.columns().size())
                .filter(position -> !used.isEmpty() && table.isRequired(position) && !present.contains(position))
                .mapToObj(position -> table.columns().get(position).name())
                .toList();
        missing.forEach(name -> faults.add(
                rowOf(header, sheet), "The header of '" + table.key() + "' lacks '" + name + "'.", "Add that column."));
        return missing.isEmpty();
    }

    /** Absent for a row with nothing to read, and for the header again, as at the top of a printed page. */
    private Optional<Cell.Fields> fields(List<Cell.Text> row) {
        List<Cell.Field> fields = new ArrayList<>(row.size());
        boolean repeatsHeader = true;
        for (Cell.Text cell : row) {
            if (Cells.isBlank(cell)) {
                continue;
            }
            String name = names.get(cell.place().column());
            if (name == null) {
                reportNameless(cell);
            } else if (!name.isEmpty()) {
                fields.add(new Cell.Field(name, cell, cell.place()));
                repeatsHeader = repeatsHeader && table.find(cell.text()) == table.position(name);
            }
        }
        if (repeatsHeader && fields.size() > 1) {
            faults.note(header, rowOf(row, sheet), () -> "This row repeats the header. It is left out.");
            return Optional.empty();
        }
        return fields.isEmpty() ? Optional.empty() : Optional.of(new Cell.Fields(fields, rowOf(row, sheet)));
    }

    private void reportNameless(Cell.Text cell) {
        if (sheet.delimited() && cell.place().column() > header.size()) {
            reportOverflow(cell, faults);
        } else if (cell.kind() != Cell.Kind.ERROR) {
            faults.note(
                    List.of(table, cell.place().column()),
                    cell.place(),
                    () -> "The column of " + Faults.quote(cell.text()) + " has no header. It is left out.");
        }
    }

    static void reportOverflow(Cell.Text cell, Faults faults) {
        faults.add(
                cell.place(),
                Faults.quote(cell.text()) + " stands beyond the last column.",
                "If a value in this row holds the separator, put that value in double quotes.");
    }
}
