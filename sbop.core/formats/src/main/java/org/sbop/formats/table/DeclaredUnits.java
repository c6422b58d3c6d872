package org.sbop.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbop.api.io.Place;
import org.sbop.api.model.Schema;
import org.sbop.api.model.Time;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.text.Words;
import org.sbop.formats.value.Durations;
import org.sbop.formats.value.UnitOfMeasure;

/** The units that one file gives, with a value or for a whole column. Each is honoured, or else refused. */
final class DeclaredUnits {
    private static final Pattern MEASURED = Pattern.compile(
            "((?:\\p{L}\\.|[^\\d.+-]){0,20}+)([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?) ?(\\D*+)");
    private static final Pattern WITH_UNITS =
            Pattern.compile("(?i)\\d++:\\d\\d:[\\d.]++|(?:[\\d.]++ ?(?:h|min|m|s) ?){1,3}+");
    private static final Set<Column<?>> HOURLY = Set.of(
            Column.RATE,
            Column.OVERTIME_RATE,
            Column.SPECIAL_RATE,
            Column.IDLE_RATE,
            Column.LEASE_RATE,
            Column.ADMIN_RATE,
            Column.OVERHEAD_RATE);

    private record Declared(Table table, Column<?> column, UnitOfMeasure unit, String written, Place place) {}

    private final List<Declared> declared = new ArrayList<>();
    private final Map<List<Object>, UnitOfMeasure> ofDurations = new HashMap<>();
    private final Map<String, Optional<UnitOfMeasure>> parsed = new HashMap<>();
    private int period = Time.DAY;

    static boolean canHaveOne(Column<?> column) {
        return switch (column.type().id()) {
            case COUNT, AMOUNT, DURATION -> true;
            default -> false;
        };
    }

    /** What a bare number means there, as a sentence to add to a remedy; empty if that is plain. */
    static String reminder(Table table, Column<?> column) {
        if (column.type().id() == Schema.Type.DURATION) {
            return " A bare number there counts hours, so write 90m for minutes.";
        }
        return isHourly(table, column) ? " It holds the price of one hour." : "";
    }

    /** A header, or the cell above it, gives the unit of a whole column. */
    void declare(Table table, Column<?> column, UnitOfMeasure unit, String written, Place place) {
        declared.add(new Declared(table, column, unit, written, place));
        if (column.type().id() == Schema.Type.DURATION && fits(table, column, unit)) {
            ofDurations.putIfAbsent(List.of(table, column.name()), unit);
        }
    }

    /** What a bare number in the column is, if the column has no unit of its own and this one would say otherwise. */
    Optional<String> otherThan(UnitOfMeasure unit, Table table, Column<?> column) {
        if (declared.stream()
                .anyMatch(one -> one.table().equals(table) && one.column().equals(column))) {
            return Optional.empty();
        }
        Schema.Type type = column.type().id();
        if (unit.of() == UnitOfMeasure.Of.TIME && type == Schema.Type.DURATION && unit.seconds() != Time.HOUR) {
            return Optional.of("counts hours");
        } else if (unit.of() == UnitOfMeasure.Of.TIME && isInSeconds(column) && unit.seconds() != 1) {
            return Optional.of("counts seconds");
        } else if (unit.of() == UnitOfMeasure.Of.MONEY && isHourly(table, column) && !fits(table, column, unit)) {
            return Optional.of("is the price of one hour");
        } else if (unit.of() == UnitOfMeasure.Of.MUCH_MONEY && type == Schema.Type.AMOUNT && !isInSeconds(column)) {
            return Optional.of("is the full amount");
        }
        return Optional.empty();
    }

    /** Once the time that penalties are quoted for is known. */
    void checkDeclared(int period, Faults faults) {
        this.period = period;
        for (Declared one : declared) {
            String problem =
                    Faults.quote(one.written()) + " gives '" + one.column().name() + "' ";
            UnitOfMeasure first =
                    ofDurations.getOrDefault(List.of(one.table(), one.column().name()), one.unit());
            if (!fits(one.table(), one.column(), one.unit())) {
                faults.add(one.place(), problem + "a unit that it cannot have.", remedy(one.table(), one.column()));
            } else if (!first.equals(one.unit())) {
                faults.add(one.place(), problem + "a second unit.", "Keep one of the two.");
            }
        }
    }

