package org.sbop.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Study;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Document;
import org.sbop.api.io.Place;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.formats.hall.ScenarioReader;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.FormatsAndStudies;
import org.sbop.formats.schema.Layout;
import org.sbop.formats.schema.Table;
import org.sbop.formats.study.StudyInput;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.table.SettingsSheet;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Words;
import org.sbop.formats.value.PlainCells;

/** The one reader: turns tables from any format into a valid scenario of their kind, or reports all that is wrong. */
final class DocumentReader {
    private DocumentReader() {}

    static Document read(Tables tables, FormatsAndStudies plugins) {
        Layout layout = layoutOf(tables.content(), plugins);
        ParsedTables book = new ParsedTables(tables.content(), layout);
        String name =
                book.settings.get(Column.NAME, baseName(tables.content().place().source()));
        Study study = layout.study();
        Scenario.Origin origin = study == null ? origin(book.settings, tables.origin()) : tables.origin();
        Scenario hall = study == null ? hall(book, name, origin, tables.content(), plugins) : null;
        DesignScenario design = study == null ? null : StudyInput.read(book, layout, study, name);
        List<String> notes = new ArrayList<>(tables.notes());
        notes.addAll(book.faults.notes());
        Tables plain = new Tables(plain(book, layout, name, origin), origin, notes);
        return new Document(plain, hall, design == null ? null : design.with(plain));
    }

    /** A study without its {@code kind} would get a fault for each of its tables, and none for the cause. */
    private static Scenario hall(
            ParsedTables book, String name, Scenario.Origin origin, Cell.Fields content, FormatsAndStudies plugins) {
        try {
            return ScenarioReader.read(book, name, origin);
        } catch (BadInputException faults) {
            List<String> strange = content.fields().stream()
                    .map(Cell.Field::name)
                    .filter(key -> Layout.HALL.table(key).isEmpty())
                    .toList();
            ToLongFunction<Layout> matches = layout -> strange.stream()
                    .filter(key -> layout.table(key).isPresent())
                    .count();
            throw plugins.studies().stream()
                    .map(Layout::of)
                    .filter(layout -> matches.applyAsLong(layout) >= 2)
                    .max(Comparator.comparingLong(matches))
                    .map(layout -> new BadInputException(
                            content.place().toString(),
                            "The scenario is read as a hall, but its tables are those of a study.",
                            "Add the setting 'kind: " + layout.kind() + "'."))
                    .orElse(faults);
        }
    }

    private static Layout layoutOf(Cell.Fields content, FormatsAndStudies plugins) {
        for (Cell.Field top : content.fields()) {
            for (Cell.Field field : SettingsSheet.is(top) ? SettingsSheet.kind(top.value(), plugins) : List.of(top)) {
                if (Words.key(field.name()).equals(Column.SCENARIO_KIND.name())
                        && field.value() instanceof Cell.Text kind
                        && !Cells.isBlank(kind)) {
                    return Layout.of(Words.tidy(kind.text()), kind.place().toString(), plugins);
                }
            }
        }
        return Layout.HALL;
    }

    private static Scenario.Origin origin(Row settings, Scenario.Origin otherwise) {
        return switch (settings.get(Column.BENCHMARK, "")) {
            case "project" -> Scenario.Origin.PROJECT_BENCHMARK;
            case "multi-project" -> Scenario.Origin.MULTI_PROJECT_BENCHMARK;
            default -> otherwise;
        };
    }

    /** What the file's name or format told becomes a setting, and what told how to read its values is dropped. */
    private static Cell.Fields plain(ParsedTables book, Layout layout, String name, Scenario.Origin origin) {
        Place top = book.settings.place();
        Map<String, Cell> content = new LinkedHashMap<>();
        content.put(Column.VERSION.name(), PlainCells.number(ParsedTables.VERSION, top));
        if (!layout.isHall()) {
            content.put(Column.SCENARIO_KIND.name(), new Cell.Text(layout.kind(), top));
        }
        content.put(Column.NAME.name(), new Cell.Text(name, top));
        if (layout.isHall() && origin != Scenario.Origin.HALL) {
            boolean single = origin == Scenario.Origin.PROJECT_BENCHMARK;
            content.put(Column.BENCHMARK.name(), new Cell.Text(single ? "project" : "multi-project", top));
        }
        Set<String> dropped = Set.of(Column.SCENARIO_KIND.name(), Column.DATE_ORDER.name(), Column.DECIMAL_MARK.name());
        book.settings.plain().fields().stream()
                .filter(field -> !dropped.contains(field.name()))
                .forEach(field -> content.putIfAbsent(field.name(), field.value()));
        for (Table table : layout.tables()) {
            List<Cell> rows = book.rows(table).stream().<Cell>map(Row::plain).toList();
            if (!rows.isEmpty()) {
                content.put(
                        table.key(),
                        table.isOneRow()
                                ? rows.get(0)
                                : new Cell.Items(rows, rows.get(0).place()));
            }
        }
        return PlainCells.map(content, (cell, place) -> cell, top);
    }

    private static String baseName(String file) {
        String path = file.replaceFirst("[/\\\\]\\.?$", "");
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
