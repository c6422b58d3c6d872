package org.sbop.formats.value;

import org.sbop.api.io.Cell;
import org.sbop.api.model.BadInputException;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;

/** Checks the version that a file states. */
public final class Versions {
    public static final String RESULT_KEY = "sbop_result";

    private Versions() {}

    public static void check(Cell.Field field, int supported) {
        String text = field.value() instanceof Cell.Text written
                ? written.text().strip().replace(',', '.')
                : "";
        double version = Numbers.isNumber(text) ? Double.parseDouble(text) : 0;
        if (version > supported) {
            throw new BadInputException(
                    field.place().toString(),
                    "The file has format version " + Faults.quote(text) + ", but this SBOP reads version " + supported
                            + ".",
                    "Use a newer SBOP.");
        }
        if (version != supported) {
            throw new BadInputException(
                    field.place().toString(),
                    "'" + field.name() + "' is " + Cells.describe(field.value()) + ", which is not a format version.",
                    "Set it to " + supported + ".");
        }
    }
}
