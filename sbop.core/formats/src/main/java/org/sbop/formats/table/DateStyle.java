package org.sbop.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.text.Words;
import org.sbop.formats.value.DateText;

/** One file's order of day and month. */
final class DateStyle {
    private static final int DAY_BEGINS = "2027-03-".length();
    private static final int DAY_ENDS = "2027-03-01".length();

    private static final Pattern DOTTED = Pattern.compile("(?<![\\d.])\\d\\d?\\. ?\\d\\d?\\. ?\\d\\d");

    private final Faults faults;
    private final StyleEvidence dayFirst = new StyleEvidence();

    /** Columns with date cells, and those of them in which a day is too high to have been a month. */
    private final Set<List<Object>> withDateCells = new HashSet<>();

    private final Set<List<Object>> withLateDays = new HashSet<>();

    private final Set<List<Object>> withSlashes = new HashSet<>();

    DateStyle(Faults faults) {
        this.faults = faults;
    }

    void state(boolean first) {
        dayFirst.state(first);
    }

    void observe(Table table, Column<?> column, Cell.Text cell) {
        String text = Words.tidy(cell.text());
        if (cell.kind() == Cell.Kind.DATE && text.length() >= DAY_ENDS) {
            withDateCells.add(List.of(table, column.name()));
            if (text.substring(DAY_BEGINS, DAY_ENDS).compareTo("12") > 0) {
                withLateDays.add(List.of(table, column.name()));
            }
        }
        Optional<DateText.EitherOrder> slashed = DateText.eitherOrder(text);
        if (slashed.isPresent()) {
            withSlashes.add(List.of(table, column.name()));
        }
        slashed.flatMap(DateText.EitherOrder::dayFirst).ifPresent(choice -> dayFirst.add(table, column, choice, true));
    }

    /** A spreadsheet that expects the other order makes dates of those that it can, and leaves the rest as text. */
    private void checkSwapped(Table table, Column<?> column, Cell.Text cell) {
        List<Object> key = List.of(table, column.name());
        if (withDateCells.contains(key) && !withLateDays.contains(key)) {
            faults.note(
                    List.of(key, "swapped"),
                    cell.place(),
                    () -> Faults.quote(cell.text()) + " is text, but others in '" + column.name()
                            + "' are date cells. Check that the spreadsheet has not swapped their day and month.");
        }
    }

    String plain(Table table, Column<?> column, Cell.Text cell) {
        String text = Words.tidy(cell.text());
        String iso = DateText.eitherOrder(text)
                .map(date -> inOrder(table, column, cell, date))
                .orElseGet(() -> DateText.iso(text));
        if (!iso.equals(text) && DateText.lacksCentury(text)) {
            faults.note(
                    DateText.class,
                    cell.place(),
                    () -> "Years have two digits: " + Faults.quote(text) + " is read as " + iso + ".");
        }
        if (withSlashes.contains(List.of(table, column.name()))
                && DOTTED.matcher(text).find()
                && dayFirst.choices(table, column).contains(false)) {
            faults.note(
                    List.of(table, column.name(), DOTTED),
                    cell.place(),
                    () -> Faults.quote(text) + " is read day first, as " + iso + ", but other dates in '"
                            + column.name() + "' begin with the month.");
        }
        if (cell.kind() == Cell.Kind.NUMBER && iso.equals(text)) {
            throw new InvalidValue(
                    "is a number, not a date", "Format the cell as a date, or write it like 2027-03-01.");
        }
        if (cell.kind() == Cell.Kind.DATE
                && cell.place().inSheet()
                && column.equals(Column.TO)
                && text.endsWith(" 00:00")) {
            faults.note(
                    List.of(table, "midnight"),
                    cell.place(),
                    () -> Faults.quote(text)
                            + " in 'to' ends as that day begins. To include the day, format the cell as a date without a time.");
        }
        return iso;
    }

    private String inOrder(Table table, Column<?> column, Cell.Text cell, DateText.EitherOrder date) {
        if (!date.ambiguous()) {
            checkSwapped(table, column, cell);
            if (date.dayFirst().filter(dayFirst::contradicts).isPresent()) {
                throw new InvalidValue("does not follow the setting 'date_order'", "Correct one of the two.");
            }
            return date.iso(date.dayFirst().orElse(true));
        }
        Set<Boolean> choices = dayFirst.choices(table, column);
        if (choices.size() != 1) {
            throw date.unsettled(
                    "Add the setting 'date_order' with dmy (day first) or mdy (month first), or write it as year-month-day.");
        }
        return date.iso(choices.contains(true));
    }
}
