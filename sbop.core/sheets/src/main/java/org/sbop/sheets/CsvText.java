package org.sbop.sheets;

import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.BadInputException;

/** Keeps a spreadsheet that opens a CSV file from taking text for a formula, or an error for text. */
final class CsvText {
    private static final String ERRORS =
            "#(?:REF!|N/A|NAME\\?|DIV/0!|VALUE!|NUM!|NULL!|SPILL!|CALC!|NV|BEZUG!|WERT!|ZAHL!|#{3,})";
    private static final Pattern ERROR = Pattern.compile(ERRORS);
    private static final Pattern GUARDED = Pattern.compile("'*+(?:[=+\\-@\t\r]|" + ERRORS + "$)");
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*+)\"");

    private CsvText() {}

    static String field(Cell cell) {
        String text = cell.typed();
        if (text.chars().anyMatch(next -> next < ' ' && next != '\n' && next != '\t')) {
            throw new BadInputException(
                    cell.place().toString(), "A text has a control character, which CSV cannot hold.", "Remove it.");
        }
        return GUARDED.matcher(text).lookingAt() ? "'" + text : text;
    }

    static Cell.Text cell(String field, Place place, Cell.Kind kind) {
        if (field.startsWith("#") && ERROR.matcher(field).matches()) {
            return new Cell.Text("shows the error " + field, place, Cell.Kind.ERROR);
        }
        if (field.startsWith("'") && GUARDED.matcher(field).lookingAt()) {
            return new Cell.Text(field.substring(1), place, kind);
        }
        // Exports write ="007" to keep the zeros.
        boolean wrapped = field.startsWith("=") && TEXT_FORMULA.matcher(field).matches();
        return new Cell.Text(wrapped ? field.substring(2, field.length() - 1) : field, place, kind);
    }
}
