package org.sbop.formats.text;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;

/** Small questions about cells. */
public final class Cells {
    public static final int DEEPEST = 32;

    private Cells() {}

    public static Tables asTables(Cell root, List<String> notes) {
        if (root instanceof Cell.Fields fields) {
            return new Tables(fields, Scenario.Origin.HALL, notes);
        }
        if (isBlank(root)) {
            throw TextFile.empty(root.place().source());
        }
        throw new BadInputException(
                root.place().toString(),
                "This is not a scenario: the file holds just " + describe(root) + ".",
                "A scenario has keys such as 'start', 'activities' and 'orders'.");
    }

    /** Plain cells as maps, lists, text, numbers and truth values. */
    public static Object asJson(Cell cell) {
        if (cell instanceof Cell.Text text) {
            return switch (text.kind()) {
                case NUMBER -> new BigDecimal(text.text());
                case TRUTH -> Boolean.valueOf(text.text());
                default -> text.text();
            };
        }
        if (cell instanceof Cell.Items items) {
            return items.cells().stream().map(Cells::asJson).toList();
        }
        Map<String, Object> map = new LinkedHashMap<>();
        ((Cell.Fields) cell).fields().forEach(field -> map.put(field.name(), asJson(field.value())));
        return map;
    }

    public static BadInputException tooDeep(Place place) {
        return new BadInputException(
                place.toString(), "Lists and maps are nested more than " + DEEPEST + " deep.", "Check the brackets.");
    }

    public static boolean isBlank(Cell cell) {
        return cell instanceof Cell.Text text && Words.tidy(text.text()).isEmpty();
    }

    /** The value of a key that has not even a colon, as where a comma between YAML's braces cut a value in two. */
    public static Cell noColon(Place place) {
        return new Cell.Text("", place, Cell.Kind.ERROR);
    }

    public static boolean lacksColon(Cell.Field field) {
        return field.value().equals(noColon(field.place()));
    }

    /** Blank, or one of YAML's words for nothing. Where a name is expected, those words are names. */
    public static boolean isNothing(Cell cell) {
        return cell instanceof Cell.Text text
                && (isBlank(text)
                        || text.text().equalsIgnoreCase("null")
                        || text.text().equals("~"));
    }

    public static String describe(Cell cell) {
        return cell instanceof Cell.Text text
                ? Faults.quote(text.text())
                : cell instanceof Cell.Fields ? "a map" : "a list";
    }

    /** Where a list or map mentions the name; else the cell's own place. */
    public static Place placeOf(Cell cell, String name) {
        if (cell instanceof Cell.Items items) {
            for (Cell item : items.cells()) {
                if (item instanceof Cell.Text text && text.text().equals(name)) {
                    return item.place();
                }
            }
        } else if (cell instanceof Cell.Fields fields) {
            for (Cell.Field field : fields.fields()) {
                if (field.name().equals(name)) {
                    return field.place();
                }
            }
        }
        return cell.place();
    }
}
