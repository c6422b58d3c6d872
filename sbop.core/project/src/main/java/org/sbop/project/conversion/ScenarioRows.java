package org.sbop.project.conversion;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.Time;

/** Gathers a scenario's settings and tables. */
final class ScenarioRows {
    private final Place top;
    private final List<Cell.Field> settings = new ArrayList<>();
    private final Map<String, List<Cell>> tables = new LinkedHashMap<>();

    /** One row. Empty lists and maps are left out. */
    static final class Row {
        private final List<Cell.Field> fields;
        private final Place place;

        private Row(List<Cell.Field> fields, Place place) {
            this.fields = fields;
            this.place = place;
        }

        Row text(String column, String text) {
            return with(column, new Cell.Text(text, place));
        }

        Row number(String column, double number) {
            String text = BigDecimal.valueOf(number)
                    .setScale(6, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
            return with(column, new Cell.Text(text, place, Cell.Kind.NUMBER));
        }

        Row duration(String column, long seconds) {
            return text(column, Time.format(seconds));
        }

        Row time(String column, long time) {
            return with(
                    column,
                    new Cell.Text(ProjectClock.dateTime(time).toString().replace('T', ' '), place, Cell.Kind.DATE));
        }

        Row names(String column, Collection<String> names) {
            return names.isEmpty()
                    ? this
                    : with(
                            column,
                            new Cell.Items(
                                    names.stream()
                                            .<Cell>map(name -> new Cell.Text(name, place))
                                            .toList(),
                                    place));
        }

        Row counts(String column, Map<String, Integer> counts) {
            Row map = new Row(new ArrayList<>(), place);
            counts.forEach(map::number);
            return counts.isEmpty() ? this : with(column, new Cell.Fields(map.fields, place));
        }

        Row crew(String column, Map<String, List<String>> crew) {
            Row map = new Row(new ArrayList<>(), place);
            crew.forEach(map::names);
            return crew.isEmpty() ? this : with(column, new Cell.Fields(map.fields, place));
        }

        private Row with(String column, Cell cell) {
            fields.add(new Cell.Field(column, cell, place));
            return this;
        }
    }

    ScenarioRows(String file) {
        top = new Place(file, 0, 0);
    }

    Row settings() {
        return new Row(settings, top);
    }

    /** A new row, whose faults will name {@code subject}, such as {@code task 'Paint'}. */
    Row row(String subject) {
        return new Row(new ArrayList<>(), new Place(top.source() + ", " + subject, 0, 0));
    }

    void add(String table, Row row) {
        tables.computeIfAbsent(table, key -> new ArrayList<>()).add(new Cell.Fields(row.fields, row.place));
    }

    Cell.Fields content() {
        List<Cell.Field> content = new ArrayList<>(settings);
        tables.forEach((name, rows) -> content.add(new Cell.Field(name, new Cell.Items(rows, top), top)));
        return new Cell.Fields(content, top);
    }
}
