package org.sbop.formats.table;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.schema.Layout;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.Spelling;
import org.sbop.formats.text.Words;
import org.sbop.formats.value.Moment;
import org.sbop.formats.value.TimeFormat;
import org.sbop.formats.value.Versions;

/** A scenario's tables with their cells parsed, and the faults found so far. */
public final class ParsedTables {
    public static final int VERSION = 1;

    public final Faults faults = new Faults();
    public final Row settings;

    private final DeclaredUnits units = new DeclaredUnits();
    private final UnknownNames strays = new UnknownNames(faults, units);
    private final Map<Table, List<Row>> rows = new HashMap<>();
    private final Set<Table> damaged = new HashSet<>();
    private final @Nullable TimeFormat timeline;

    public ParsedTables(Cell.Fields content, Layout layout) {
        checkNoExport(content);
        List<Cell.Field> own = new ArrayList<>();
        List<Cell.Field> unknown = new ArrayList<>();
        for (Cell.Field field : content.fields()) {
            Optional<Table> table = layout.table(field.name());
            if (table.isPresent()) {
                read(table.get(), field);
            } else if (SettingsSheet.is(field)) {
                own.addAll(SettingsSheet.fields(field.value(), layout.settings(), faults));
            } else if (layout.settings().find(field.name()) >= 0 && !(field.value() instanceof Cell.Sheet)) {
                own.add(field);
            } else {
                unknown.add(field);
            }
        }
        checkKindAndVersion(Stream.concat(own.stream(), unknown.stream()).toList());
        unknown.forEach(field -> adopt(field, layout, own));
        settings = new Row(layout.settings(), new Cell.Fields(own, content.place()), faults, strays);
        List<Row> all = new ArrayList<>(List.of(settings));
        layout.tables().forEach(table -> all.addAll(rows(table)));
        Conventions conventions = new Conventions(faults, units);
        all.forEach(row -> row.show(conventions));
        // The unit of a penalty must fit the period, so the costs come first.
        List<Row> costs = rows(HallSchema.COSTS);
        costs.forEach(row -> row.parse(conventions));
        units.checkDeclared(costs.isEmpty() ? Time.DAY : costs.get(0).get(Column.PERIOD, Time.DAY), faults);
        all.stream().filter(row -> !row.table().equals(HallSchema.COSTS)).forEach(row -> row.parse(conventions));
        timeline = layout.isHall() ? timelineOf(settings) : null;
    }

    /** Reads a misspelt table or setting as the one that was meant, so that nothing else fails for lack of it. */
    private void adopt(Cell.Field field, Layout layout, List<Cell.Field> own) {
        if (field.name().equals("$schema") || UnknownNames.isSetAside(field.name())) {
            return;
        }
        List<Table> absent = layout.tables().stream()
                .filter(table -> !rows.containsKey(table))
                .toList();
        if (field.value() instanceof Cell.Sheet sheet) {
            Stream<Table> candidates =
                    Stream.concat(absent.stream(), own.isEmpty() ? Stream.of(layout.settings()) : Stream.empty());
            List<Table> present =
                    layout.tables().stream().filter(rows::containsKey).toList();
            strays.sheet(field.name(), sheet, candidates.toList(), present).ifPresent(table -> {
                if (table.isSettings()) {
                    own.addAll(SettingsSheet.fields(sheet, table, faults));
                } else {
                    read(table, field);
                }
            });
            return;
        }
        Set<String> keys = new LinkedHashSet<>(layout.settings().columnNames());
        layout.tables().forEach(table -> keys.add(table.key()));
        String key = Spelling.nearest(field.name(), keys);
        if (key == null && field.value() instanceof Cell.Text) {
            own.add(field);
            return;
        }
        faults.unknown(
                field.place(),
                "A scenario has no key or table " + Faults.quote(field.name()) + ".",
                field.name(),
                keys,
                "Rename or remove it.");
        if (key != null) {
            layout.table(key)
                    .ifPresentOrElse(
                            table -> read(table, field),
                            () -> own.add(new Cell.Field(key, field.value(), field.place())));
        } else if (field.value() instanceof Cell.Items) {
            damaged.addAll(absent);
        }
    }

    private static @Nullable TimeFormat timelineOf(Row settings) {
        Moment start = settings.get(Column.START);
        ZoneId zone = settings.get(Column.ZONE, ZoneId.of("UTC"));
        return start == null ? null : new TimeFormat(start.in(zone), zone, false);
    }

