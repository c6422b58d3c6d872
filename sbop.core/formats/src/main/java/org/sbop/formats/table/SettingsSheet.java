package org.sbop.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.io.Cell;
import org.sbop.api.model.Schema;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.FormatsAndStudies;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.Spelling;
import org.sbop.formats.text.Words;

/** Reads a table of one row, which a sheet may also hold upright: names in one column, and values in the next. */
public final class SettingsSheet {
    private static final Table COMMON = Table.settings().buildSettings();

    private SettingsSheet() {}

    public static boolean is(Cell.Field field) {
        return Words.key(field.name()).equals(Table.SETTINGS_KEY)
                && (field.value() instanceof Cell.Sheet || field.value() instanceof Cell.Fields);
    }

    /** Fields among which is the kind, if there is one. Without it the other settings, and so the shape, are not known. */
    public static List<Cell.Field> kind(Cell settings, FormatsAndStudies plugins) {
        if (settings instanceof Cell.Sheet sheet) {
            Set<String> kinds = Stream.concat(Stream.of(Schema.HALL), plugins.kinds().stream())
                    .map(Words::key)
                    .collect(Collectors.toSet());
            List<Cell.Field> either = Stream.of(
                            across(sheet, COMMON, new Faults()), upright(sheet, COMMON, new Faults()))
                    .flatMap(List::stream)
                    .filter(field -> field.name().strip().equalsIgnoreCase(Column.SCENARIO_KIND.name()))
                    .toList();
            Optional<Cell.Field> named = either.stream()
                    .filter(field -> kinds.contains(Words.key(field.value().typed())))
                    .findFirst()
                    .or(() -> either.stream()
                            .filter(field ->
                                    Spelling.nearest(Words.key(field.value().typed()), kinds) != null)
                            .findFirst());
            if (named.isPresent()) {
                return List.of(named.get());
            }
        }
        return fields(settings, COMMON, new Faults());
    }

    static List<Cell.Field> fields(Cell settings, Table table, Faults faults) {
        if (settings instanceof Cell.Sheet sheet) {
            return isUpright(sheet, table) || SheetRows.header(sheet, table) < 0
                    ? upright(sheet, table, faults)
                    : across(sheet, table, faults);
        }
        return ((Cell.Fields) settings).fields();
    }

    static boolean isUpright(Cell.Sheet sheet, Table table) {
        int inAColumn = namesByColumn(sheet, table).values().stream()
                .max(Integer::compare)
                .orElse(0);
        int inARow = sheet.rows().stream()
                .mapToInt(row -> SheetRows.known(row, table).size())
                .max()
                .orElse(0);
        if (inAColumn != 1 || inARow != 1) {
            return inAColumn > 0 && inAColumn >= inARow;
        }
        // With one name, its neighbours tell: a value has digits, and a header has something below it.
        int at = SheetRows.header(sheet, table);
        List<Cell.Text> row = SheetRows.filled(sheet.rows().get(at));
        return row.size() > 1
                && (at == sheet.rows().size() - 1
                        || row.stream().anyMatch(cell -> cell.text().chars().anyMatch(Character::isDigit)));
    }

    private static Map<Integer, Integer> namesByColumn(Cell.Sheet sheet, Table table) {
        Map<Integer, Integer> counts = new TreeMap<>();
        sheet.rows().stream()
                .flatMap(List::stream)
                .filter(cell -> table.find(cell.text()) >= 0)
                .forEach(cell -> counts.merge(cell.place().column(), 1, Integer::sum));
        return counts;
    }

    private static List<Cell.Field> across(Cell.Sheet sheet, Table table, Faults faults) {
        int at = SheetRows.header(sheet, table);
        if (at < 0 || at + 1 == sheet.rows().size()) {
            return List.of();
        }
        if (at + 2 < sheet.rows().size()) {
            faults.add(
                    SheetRows.rowOf(sheet.rows().get(at + 2), sheet),
                    "The settings have a second row of values.",
                    "Keep one.");
        }
        List<Cell.Text> header = sheet.rows().get(at);
        List<Cell.Text> values = sheet.rows().get(at + 1);
        checkWidth(sheet, values, header.size(), faults);
        return SheetRows.filled(header).stream()
                .map(name -> field(name, values, name.place().column()))
                .toList();
    }

    private static List<Cell.Field> upright(Cell.Sheet sheet, Table table, Faults faults) {
        List<Cell.Field> fields = new ArrayList<>();
        List<Cell.Text> header = List.of();
        int nameColumn = nameColumn(sheet, table);
        int valueColumn = nameColumn + 1;
        for (List<Cell.Text> row : sheet.rows()) {
            Optional<Cell.Text> title = row.stream()
                    .filter(cell -> Words.key(cell.text()).equals("value"))
                    .findFirst();
            if (header.isEmpty()
                    && title.isPresent()
                    && fields.stream().noneMatch(field -> table.find(field.name()) >= 0)) {
                header = row;
                valueColumn = title.get().place().column();
                continue;
            }
            Cell.Text name = at(row, nameColumn).orElse(null);
            if (name != null && table.find(name.text()) >= 0) {
                checkWidth(sheet, row, Math.max(valueColumn, header.size()), faults);
                if (header.isEmpty()
                        && at(row, valueColumn).isEmpty()
                        && SheetRows.filled(row).size() > 1) {
                    reportMisplaced(name, faults);
                }
                fields.add(field(name, row, valueColumn));
            } else if (name != null && SheetRows.filled(row).size() > 1) {
                fields.add(field(name, row, valueColumn));
            } else {
                SheetRows.filled(row).forEach(cell -> checkLoose(cell, table, faults));
            }
        }
        return fields;
    }

    /** A title is welcome, but a setting in the wrong place must not pass for one. */
    private static void checkLoose(Cell.Text cell, Table table, Faults faults) {
        if (table.find(cell.text().split("[:=]", 2)[0]) >= 0) {
            reportMisplaced(cell, faults);
        }
    }

    private static void reportMisplaced(Cell.Text name, Faults faults) {
        faults.add(
                name.place(),
                Faults.quote(name.text()) + " does not stand as the other settings do.",
                "Put the name under the other names, and the value in the cell to its right.");
    }

    private static int nameColumn(Cell.Sheet sheet, Table table) {
        return namesByColumn(sheet, table).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    private static void checkWidth(Cell.Sheet sheet, List<Cell.Text> row, int width, Faults faults) {
        if (sheet.delimited()) {
            SheetRows.filled(row).stream()
                    .filter(cell -> cell.place().column() > width)
                    .findFirst()
                    .ifPresent(cell -> SheetRows.reportOverflow(cell, faults));
        }
    }

    private static Cell.Field field(Cell.Text name, List<Cell.Text> row, int column) {
        return new Cell.Field(name.text(), at(row, column).orElse(new Cell.Text("", name.place())), name.place());
    }

    private static Optional<Cell.Text> at(List<Cell.Text> row, int column) {
        return row.stream()
                .filter(cell -> cell.place().column() == column && !Cells.isBlank(cell))
                .findFirst();
    }
}
