package org.sbop.formats.study;

import java.util.List;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Input;
import org.sbop.api.design.Study;
import org.sbop.api.io.Place;
import org.sbop.api.model.Resource;
import org.sbop.formats.hall.resource.ResourceRows;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.Layout;
import org.sbop.formats.schema.Table;
import org.sbop.formats.table.ParsedTables;

/** Shows a study its parsed tables. */
public record StudyInput(ParsedTables book, Layout layout) implements Input {
    public static DesignScenario read(ParsedTables book, Layout layout, Study study, String name) {
        Resource.Breakdowns breakdowns = ResourceRows.breakdowns(book.settings);
        book.faults.throwIfAny();
        DesignProblem problem = study.read(new StudyInput(book, layout));
        book.faults.throwIfAny();
        return new DesignScenario(
                layout.kind(),
                name,
                problem,
                book.settings.get(Column.VARIATION),
                breakdowns == null ? 0 : book.settings.get(Column.MTBF, 0),
                breakdowns == null ? 0 : book.settings.get(Column.MTTR, 0));
    }

    @Override
    public Input.Row settings() {
        return new StudyRow(book.settings, book.faults);
    }

    @Override
    public List<Input.Row> rows(String table) {
        Table known = layout.tables().stream()
                .filter(candidate -> candidate.key().equals(table))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The schema has no table " + table));
        return book.rows(known).stream()
                .<Input.Row>map(row -> new StudyRow(row, book.faults))
                .toList();
    }

    @Override
    public void reject(String problem, String remedy) {
        book.faults.add(new Place(book.settings.place().source(), 0, 0), problem, remedy);
    }

    @Override
    public void stopIfRejected() {
        book.faults.throwIfAny();
    }
}
