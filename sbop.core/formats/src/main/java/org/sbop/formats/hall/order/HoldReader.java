package org.sbop.formats.hall.order;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Place;
import org.sbop.api.model.Resource;
import org.sbop.formats.hall.product.ActivityReader;
import org.sbop.formats.hall.resource.AbsenceReader;
import org.sbop.formats.hall.resource.ResourceReader;
import org.sbop.formats.hall.resource.Skills;
import org.sbop.formats.schema.Column;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Reads the column {@code holds} into the orders. */
public final class HoldReader {
    private final Set<String> checked = new HashSet<>();
    private final ParsedTables book;
    private final ResourceReader resources;
    private final AbsenceReader absences;
    private final Skills skills;
    private final ActivityReader activities;

    private HoldReader(
            ParsedTables book,
            ResourceReader resources,
            AbsenceReader absences,
            Skills skills,
            ActivityReader activities) {
        this.book = book;
        this.resources = resources;
        this.absences = absences;
        this.skills = skills;
        this.activities = activities;
    }

    public static void read(
            ParsedTables book,
            OrderReader orders,
            ResourceReader resources,
            AbsenceReader absences,
            Skills skills,
            ActivityReader activities) {
        orders.drafts().forEach(new HoldReader(book, resources, absences, skills, activities)::readHolds);
    }

    private void readHolds(OrderDraft order) {
        Row row = order.row;
        order.holds = row.get(Column.HOLDS, List.of());
        Set<String> seen = new HashSet<>();
        for (String id : order.holds) {
            Place place = row.place(Column.HOLDS, id);
            Resource resource = resources.resource(id, place);
            if (!seen.add(id)) {
                book.faults.add(
                        place,
                        "'holds' has " + Faults.quote(id) + " twice.",
                        "An order holds one unit of a resource; name it once.");
            } else if (resource != null && checked.add(id)) {
                String obstacle = obstacle(resource);
                if (obstacle != null) {
                    book.faults.add(
                            place,
                            "An order cannot hold " + Faults.quote(id) + ", since " + obstacle + ".",
                            "Give the bay or fixture a resource of its own, with just a count and rates.");
                }
            }
        }
    }

    private @Nullable String obstacle(Resource resource) {
        if (!ResourceReader.isOrdinary(resource)) {
            return "it is " + ResourceReader.kindOf(resource);
        }
        if (resource.calendar() != null || absences.hasAbsences(resource)) {
            return "it has " + (resource.calendar() != null ? "a calendar" : "absences");
        }
        if (resource.subcontractors() > 0 || resource.breakdowns() != null) {
            return "it has " + (resource.subcontractors() > 0 ? "subcontractors" : "breakdowns");
        }
        if (resource.max() == 0) {
            return "it has no units";
        }
        return activities.neededSkills().entrySet().stream()
                .filter(need -> skills.providersOf(need.getKey()).contains(resource.id()))
                .map(need -> "the activity at " + need.getValue() + " needs " + Faults.quote(need.getKey()))
                .findFirst()
                .orElse(null);
    }
}