    /** A time, for a column of plain seconds. Not {@code 1:05}, which a spreadsheet takes for hours and its user may not. */
    static String asSeconds(Column<?> column, String text) {
        if (!isInSeconds(column) || !WITH_UNITS.matcher(text).matches()) {
            return text;
        }
        return BigDecimal.valueOf(Durations.parseFinely(text))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A value, whose number has a decimal point, as the column's parser reads it. */
    String plain(Table table, Column<?> column, String text) {
        if (!canHaveOne(column)) {
            return text;
        }
        boolean duration = column.type().id() == Schema.Type.DURATION;
        UnitOfMeasure unit = duration && !ofDurations.isEmpty() ? ofDurations.get(List.of(table, column.name())) : null;
        if (unit != null && unit.seconds() != Time.HOUR && text.indexOf(':') != -1) {
            throw new InvalidValue(
                    "has a colon, but its column does not count hours",
                    "Write it with its units, like 2h30m or 2m30s.");
        }
        Matcher parts = MEASURED.matcher(text);
        if (!parts.matches()) {
            return text;
        }
        String written = Words.tidy(parts.group(1) + parts.group(3));
        if (!written.isEmpty()) {
            unit = parsed.computeIfAbsent(written, UnitOfMeasure::parse).orElse(null);
        }
        if (unit == null || ((duration || unit.of() == UnitOfMeasure.Of.PIECES) && !fits(table, column, unit))) {
            return text;
        }
        if (!fits(table, column, unit)) {
            throw new InvalidValue("has a unit that the column cannot have", remedy(table, column));
        }
        return parts.group(2) + (!duration ? "" : unit.seconds() == 1 ? "s" : unit.seconds() == Time.HOUR ? "h" : "m");
    }

    private boolean fits(Table table, Column<?> column, UnitOfMeasure unit) {
        Schema.Type type = column.type().id();
        if (type == Schema.Type.DURATION) {
            // A day may be 24 hours or one shift.
            return unit.of() == UnitOfMeasure.Of.TIME && unit.seconds() <= Time.HOUR;
        }
        int per = per(table, column);
        return switch (unit.of()) {
            case TIME -> isInSeconds(column) && unit.seconds() == 1;
            case PIECES ->
                unit.seconds() == 0
                        ? type == Schema.Type.COUNT || per == UnitOfMeasure.YEAR
                        : unit.seconds() == per && !table.isOfHall();
            case MONEY -> unit.seconds() == 0 || unit.seconds() == per;
            case MUCH_MONEY -> false;
        };
    }

    /** As {@link UnitOfMeasure#seconds()}. */
    private int per(Table table, Column<?> column) {
        if (isHourly(table, column)) {
            return Time.HOUR;
        }
        return switch (table.per(column)) {
            case PIECE -> UnitOfMeasure.EACH;
            case YEAR -> UnitOfMeasure.YEAR;
            default -> isPerPeriod(table, column) ? period : 0;
        };
    }

    /** A study's column of plain numbers may end in its unit: {@code spot_seconds}. */
    private static boolean isInSeconds(Column<?> column) {
        return column.name().equals("seconds") || column.name().endsWith("_seconds");
    }

    private static String remedy(Table table, Column<?> column) {
        return "Convert it to " + wanted(table, column)
                + ", and change the unit in the text or the cell's format to match.";
    }

    private static String wanted(Table table, Column<?> column) {
        if (column.type().id() == Schema.Type.DURATION) {
            return "hours, minutes or seconds";
        } else if (isInSeconds(column)) {
            return "seconds";
        } else if (isHourly(table, column)) {
            return "the full price of one hour";
        } else if (isPerPeriod(table, column)) {
            return "the full amount for one 'period' of 'costs', which is 24h if left out";
        }
        return table.per(column) == Schema.Per.YEAR ? "the full amount for one year" : "the plain number in full";
    }

    private static boolean isHourly(Table table, Column<?> column) {
        return table.isOfHall() ? HOURLY.contains(column) : table.per(column) == Schema.Per.HOUR;
    }

    private static boolean isPerPeriod(Table table, Column<?> column) {
        return table.isOfHall() && (column.equals(Column.PENALTY) || column.equals(Column.BONUS));
    }
}