    /** An export has no settings, and a list of figures with its version or, for a study, its answer. */
    private static void checkNoExport(Cell.Fields content) {
        if (content.fields().stream().anyMatch(SettingsSheet::is)) {
            return;
        }
        for (Cell.Field field : content.fields()) {
            if (field.value() instanceof Cell.Sheet sheet) {
                Set<String> labels = sheet.rows().stream()
                        .flatMap(row -> row.stream().limit(1))
                        .map(cell -> Words.key(cell.text()))
                        .collect(Collectors.toSet());
                if (labels.contains("figure") && (labels.contains("exportformat") || labels.contains("answer"))) {
                    throw new BadInputException(
                            content.place().toString(),
                            "This is an exported result, not a scenario.",
                            "Name the scenario's file here.");
                }
            }
        }
    }

    /** Nothing else is worth saying about a file of another kind or version. */
    private static void checkKindAndVersion(List<Cell.Field> fields) {
        for (Cell.Field field : fields) {
            if (field.name().equals(Versions.RESULT_KEY) || field.name().equals("kpis")) {
                throw new BadInputException(
                        field.place().toString(),
                        "This is a result, not a scenario: it has '" + field.name() + "'.",
                        "Name the scenario's file here.");
            }
            if (Words.key(field.name()).equals(Column.VERSION.name()) && !Cells.isBlank(field.value())) {
                Versions.check(field, VERSION);
            }
        }
    }

    private void read(Table table, Cell.Field field) {
        if (rows.containsKey(table)) {
            faults.add(
                    field.place(),
                    "The table '" + table.key() + "' is given twice.",
                    "Put all its rows under one heading.");
        }
        List<Row> list = rows.computeIfAbsent(table, key -> new ArrayList<>());
        Cell value = field.value();
        if (value instanceof Cell.Sheet sheet) {
            Optional<List<Cell.Fields>> found = SheetRows.of(sheet, table, faults, strays);
            found.ifPresentOrElse(all -> all.forEach(row -> readRow(table, row, list)), () -> damaged.add(table));
        } else if (table.isOneRow() && value instanceof Cell.Fields row) {
            list.add(new Row(table, row, faults, strays));
        } else if (value instanceof Cell.Items items) {
            items.cells().forEach(cell -> readRow(table, cell, list));
        } else if (!Cells.isNothing(value)) {
            damaged.add(table);
            faults.add(
                    field.place(),
                    "'" + table.key() + "' is " + Cells.describe(value) + " instead of a table.",
                    table.isOneRow()
                            ? "Write it like {admin_rate: 20}."
                            : "Give a list of rows, each like '- " + example(table) + "'.");
        }
    }

    private void readRow(Table table, Cell cell, List<Row> list) {
        if (cell instanceof Cell.Fields fields) {
            list.add(new Row(table, fields, faults, strays));
        } else if (!Cells.isNothing(cell)) {
            damaged.add(table);
            faults.add(
                    cell.place(),
                    "A row of '" + table.key() + "' is " + Cells.describe(cell) + ", without column names.",
                    "Write it like " + example(table) + ".");
        }
    }

    private static String example(Table table) {
        return table.columnNames().stream()
                .limit(2)
                .map(name -> name + ": ...")
                .collect(Collectors.joining(", ", "{", "}"));
    }

    public List<Row> rows(Table table) {
        return rows.getOrDefault(table, List.of());
    }

    /** Notes that a row was lost to a fault, so that what refers to it is not blamed too. */
    public void markDamaged(Table table) {
        damaged.add(table);
    }

    public boolean isWhole(Table table) {
        return !damaged.contains(table);
    }

    /** Absent if the start is faulty. */
    public @Nullable TimeFormat timeline() {
        return timeline;
    }

    /** Absent if the column is, or if it or the scenario's start is faulty. */
    public @Nullable Integer time(Row row, Column<Moment> column) {
        return timeline == null ? null : row.convert(column, timeline::time);
    }

    public int time(Row row, Column<Moment> column, int otherwise) {
        Integer time = time(row, column);
        return time == null ? otherwise : time;
    }

    /** The row's {@code from} and {@code to}; an edge that is absent or far off lies at the horizon. */
    public Span span(Row row) {
        Moment from = row.get(Column.FROM);
        Moment to = row.get(Column.TO);
        if (timeline == null) {
            return new Span(-Time.HORIZON, Time.HORIZON);
        }
        if (from != null && to != null && !to.asEnd().in(timeline.zone()).isAfter(from.in(timeline.zone()))) {
            row.reject(Column.TO, "is not after " + row.quoted(Column.FROM), "Correct one of the two.");
        }
        return new Span(
                from == null ? -Time.HORIZON : timeline.clamped(from),
                to == null ? Time.HORIZON : timeline.clamped(to.asEnd()));
    }

    /** Reports a second row with the same key. */
    public void duplicate(String what, Place second, Place first, String remedy) {
        faults.add(second, what + " is given twice; the first is at " + first + ".", remedy);
    }
}
