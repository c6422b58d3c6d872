package org.sbop.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Place;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;

/** Reads who is there and when: shifts, resources, absences and qualifications. */
final class Staff {
    private static final Pattern UNIT_NUMBER = Pattern.compile("(s?)([1-9]\\d{0,8})");

    final List<Shift> shifts = new ArrayList<>();
    final List<Absence> absences = new ArrayList<>();
    final List<Qualification> qualifications = new ArrayList<>();

    private final Workbook book;
    private final Set<String> calendars = new LinkedHashSet<>();
    private final Map<String, Resource> resources = new LinkedHashMap<>();
    private final Map<String, Row> rows = new HashMap<>();
    private final Map<String, Set<String>> providers = new LinkedHashMap<>();
    private final Map<String, Set<String>> qualified = new HashMap<>();
    private final Set<String> withAbsences = new HashSet<>();
    private boolean allSkillsRead = true;

    Staff(Workbook book) {
        this.book = book;
        book.rows(Hall.SHIFTS).forEach(this::readShift);
        book.rows(Hall.RESOURCES).forEach(this::readResource);
        resources
                .values()
                .forEach(resource -> resource.skills()
                        .keySet()
                        .forEach(skill -> offer(skill, resource, rowOf(resource), Column.SKILLS)));
        book.rows(Hall.ABSENCES).forEach(this::readAbsence);
        book.rows(Hall.QUALIFICATIONS).forEach(this::readQualification);
    }

    private void readShift(Row row) {
        String calendar = row.get(Column.CALENDAR);
        if (calendar == null) {
            book.markDamaged(Hall.SHIFTS);
            return;
        }
        calendars.add(calendar);
        int from = row.get(Column.SHIFT_FROM, 0);
        int to = row.get(Column.SHIFT_TO, 0);
        if (from == Time.DAY) {
            row.reject(Column.SHIFT_FROM, "is the next day", "Write 00:00, and name that day.");
        }
        Days days = row.get(Column.DAYS, new Days(Set.of(), null));
        shifts.add(new Shift(
                calendar,
                days.weekdays(),
                days.date(),
                from,
                to <= from ? to + Time.DAY : to,
                row.get(Column.KIND, Shift.Kind.REGULAR),
                row.get(Column.OPTIONAL, false)));
    }

    private void readResource(Row row) {
        String id = row.get(Column.ID);
        if (id != null && id.contains("#")) {
            row.reject(Column.ID, "has a '#', which is kept for the names of units", "Rename the resource.");
        }
        allSkillsRead &= !row.unsure(Column.SKILLS);
        if (id == null || id.contains("#")) {
            book.markDamaged(Hall.RESOURCES);
            return;
        }
        Resource resource = ResourceRows.read(row, id);
        String calendar = resource.calendar();
        if (calendar != null && !calendars.contains(calendar) && book.isWhole(Hall.SHIFTS)) {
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
            book.markDamaged(Hall.RESOURCES);
        }
    }

    private void offer(String skill, Resource resource, Row row, Column<?> column) {
        providers.computeIfAbsent(skill, key -> new LinkedHashSet<>()).add(resource.id());
        Resource namesake = resources.get(skill);
        if (namesake != null && !skill.equals(resource.id()) && !isOrdinary(namesake)) {
            book.faults.add(
                    row.place(column, skill),
                    Faults.quote(resource.id()) + " offers the skill " + Faults.quote(skill) + ", but that is "
                            + kindOf(namesake) + ".",
                    "Rename one of the two.");
        }
    }

    private void readAbsence(Row row) {
        Span span = book.span(row);
        String who = row.get(Column.WHO);
        if (who == null) {
            return;
        }
        absences.add(new Absence(who, span));
        if (calendars.contains(who) && !resources.containsKey(who)) {
            return;
        }
        Resource resource = subject(row, who, true);
        if (resource != null) {
            withAbsences.add(resource.id());
        }
    }

    private void readQualification(Row row) {
        Span valid = book.span(row);
        Qualification.Condition when = row.get(Column.WHEN, Qualification.Condition.ALWAYS);
        double threshold = threshold(row, when);
        String who = row.get(Column.WHO);
        String skill = row.get(Column.SKILL);
        Resource resource = who == null ? null : subject(row, who, false);
        if (who == null || skill == null || resource == null) {
            allSkillsRead = false;
            return;
        }
        offer(skill, resource, row, Column.SKILL);
        qualified.computeIfAbsent(who, key -> new HashSet<>()).add(skill);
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

    /** The ordinary resource that {@code who} is, or is a unit of. */
    private @Nullable Resource subject(Row row, String who, boolean orCalendar) {
        Resource resource = resources.get(who);
        if (who.contains("#")) {
            resource = unit(who, row.place(Column.WHO), Resource::max);
        } else if (resource == null && book.isWhole(Hall.RESOURCES) && (!orCalendar || book.isWhole(Hall.SHIFTS))) {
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
    @Nullable
    Resource resource(String id, Place place) {
        Resource resource = resources.get(id);
        if (resource == null && book.isWhole(Hall.RESOURCES)) {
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
    @Nullable
    Resource unit(String unit, Place place, ToIntFunction<Resource> internalUnits) {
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

    /** Reports a skill that nobody has. */
    void checkSkill(String skill, Row row, Column<?> column) {
        if (!providers.containsKey(skill) && knowsAllSkills()) {
            book.faults.unknown(
                    row.place(column, skill),
                    "No resource has the skill " + Faults.quote(skill) + ".",
                    skill,
                    providers.keySet(),
                    "Add it to a resource's 'skills'.");
        }
    }

    boolean knowsAllSkills() {
        return allSkillsRead && book.isWhole(Hall.RESOURCES) && book.isWhole(Hall.QUALIFICATIONS);
    }

    /** Whether the unit has the skill at any time. */
    boolean canFill(String unit, String skill) {
        Resource resource = resourceOf(unit);
        return resource.skills().containsKey(skill)
                || qualified.getOrDefault(unit, Set.of()).contains(skill)
                || qualified.getOrDefault(resource.id(), Set.of()).contains(skill);
    }

    /** The resource of a unit that is known to exist. */
    Resource resourceOf(String unit) {
        return Objects.requireNonNull(resources.get(unit.substring(0, unit.indexOf('#'))));
    }

    boolean isBudget(String skill) {
        Resource resource = resources.get(skill);
        return resource != null && !resource.renewable();
    }

    Set<String> providersOf(String skill) {
        return providers.getOrDefault(skill, Set.of());
    }

    boolean hasAbsences(Resource resource) {
        return withAbsences.contains(resource.id());
    }

    Row rowOf(Resource resource) {
        return Objects.requireNonNull(rows.get(resource.id()));
    }

    List<Resource> resources() {
        return List.copyOf(resources.values());
    }

    static boolean isOrdinary(Resource resource) {
        return resource.renewable() && !resource.perOrder();
    }

    static String kindOf(Resource resource) {
        return resource.renewable() ? "a per-order resource" : "a budget";
    }
}
