package org.sbop.api.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A scenario's calendars, resources, units and skills by name, for the checks. */
final class ResourceIndex {
    /** Of one renewable resource, each of whose units the engine keeps track of. */
    static final int MOST_UNITS = 100_000;

    private static final Pattern UNIT_NUMBER = Pattern.compile("(s?)([1-9]\\d{0,8})");

    private final Set<String> calendars = new HashSet<>();
    private final Map<String, Resource> resources = new HashMap<>();
    private final Set<String> listedSkills = new HashSet<>();
    private final Set<String> qualifiedSkills = new HashSet<>();
    private final Map<String, Set<String>> qualified = new HashMap<>();

    ResourceIndex(Scenario scenario) {
        scenario.shifts().forEach(shift -> calendars.add(shift.calendar()));
        for (Resource resource : scenario.resources()) {
            resources.putIfAbsent(resource.id(), resource);
            listedSkills.addAll(resource.skills().keySet());
        }
        for (Qualification row : scenario.qualifications()) {
            qualifiedSkills.add(row.skill());
            qualified.computeIfAbsent(row.who(), who -> new HashSet<>()).add(row.skill());
        }
    }

    boolean isCalendar(String name) {
        return calendars.contains(name);
    }

    boolean isSkill(String name) {
        return listedSkills.contains(name) || qualifiedSkills.contains(name);
    }

    @Nullable
    Resource find(String id) {
        return resources.get(id);
    }

    /** Absent after a fault. */
    @Nullable
    Resource resource(String id, Site site) {
        Resource resource = resources.get(id);
        if (resource == null) {
            site.fault("There is no resource '" + id + "'.", "Add it, or correct the name.");
        }
        return resource;
    }

    /** The resource of a unit such as {@code fitters#2}; absent after a fault. */
    @Nullable
    Resource unit(String unit, ToIntFunction<Resource> internalUnits, Site site) {
        Resource resource = resource(resourceOf(unit), site);
        if (resource == null) {
            return null;
        }
        int internal = internalUnits.applyAsInt(resource);
        Matcher number = UNIT_NUMBER.matcher(
                unit.substring(Math.min(unit.length(), resource.id().length() + 1)));
        if (number.matches()
                && Integer.parseInt(number.group(2))
                        <= (number.group(1).isEmpty() ? internal : resource.subcontractors())) {
            return resource;
        }
        site.fault(
                "There is no unit '" + unit + "'.",
                "Name one like " + resource.id() + "#1 or " + resource.id() + "#s1; there are " + internal
                        + " units and " + resource.subcontractors() + " subcontractors.");
        return null;
    }

    /** Whether the unit has the skill at any time. */
    boolean canFill(Resource resource, String unit, String skill) {
        return resource.skills().containsKey(skill)
                || qualified.getOrDefault(unit, Set.of()).contains(skill)
                || qualified.getOrDefault(resource.id(), Set.of()).contains(skill);
    }

    /** The id in a name that is a resource's or one of its units'. */
    String resourceOf(String who) {
        int hash = who.lastIndexOf('#');
        return hash < 0 || resources.containsKey(who) ? who : who.substring(0, hash);
    }

    static boolean isOrdinary(Resource resource) {
        return resource.renewable() && !resource.perOrder();
    }

    static String kindOf(Resource resource) {
        return resource.renewable() ? "a per-order resource" : "a budget";
    }
}
