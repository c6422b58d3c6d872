package org.sbop.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.Words;

/**
 * Finds a column that stands for {@code after} under a name that does not tell.
 *
 * @param names of the table's columns, by their number in the sheet
 */
record PredecessorColumn(Table table, Map<Integer, String> names, Faults faults) {
    private static final Pattern LIST_MARKS = Pattern.compile("[,;\\n]");

    /** Under whatever name, a column that holds only the ids of other rows is the order of the work. */
    void check(List<Cell.Text> header, List<List<Cell.Text>> body) {
        String after = Column.AFTER.name();
        if (table.position(after) < 0 || names.containsValue(after)) {
            return;
        }
        for (Cell.Text title : SheetRows.filled(header)) {
            int column = title.place().column();
            if ("".equals(names.get(column))
                    && !UnknownNames.isSetAside(title.text())
                    && namesOtherRows(body, column)) {
                faults.add(
                        title.place(),
                        "The column " + Faults.quote(title.text()) + " holds the ids of other rows, and there is no '"
                                + after + "'.",
                        "If these must end first, name it '" + after + "'." + UnknownNames.OR_SET_ASIDE);
            }
        }
    }

    private boolean namesOtherRows(List<List<Cell.Text>> body, int column) {
        Set<String> ids = new HashSet<>();
        Set<String> named = new HashSet<>();
        for (List<Cell.Text> row : body) {
            String id = "";
            List<String> own = List.of();
            for (Cell.Text cell : SheetRows.filled(row)) {
                if (cell.place().column() == column) {
                    own = LIST_MARKS
                            .splitAsStream(cell.text())
                            .map(Words::tidy)
                            .filter(name -> !name.isEmpty() && !name.equals("-"))
                            .toList();
                } else if (Column.ID.name().equals(names.get(cell.place().column()))) {
                    id = Words.tidy(cell.text());
                }
            }
            if (own.contains(id)) {
                return false;
            }
            ids.add(id);
            named.addAll(own);
        }
        return !named.isEmpty() && ids.containsAll(named);
    }
}
