package org.sbop.sheets;

import java.util.ArrayList;
import java.util.List;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;

/** Gathers the sheets of one scenario and the notes on them, up to a limit on their cells. */
final class Harvest {
    static final int MOST_CELLS = 5_000_000;

    private final String source;
    private final List<Cell.Field> sheets = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private long cells;

    Harvest(String source) {
        this.source = source;
    }

    void count(int more) {
        cells += more;
        if (cells > MOST_CELLS) {
            throw new BadInputException(
                    source,
                    "There are more than " + MOST_CELLS + " cells.",
                    "Remove the sheets and columns that the scenario does not need.");
        }
    }

    void add(String name, Cell.Sheet sheet) {
        sheets.add(new Cell.Field(name, sheet, sheet.place()));
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    Tables tables() {
        return new Tables(new Cell.Fields(sheets, new Place(source, 0, 0, true)), Scenario.Origin.HALL, notes);
    }
}
