package org.sbop.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Place;
import org.sbop.api.model.Resource;

/** Checks the resources that orders hold, and those of which they have their own. */
final class OrderResources {
    private final Workbook book;
    private final Staff staff;
    private final Catalogue catalogue;
    private final Set<String> checked = new HashSet<>();

    OrderResources(Workbook book, Staff staff, Catalogue catalogue) {
        this.book = book;
        this.staff = staff;
        this.catalogue = catalogue;
    }

    void check() {
        for (Row row : book.rows(Hall.ORDERS)) {
            checkHolds(row);
            row.get(Column.CAPACITIES, Map.of())
                    .forEach((id, count) -> checkCapacity(row.place(Column.CAPACITIES, id), id, count));
        }
    }

    private void checkCapacity(Place place, String id, int count) {
        Resource resource = staff.resource(id, place);
        if (resource == null || staff.rowOf(resource).unsure(Column.SCOPE)) {
            return;
        }
        if (!resource.perOrder()) {
            book.faults.add(
                    place,
                    "'capacities' names " + Faults.quote(id) + ", which all orders share.",
                    "Give that resource 'scope: order', or take it out here.");
        } else if (resource.renewable() && count > ResourceRows.MOST_UNITS) {
            book.faults.add(
                    place,
                    "'capacities' gives " + Faults.quote(id) + " too many units: " + count + ".",
                    "Give at most " + ResourceRows.MOST_UNITS + ".");
        }
    }

    private void checkHolds(Row row) {
        Set<String> seen = new HashSet<>();
        for (String id : row.get(Column.HOLDS, List.of())) {
            Place place = row.place(Column.HOLDS, id);
            Resource resource = staff.resource(id, place);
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
        if (!Staff.isOrdinary(resource)) {
            return "it is " + Staff.kindOf(resource);
        }
        if (resource.calendar() != null || staff.hasAbsences(resource)) {
            return "it has " + (resource.calendar() != null ? "a calendar" : "absences");
        }
        if (resource.subcontractors() > 0 || resource.breakdowns() != null) {
            return "it has " + (resource.subcontractors() > 0 ? "subcontractors" : "breakdowns");
        }
        if (resource.max() == 0) {
            return "it has no units";
        }
        return catalogue.neededSkills().entrySet().stream()
                .filter(need -> staff.providersOf(need.getKey()).contains(resource.id()))
                .map(need -> "the activity at " + need.getValue() + " needs " + Faults.quote(need.getKey()))
                .findFirst()
                .orElse(null);
    }
}
