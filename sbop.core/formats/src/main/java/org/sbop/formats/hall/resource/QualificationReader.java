package org.sbop.formats.hall.resource;

import java.util.ArrayList;
import java.util.List;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.value.Durations;
import org.sbop.formats.value.Numbers;

/** Reads {@code qualifications}, and adds them to the skills. */
public final class QualificationReader {
    private final List<Qualification> qualifications = new ArrayList<>();
    private final ParsedTables book;
    private final ResourceReader resources;
    private final Skills skills;

    private QualificationReader(ParsedTables book, ResourceReader resources, Skills skills) {
        this.book = book;
        this.resources = resources;
        this.skills = skills;
    }

    public static List<Qualification> read(ParsedTables book, ResourceReader resources, Skills skills) {
        QualificationReader reader = new QualificationReader(book, resources, skills);
        book.rows(HallSchema.QUALIFICATIONS).forEach(reader::readQualification);
        return reader.qualifications;
    }

    private void readQualification(Row row) {
        Span valid = book.span(row);
        Qualification.Condition when = row.get(Column.WHEN, Qualification.Condition.ALWAYS);
        double threshold = threshold(row, when);
        String who = row.get(Column.WHO);
        String skill = row.get(Column.SKILL);
        Resource resource = who == null ? null : resources.subject(row, who, false);
        if (who == null || skill == null || resource == null) {
            skills.markDamaged();
            return;
        }
        skills.qualify(who, skill, resource, row);
        qualifications.add(new Qualification(who, skill, row.get(Column.LEVEL, 1.0), valid, when, threshold));
    }

    private static double threshold(Row row, Qualification.Condition when) {
        if (when != Qualification.Condition.ALWAYS && row.lacks(Column.THRESHOLD)) {
            row.reject(
                    Column.WHEN,
                    "has no 'threshold'",
                    "Add a duration for 'due', a share for 'utilization' or a rate for 'cost'.");
        }
        Double threshold = row.unsure(Column.WHEN)
                ? null
                : row.convert(Column.THRESHOLD, text -> switch (when) {
                    case ALWAYS ->
                        throw new InvalidValue("belongs to no condition", "Add 'when': due, utilization or cost.");
                    case DUE -> (double) Durations.parse(text);
                    case UTILIZATION -> Numbers.share(text);
                    case COST -> Numbers.amount(text);
                });
        return threshold == null ? 0 : threshold;
    }
}
