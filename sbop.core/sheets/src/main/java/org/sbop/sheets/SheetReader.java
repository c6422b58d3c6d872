package org.sbop.sheets;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.Time;

/** Reads the cells of one sheet by their stored values. */
final class SheetReader {
    private static final int MOST_COLUMNS = 16_384;

    private final Xml xml;
    private final Place place;
    private final XlsxReader.Shared shared;
    private final Harvest harvest;
    private final TreeMap<Integer, List<Cell.Text>> rows = new TreeMap<>();
    private final BitSet hiddenColumns = new BitSet();
    private final Set<String> noted = new HashSet<>();

    SheetReader(Xml xml, Place place, XlsxReader.Shared shared, Harvest harvest) {
        this.xml = xml;
        this.place = place;
        this.shared = shared;
        this.harvest = harvest;
    }

    Cell.Sheet read() throws XMLStreamException {
        int row = 0;
        while (xml.nextWithin(0)) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                row = xml.number("r", row + 1);
                readRow(row);
            } else if (xml.name().equals("col") && xml.flag("hidden")) {
                hiddenColumns.set(Math.max(1, xml.number("min", 1)), Math.min(MOST_COLUMNS, xml.number("max", 1)) + 1);
            } else if (xml.name().equals("mergeCell")) {
                String[] corners = xml.attribute("ref").split(":", 2);
                merge(address(corners[0]), address(corners[corners.length - 1]));
            }
        }
        rows.values()
                .forEach(cells ->
                        cells.sort(Comparator.comparingInt(cell -> cell.place().column())));
        return new Cell.Sheet(List.copyOf(rows.values()), false, place);
    }

    private void readRow(int row) throws XMLStreamException {
        boolean hidden = xml.flag("hidden");
        int column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (!xml.name().equals("c")) {
                continue;
            }
            String reference = xml.attribute("r");
            Place at = reference.isEmpty() ? at(row, column + 1) : address(reference);
            column = at.column();
            int index = xml.number("s", 0);
            XlsxReader.Style style =
                    index < shared.styles().size() ? shared.styles().get(index) : XlsxReader.Style.PLAIN;
            Cell.Text cell = cell(at, style.format());
            if (!cell.text().isBlank()) {
                add(cell);
                if (style.struck()) {
                    note(
                            at,
                            "Cells that are struck through, such as this one, are read like any other. Delete what no longer counts.");
                }
                if (hidden || hiddenColumns.get(column)) {
                    note(at, "Hidden rows and columns, such as this one, are read like any other.");
                }
            }
        }
    }

    private void add(Cell.Text cell) {
        harvest.count(1);
        rows.computeIfAbsent(cell.place().line(), key -> new ArrayList<>()).add(cell);
    }

    private Cell.Text cell(Place at, CellFormat format) throws XMLStreamException {
        String type = xml.attribute("t");
        String value = null;
        boolean formula = false;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                case "f" -> formula = true;
                default -> {}
            }
        }
        // Programs that cannot calculate store nothing for a formula, or a zero.
        if (formula
                && (value == null
                        || (value.isEmpty() && !type.equals("str"))
                        || (shared.uncalculated() && value.equals("0")))) {
            return new Cell.Text("holds a formula that has not been calculated", at, Cell.Kind.ERROR);
        }
        if (value == null || value.isEmpty()) {
            return new Cell.Text("", at);
        }
        return switch (type) {
            case "s" -> new Cell.Text(shared.strings().get(Integer.parseInt(value.strip())), at, Cell.Kind.LOCAL_TEXT);
            case "inlineStr" -> new Cell.Text(value, at, Cell.Kind.LOCAL_TEXT);
            case "str" -> new Cell.Text(Xml.unescaped(value), at, Cell.Kind.LOCAL_TEXT);
            case "b" -> new Cell.Text(Boolean.toString(value.equals("1") || value.equals("true")), at, Cell.Kind.TRUTH);
            case "e" -> new Cell.Text("shows the error " + value, at, Cell.Kind.ERROR);
            case "d" -> isoDate(value, format, at);
            default -> format.read(Double.parseDouble(value), shared.epoch(), at);
        };
    }

    /** Strict workbooks store dates, times and durations as ISO 8601 text. */
    private Cell.Text isoDate(String value, CellFormat format, Place at) {
        String text = value.replaceFirst("^T|Z$", "");
        if (text.startsWith("P")) {
            return CellFormat.elapsed(Duration.parse(text).plusMillis(500).toSeconds(), at);
        }
        LocalDateTime moment = text.contains("T")
                ? LocalDateTime.parse(text)
                : text.contains(":")
                        ? LocalTime.parse(text).atDate(shared.epoch())
                        : LocalDate.parse(text).atStartOfDay();
        double days = ChronoUnit.MILLIS.between(shared.epoch().atStartOfDay(), moment) / 1000.0 / Time.DAY;
        return new CellFormat(true, format.time() || days < 1, false, 0, 0, List.of()).read(days, shared.epoch(), at);
    }

    /** A value that is merged downwards holds for each of its rows. Across columns it has no one meaning. */
    private void merge(Place first, Place last) {
        Cell.Text value = rows.getOrDefault(first.line(), List.of()).stream()
                .filter(cell -> cell.place().equals(first))
                .findFirst()
                .orElse(null);
        if (value == null) {
            return;
        }
        rows.subMap(first.line(), true, last.line(), true).forEach((row, cells) -> {
            cells.removeIf(cell -> !cell.place().equals(first)
                    && cell.place().column() >= first.column()
                    && cell.place().column() <= last.column());
            if (row > first.line() && !cells.isEmpty()) {
                add(new Cell.Text(value.text(), at(row, first.column()), value.kind()));
                note(first, "A cell that is merged over several rows, such as this one, counts for each of them.");
            }
            for (int column = first.column() + 1; column <= last.column() && !cells.isEmpty(); column++) {
                add(new Cell.Text("is merged with the one to its left", at(row, column), Cell.Kind.ERROR));
            }
        });
    }

    private void note(Place at, String sentence) {
        if (noted.add(sentence)) {
            harvest.note(at + ": " + sentence);
        }
    }

    private Place address(String reference) {
        int column = 0;
        int index = 0;
        for (; index < Math.min(3, reference.length()) && reference.charAt(index) >= 'A'; index++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(index)) - 'A' + 1;
        }
        return at(Integer.parseInt(reference, index, reference.length(), 10), column);
    }

    private Place at(int row, int column) {
        if (row < 1 || column < 1 || column > MOST_COLUMNS) {
            throw new IllegalArgumentException("a cell lies outside the sheet");
        }
        return new Place(place.source(), row, column, true);
    }
}
