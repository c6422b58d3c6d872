package org.sbop.formats.hall.resource;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;

/** Reads {@code absences}. */
public final class AbsenceReader {
    private final List<Absence> absences = new ArrayList<>();
    private final Set<String> withAbsences = new HashSet<>();
    private final ParsedTables book;
    private final ResourceReader resources;

    public AbsenceReader(ParsedTables book, ResourceReader resources) {
        this.book = book;
        this.resources = resources;
        book.rows(HallSchema.ABSENCES).forEach(this::readAbsence);
    }

    private void readAbsence(Row row) {
        Span span = book.span(row);
        String who = row.get(Column.WHO);
        if (who == null) {
            return;
        }
        absences.add(new Absence(who, span));
        if (resources.isCalendar(who)) {
            return;
        }
        Resource resource = resources.subject(row, who, true);
        if (resource != null) {
            withAbsences.add(resource.id());
        }
    }

    public boolean hasAbsences(Resource resource) {
        return withAbsences.contains(resource.id());
    }

    public List<Absence> absences() {
        return absences;
    }
}
