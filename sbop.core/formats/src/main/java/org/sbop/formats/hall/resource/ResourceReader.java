package org.sbop.formats.hall.resource;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Place;
import org.sbop.api.model.Resource;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Reads {@code resources}, and finds the resources and units that other tables name. */
public final class ResourceReader {
    private static final Pattern UNIT_NUMBER = Pattern.compile("(s?)([1-9]\\d{0,8})");

    private final Map<String, Resource> resources = new LinkedHashMap<>();
    private final Map<String, Row> rows = new HashMap<>();
    private final ParsedTables book;
    private final Set<String> calendars;

    public ResourceReader(ParsedTables book, Set<String> calendars) {
        this.book = book;
        this.calendars = calendars;
        book.rows(HallSchema.RESOURCES).forEach(this::readResource);
    }

    private void readResource(Row row) {
        String id = row.get(Column.ID);
        if (id != null && id.contains("#")) {
            row.reject(Column.ID, "has a '#', which is kept for the names of units", "Rename the resource.");
        }
        if (id == null || id.contains("#")) {
            book.markDamaged(HallSchema.RESOURCES);
            return;
        }
        Resource resource = ResourceRows.read(row, id);
        String calendar = resource.calendar();
        if (calendar != null && !calendars.contains(calendar) && book.isWhole(HallSchema.SHIFTS)) {
            book.faults.unknown(
                    row.place(Column.CALENDAR),
                    "There is no calendar " + Faults.quote(calendar) + ".",
                    calendar,
                    calendars,
                    "Add its rows to 'shifts'.");
        }
        Row first = rows.putIfAbsent(id, row);
        if (first == null) {
            resources.put(id, resource);
        } else {
            book.duplicate(
                    "The resource " + Faults.quote(id),
                    row.place(Column.ID),
                    first.place(),
                    "Rename one, or raise the 'count'.");
            book.markDamaged(HallSchema.RESOURCES);
        }
    }

    /** The ordinary resource that {@code who} is, or is a unit of. */
    @Nullable
    Resource subject(Row row, String who, boolean orCalendar) {
        Resource resource = resources.get(who);
        if (who.contains("#")) {
            resource = unit(who, row.place(Column.WHO), Resource::max);
        } else if (resource == null
                && book.isWhole(HallSchema.RESOURCES)
                && (!orCalendar || book.isWhole(HallSchema.SHIFTS))) {
            Set<String> known = new LinkedHashSet<>(orCalendar ? calendars : Set.of());
            known.addAll(resources.keySet());
            book.faults.unknown(
                    row.place(Column.WHO),
                    "There is no " + (orCalendar ? "calendar or " : "") + "resource " + Faults.quote(who) + ".",
                    who,
                    known,
                    "Correct the name.");
        }
        if (resource != null && !isOrdinary(resource)) {
            row.reject(
                    Column.WHO,
                    "is " + kindOf(resource) + ", which has neither absences nor qualifications",
                    "Remove the row.");
            return null;
        }
        return resource;
    }

    /** The resource of that name; absent after a fault. */
    public @Nullable Resource resource(String id, Place place) {
        Resource resource = resources.get(id);
        if (resource == null && book.isWhole(HallSchema.RESOURCES)) {
            book.faults.unknown(
                    place,
                    "There is no resource " + Faults.quote(id) + ".",
                    id,
                    resources.keySet(),
                    "Add it to 'resources'.");
        }
        return resource;
    }

    /** The resource of a unit such as {@code fitters#2}; absent after a fault. */
    public @Nullable Resource unit(String unit, Place place, ToIntFunction<Resource> internalUnits) {
        int hash = unit.indexOf('#');
        Resource resource = resource(hash < 0 ? unit : unit.substring(0, hash), place);
        if (resource == null) {
            return null;
        }
        int internal = internalUnits.applyAsInt(resource);
        Matcher number = UNIT_NUMBER.matcher(hash < 0 ? "" : unit.substring(hash + 1));
        if (number.matches()
                && Integer.parseInt(number.group(2))
                        <= (number.group(1).isEmpty() ? internal : resource.subcontractors())) {
            return resource;
        }
        if (Stream.of(Column.COUNT, Column.POOL, Column.MAX, Column.SUBCONTRACTORS)
                .noneMatch(rowOf(resource)::unsure)) {
            String units = Stream.of(
                            range(resource.id() + "#", internal),
                            range(resource.id() + "#s", resource.subcontractors()))
                    .filter(range -> !range.isEmpty())
                    .collect(Collectors.joining(" or "));
            book.faults.add(
                    place,
                    "There is no unit " + Faults.quote(unit) + ".",
                    units.isEmpty() ? "Raise the resource's 'count'." : "Name " + units + ".");
        }
        return null;
    }

    private static String range(String prefix, int count) {
        return count == 0 ? "" : prefix + 1 + (count > 1 ? " to " + prefix + count : "");
    }

    /** The resource of a unit that is known to exist. */
    public Resource resourceOf(String unit) {
        return Objects.requireNonNull(resources.get(unit.substring(0, unit.indexOf('#'))));
    }

    public boolean isBudget(String skill) {
        Resource resource = resources.get(skill);
        return resource != null && !resource.renewable();
    }

    Optional<Resource> find(String id) {
        return Optional.ofNullable(resources.get(id));
    }

    /** A resource hides a calendar of the same name. */
    boolean isCalendar(String who) {
        return calendars.contains(who) && !resources.containsKey(who);
    }

    public Row rowOf(Resource resource) {
        return Objects.requireNonNull(rows.get(resource.id()));
    }

    public List<Resource> resources() {
        return List.copyOf(resources.values());
    }

    public static boolean isOrdinary(Resource resource) {
        return resource.renewable() && !resource.perOrder();
    }

    public static String kindOf(Resource resource) {
        return resource.renewable() ? "a per-order resource" : "a budget";
    }
}
