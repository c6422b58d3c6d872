package org.sbop.formats.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.api.model.Schema;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.text.Numerals;
import org.sbop.formats.text.Words;

/** One file's decimal mark and currency. */
final class NumberStyle {
    private static final Pattern PLAIN = Pattern.compile("[\\dhms:]*+");
    private static final Pattern DECIMAL_ONLY = Pattern.compile("[eE][+-]?\\d| ?%");
    private static final int LONGEST = 60;

    private final Faults faults;
    private final DeclaredUnits units;
    private final StyleEvidence decimalComma = new StyleEvidence();
    private String currency = "";

    NumberStyle(Faults faults, DeclaredUnits units) {
        this.units = units;
        this.faults = faults;
    }

    void state(boolean comma) {
        decimalComma.state(comma);
    }

    void observe(Table table, Column<?> column, Cell.Text cell) {
        if (isSettled(cell)) {
            return;
        }
        String text = Numerals.money(Words.tidy(cell.text())).amount();
        // A spreadsheet saves numbers in its user's way, but leaves the marks within a text as somebody once typed
        // them.
        boolean savedAsNumber = !column.type().named() && text.chars().noneMatch(Character::isLetter);
        Numerals.NUMERAL.matcher(text).results().forEach(numeral -> {
            boolean comma = Numerals.read(numeral.group(), true).isPresent();
            if (comma != Numerals.read(numeral.group(), false).isPresent()) {
                decimalComma.add(
                        table, column, comma, savedAsNumber || !cell.place().inSheet());
            }
        });
    }

    Cell.Text plain(Table table, Column<?> column, Cell.Text cell) {
        if (cell.kind() == Cell.Kind.DATE) {
            throw new InvalidValue(
                    "is a date, into which the spreadsheet may have turned a number",
                    "Give the cell the format of a number, and type it again.");
        }
        String pointed = isSettled(cell) ? cell.text() : withPoint(table, column, cell);
        String text = units.plain(table, column, DeclaredUnits.asSeconds(column, pointed));
        if (column.equals(Column.THRESHOLD)) {
            // It stays text, so it must not be ambiguous when it is read again.
            text = new Cell.Text(text, cell.place(), Cell.Kind.NUMBER).typed();
        }
        return text.equals(cell.text()) ? cell : new Cell.Text(text, cell.place());
    }

    private static boolean isSettled(Cell.Text cell) {
        return (cell.kind() != Cell.Kind.TEXT && cell.kind() != Cell.Kind.LOCAL_TEXT)
                || cell.text().length() > LONGEST
                || PLAIN.matcher(cell.text()).matches();
    }

    private String withPoint(Table table, Column<?> column, Cell.Text cell) {
        Schema.Type type = column.type().id();
        boolean money = type == Schema.Type.AMOUNT || type == Schema.Type.AMOUNTS || column.equals(Column.THRESHOLD);
        String text = money ? withoutCurrency(cell) : Words.tidy(cell.text());
        return Numerals.NUMERAL.matcher(text).replaceAll(numeral -> {
            Optional<String> byPoint = Numerals.read(numeral.group(), false);
            Optional<String> byComma = Numerals.read(numeral.group(), true);
            if (byPoint.isEmpty() || byComma.isEmpty() || byPoint.equals(byComma)) {
                return byPoint.or(() -> byComma).orElse(numeral.group());
            }
            boolean neverThousands = type == Schema.Type.LEVEL
                    || type == Schema.Type.LEVELS
                    || DECIMAL_ONLY.matcher(text.substring(numeral.end())).lookingAt();
            return neverThousands ? numeral.group().replace(',', '.') : settle(table, column, cell, numeral.group());
        });
    }

    /** For {@code 1,500} and {@code 1.500}. */
    private String settle(Table table, Column<?> column, Cell.Text cell, String numeral) {
        Set<Boolean> choices = decimalComma.choices(table, column);
        if (choices.size() == 1) {
            return Numerals.read(numeral, choices.contains(true)).orElseThrow();
        }
        String small =
                new BigDecimal(numeral.replace(',', '.')).stripTrailingZeros().toPlainString();
        String large = numeral.replaceAll("\\D", "");
        // Few programs write the zero at the end of a fraction, and most thousands end in one.
        boolean round = numeral.endsWith("0");
        if (choices.isEmpty()
                && cell.kind() == Cell.Kind.TEXT
                && numeral.contains(".")
                && !(round && cell.place().inSheet())) {
            if (round) {
                faults.note(
                        List.of(table, column.name(), "point"),
                        cell.place(),
                        () -> Faults.quote(numeral) + " is read as " + small + ". If it means " + large
                                + ", add the setting 'decimal_mark: comma'.");
            }
            return numeral;
        }
        throw new InvalidValue(
                "may be " + small + " or " + large,
                "Add the setting 'decimal_mark' with point or comma, or write it without a thousands separator.");
    }

    private String withoutCurrency(Cell.Text cell) {
        Numerals.Money money = Numerals.money(Words.tidy(cell.text()));
        if (currency.isEmpty()) {
            currency = money.currency();
        } else if (!money.currency().isEmpty() && !money.currency().equals(currency)) {
            faults.note(
                    Numerals.Money.class,
                    cell.place(),
                    () -> "Amounts are given in " + currency + " and in " + money.currency()
                            + ". They are taken as one currency, and not converted.");
        }
        return money.amount();
    }
}
