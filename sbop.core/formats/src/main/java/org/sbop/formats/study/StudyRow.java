package org.sbop.formats.study;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbop.api.design.Input;
import org.sbop.formats.schema.Column;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;
import org.sbop.formats.value.Days;
import org.sbop.formats.value.Moment;

/** A row as a study sees it: by the names of its columns. */
record StudyRow(Row row, Faults faults) implements Input.Row {
    private static final double NOTABLE_ROUNDING = 0.001;

    @Override
    public String place() {
        return row.place().toString();
    }

    @Override
    public boolean has(String column) {
        return row.has(column(column));
    }

    @Override
    public String text(String column) {
        return value(column).map(String::valueOf).orElse("");
    }

    @Override
    public List<String> names(String column) {
        return value(column).stream()
                .flatMap(names -> ((List<?>) names).stream())
                .map(String::valueOf)
                .toList();
    }

    @Override
    public int whole(String column, int otherwise) {
        double exact = amount(column, otherwise);
        int whole = (int) Math.rint(exact);
        if (Math.abs(exact - whole) > NOTABLE_ROUNDING * Math.abs(exact)) {
            Column<?> rounded = column(column);
            faults.note(
                    List.of(StudyRow.class, row.table(), column),
                    row.place(rounded),
                    () -> row.quoted(rounded) + " counts as " + whole
                            + "s, since this column is rounded to whole seconds.");
        }
        return whole;
    }

    @Override
    public double amount(String column, double otherwise) {
        return value(column).map(number -> ((Number) number).doubleValue()).orElse(otherwise);
    }

    @Override
    public boolean flag(String column, boolean otherwise) {
        return value(column).map(Boolean.class::cast).orElse(otherwise);
    }

    @Override
    public Map<String, Double> numbers(String column) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        ((Map<?, ?>) value(column).orElse(Map.of()))
                .forEach((name, number) -> numbers.put((String) name, ((Number) number).doubleValue()));
        return Collections.unmodifiableMap(numbers);
    }

    @Override
    public Optional<Instant> moment(String column, ZoneId zone) {
        return value(column).map(moment -> ((Moment) moment).in(zone));
    }

    @Override
    public boolean includes(String column, LocalDate date) {
        return value(column)
                .map(Days.class::cast)
                .map(days -> date.equals(days.date()) || days.weekdays().contains(date.getDayOfWeek()))
                .orElse(true);
    }

    /** Unlike a hall's, the value stays, since a study may go on to use it. */
    @Override
    public void reject(String column, String problem, String remedy) {
        faults.add(row.place(column(column)), row.quoted(column(column)) + " " + problem + ".", remedy);
    }

    @Override
    public void unknown(String column, String name, String what, Collection<String> known) {
        faults.unknown(
                row.place(column(column), name),
                "There is no " + what + " " + Faults.quote(name) + ".",
                name,
                known,
                "Correct '" + column + "'.");
    }

    private Optional<Object> value(String column) {
        return Optional.ofNullable(row.get(column(column)));
    }

    private Column<?> column(String name) {
        int position = row.table().position(name);
        if (position < 0) {
            throw new IllegalArgumentException("The table " + row.table().key() + " has no column " + name);
        }
        return row.table().columns().get(position);
    }
}
