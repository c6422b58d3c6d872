package org.sbop.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.InvalidValue;

/** One row with its values parsed. A faulty value is reported once, and then reads as absent. */
public final class Row {
    private final Table table;
    private final Place place;
    private final Faults faults;
    private final @Nullable Cell[] cells;
    private final @Nullable Object[] values;
    private boolean strayKey;

    /** Puts the values under their columns; {@link #parse} follows once the whole file has been seen. */
    Row(Table table, Cell.Fields written, Faults faults, UnknownNames strays) {
        this.table = table;
        this.faults = faults;
        place = written.place();
        cells = new Cell[table.columns().size()];
        values = new Object[cells.length];
        List<Cell.Field> unknown = new ArrayList<>(0);
        for (Cell.Field field : written.fields()) {
            int position = table.find(field.name());
            if (position < 0) {
                unknown.add(field);
            } else if (cells[position] != null) {
                faults.add(field.place(), Faults.quote(field.name()) + " is given twice.", "Keep one of the two.");
            } else {
                cells[position] = field.value();
            }
        }
        unknown.forEach(field -> adopt(field, strays));
    }

    /** Reads a misspelt key as the one that was meant, so that nothing else fails for lack of it. */
    private void adopt(Cell.Field field, UnknownNames strays) {
        if (Cells.lacksColon(field)) {
            strayKey = true;
            faults.add(
                    field.place(),
                    UnknownNames.problem(table, field.name()),
                    field.name().contains(":")
                            ? "Put a space after the colon."
                            : "If it belongs to the value before it, put that whole value in quotes; else remove it.");
        } else if (!Cells.isBlank(field.value())) {
            strays.column(table, field.name(), field.place(), position -> cells[position] != null)
                    .ifPresent(position -> cells[position] = field.value());
        }
    }

    void show(Conventions conventions) {
        for (int position = 0; position < cells.length; position++) {
            Cell cell = cells[position];
            if (cell != null) {
                conventions.observe(table, table.columns().get(position), cell);
            }
        }
    }

    void parse(Conventions conventions) {
        for (int position = 0; position < cells.length; position++) {
            Column<?> column = table.columns().get(position);
            Cell cell = cells[position];
            if (cell == null || (column.type().named() ? Cells.isBlank(cell) : Cells.isNothing(cell))) {
                cells[position] = null;
                if (table.isRequired(position) && !strayKey) {
                    reportMissing(column);
                }
            } else if (cell instanceof Cell.Text text && text.kind() == Cell.Kind.ERROR) {
                faults.add(
                        cell.place(),
                        "The cell in '" + column.name() + "' " + text.text() + ".",
                        "Mend that in the spreadsheet program, and save the file again.");
            } else {
                try {
                    values[position] = column.type().parser().apply(conventions.plain(table, column, cell));
                } catch (InvalidValue e) {
                    reject(column, e.problem(), e.remedy());
                }
            }
        }
    }

    private void reportMissing(Column<?> column) {
        String owner = table.isSettings() ? "The scenario" : "This row of '" + table.key() + "'";
        String remedy = table.equals(HallSchema.SETTINGS) ? "Add one, such as 'start: 2027-03-01 00:00'." : "Add it.";
        faults.add(
                place,
                owner + " has no '" + column.name() + "'.",
                table.isSettings() && place.inSheet()
                        ? "Add it, with its value, in a sheet or file named 'settings'."
                        : remedy);
    }

    public Table table() {
        return table;
    }

    /** Its values in the form that every format can write. */
    public Cell.Fields plain() {
        List<Cell.Field> fields = new ArrayList<>();
        table.columns().forEach(column -> addPlain(column, fields));
        return new Cell.Fields(fields, place);
    }

    private <T> void addPlain(Column<T> column, List<Cell.Field> fields) {
        T value = get(column);
        boolean empty = List.of().equals(value) || Map.of().equals(value);
        // To a study, an empty list may mean something else than none.
        if (value != null && !(empty && table.isOfHall() && !table.isRequired(table.position(column.name())))) {
            Place at = place(column);
            fields.add(new Cell.Field(column.name(), column.type().writer().apply(value, at), at));
        }
    }

    public Place place() {
        return place;
    }

    public Place place(Column<?> column) {
        Cell cell = cell(column);
        return cell == null ? place : cell.place();
    }

    /** Where a list or map in the column mentions the name. */
    public Place place(Column<?> column, String name) {
        Cell cell = cell(column);
        return cell == null ? place : Cells.placeOf(cell, name);
    }

    /** Whether something is written there, be it right or wrong. */
    public boolean has(Column<?> column) {
        return cell(column) != null;
    }

    /** Whether the column is surely left out, and not just under a wrong name. */
    public boolean lacks(Column<?> column) {
        return !has(column) && !strayKey;
    }

    /** Whether the column has, or may have, a value that could not be read. */
    public boolean unsure(Column<?> column) {
        return get(column) == null && !lacks(column);
    }

    @SuppressWarnings("unchecked")
    public // The value came from this column's own parser.
    <T> @Nullable T get(Column<T> column) {
        return (T) values[table.position(column.name())];
    }

    public <T> T get(Column<T> column, T otherwise) {
        T value = get(column);
        return value == null ? otherwise : value;
    }

    /** The value after a further step that may find it invalid. */
    public <T, R> @Nullable R convert(Column<T> column, Function<T, R> step) {
        T value = get(column);
        try {
            return value == null ? null : step.apply(value);
        } catch (InvalidValue e) {
            reject(column, e.problem(), e.remedy());
            return null;
        }
    }

    /** Reports the column's value; the problem follows it in a sentence: "is negative". */
    public void reject(Column<?> column, String problem, String remedy) {
        faults.add(place(column), quoted(column) + " " + problem + ".", remedy);
        values[table.position(column.name())] = null;
    }

    /** The column with its value, as a message names it. */
    public String quoted(Column<?> column) {
        return (cell(column) instanceof Cell.Text text ? Faults.quote(text.text()) + " in '" : "'") + column.name()
                + "'";
    }

    private @Nullable Cell cell(Column<?> column) {
        return cells[table.position(column.name())];
    }
}
