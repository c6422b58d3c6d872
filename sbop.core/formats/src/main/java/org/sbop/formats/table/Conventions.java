package org.sbop.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.api.model.Schema;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.text.Words;
import org.sbop.formats.value.Lists;
import org.sbop.formats.value.PlainCells;

/**
 * How one file writes numbers and dates. It is shown every cell first, and then turns each into the plain form. A value
 * with two readings is settled by the others, or refused.
 */
final class Conventions {
    private static final Pattern LOST_DIGITS = Pattern.compile("\\d{16,}");
    private static final Pattern LOOKS_CHANGED =
            Pattern.compile("\\d[.,]\\d+E\\+\\d\\d|\\d\\d?-[A-Z][a-z]{2}|\\d\\d\\. [A-Z][a-z]{2}");
    private static final Pattern PLAIN_MAP = Pattern.compile("(?:[\\w-]++: \\d++(?:, |$)){1,20}+");
    private static final Pattern LEVEL_IN_NAME =
            Pattern.compile("(.*?[^ =(])[ =(]++(\\d++(?:\\.\\d++)? ?%|0?\\.\\d++)\\)?");
    private static final String KEEP_AS_TEXT = "Format the column as text, and type it again.";

    private final Faults faults;
    private final DateStyle dates;
    private final NumberStyle numbers;

    Conventions(Faults faults, DeclaredUnits units) {
        this.faults = faults;
        dates = new DateStyle(faults);
        numbers = new NumberStyle(faults, units);
    }

    void observe(Table table, Column<?> column, Cell cell) {
        if (isMap(column) && !hasPlainNumbers(cell)) {
            try {
                for (Cell.Field entry : Lists.entries(cell)) {
                    if (entry.value() instanceof Cell.Text text) {
                        numbers.observe(table, column, text);
                    }
                }
            } catch (InvalidValue reportedWhenParsed) {
                return;
            }
        } else if (cell instanceof Cell.Text text) {
            if (isNumeric(column)) {
                numbers.observe(table, column, text);
            } else if (isDate(column)) {
                dates.observe(table, column, text);
            } else if (column.equals(Column.DATE_ORDER)) {
                stated(column, text, "dmy").ifPresent(dates::state);
            } else if (column.equals(Column.DECIMAL_MARK)) {
                stated(column, text, "comma").ifPresent(numbers::state);
            }
        }
    }

    private static Optional<Boolean> stated(Column<?> setting, Cell.Text value, String yes) {
        return Optional.of(Words.key(value.text()))
                .filter(setting.type().choices()::contains)
                .map(yes::equals);
    }

    /** Throws {@link InvalidValue} where the cell has two readings, or a spreadsheet has changed it. */
    Cell plain(Table table, Column<?> column, Cell cell) {
        if (cell instanceof Cell.Text text) {
            if (isNumeric(column)) {
                return numbers.plain(table, column, text);
            }
            if (isDate(column)) {
                return new Cell.Text(dates.plain(table, column, text), text.place());
            }
            if (text.place().inSheet() && column.type().named() && column.type().id() != Schema.Type.TEXT) {
                checkNames(column, text);
            }
        }
        return isMap(column) && !hasPlainNumbers(cell) ? map(table, column, cell) : cell;
    }

    /** Most typed maps are like {@code fit: 2, crane: 1}, and need not be cut up a second and third time. */
    private static boolean hasPlainNumbers(Cell map) {
        return map instanceof Cell.Text text && PLAIN_MAP.matcher(text.text()).matches();
    }

    private Cell map(Table table, Column<?> column, Cell cell) {
        List<Cell.Field> entries = new ArrayList<>();
        for (Cell.Field entry : Lists.entries(cell)) {
            Cell value = entry.value();
            if (column.type().id() == Schema.Type.LEVELS && Cells.isBlank(value)) {
                checkColon(entry.name());
            }
            if (value instanceof Cell.Text text) {
                try {
                    value = Cells.isBlank(text)
                            ? PlainCells.number(1, text.place())
                            : numbers.plain(table, column, text);
                } catch (InvalidValue e) {
                    throw Lists.badValue(entry.name(), text, e);
                }
            }
            entries.add(new Cell.Field(entry.name(), value, entry.place()));
        }
        return new Cell.Fields(entries, cell.place());
    }

    private static void checkColon(String name) {
        Matcher parts = LEVEL_IN_NAME.matcher(name);
        if (parts.matches()) {
            throw new InvalidValue(
                    "has no colon before the level of " + Faults.quote(parts.group(1)),
                    "Write " + Faults.quote(parts.group(1) + ": " + parts.group(2))
                            + ". If all of it is the name, add ': 1'.");
        }
    }

    private void checkNames(Column<?> column, Cell.Text cell) {
        if (cell.kind() == Cell.Kind.DATE || cell.kind() == Cell.Kind.TIME) {
            throw new InvalidValue(
                    "is a date or time, into which the spreadsheet may have turned a name", KEEP_AS_TEXT);
        }
        if (cell.kind() == Cell.Kind.NUMBER && LOST_DIGITS.matcher(cell.text()).matches()) {
            throw new InvalidValue("is a number, of which a spreadsheet keeps only 15 digits", KEEP_AS_TEXT);
        }
        if (Character.isDigit(cell.text().charAt(0))
                && LOOKS_CHANGED.matcher(cell.text()).matches()) {
            faults.note(
                    LOOKS_CHANGED,
                    cell.place(),
                    () -> Faults.quote(cell.text()) + " in '" + column.name()
                            + "' looks as if a spreadsheet had turned a name into a number or date.");
        }
    }

    private static boolean isNumeric(Column<?> column) {
        return switch (column.type().id()) {
            case COUNT, AMOUNT, LEVEL, DURATION -> true;
            case TEXT -> column.equals(Column.THRESHOLD);
            default -> false;
        };
    }

    private static boolean isMap(Column<?> column) {
        return switch (column.type().id()) {
            case COUNTS, AMOUNTS, LEVELS -> true;
            default -> false;
        };
    }

    private static boolean isDate(Column<?> column) {
        return column.type().id() == Schema.Type.MOMENT || column.type().id() == Schema.Type.DAYS;
    }
}
