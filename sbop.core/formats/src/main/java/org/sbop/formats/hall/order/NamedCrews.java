package org.sbop.formats.hall.order;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Place;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Resource;
import org.sbop.formats.hall.resource.ResourceReader;
import org.sbop.formats.hall.resource.Skills;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;
import org.sbop.formats.value.Lists;

/** Checks the crews that pins and progress name, and gives units that are listed without a skill their needs. */
public final class NamedCrews {
    private static final int MOST_MATCHED = 500;

    private final ParsedTables book;
    private final ResourceReader resources;
    private final Skills skills;

    public NamedCrews(ParsedTables book, ResourceReader resources, Skills skills) {
        this.book = book;
        this.resources = resources;
        this.skills = skills;
    }

    /** The row's crew if its units exist, each once; absent after a fault. */
    @Nullable
    Crew named(Row row, Map<String, Integer> capacities) {
        Crew crew = row.get(Column.CREW, Crew.NOBODY);
        Set<String> seen = new HashSet<>();
        boolean sound = !row.unsure(Column.CREW);
        for (String unit : crew.units()) {
            Place place = row.place(Column.CREW, unit);
            Resource resource =
                    resources.unit(unit, place, group -> capacities.getOrDefault(group.id(), group.count()));
            if (resource == null) {
                sound = false;
            } else if (!resource.renewable()) {
                book.faults.add(
                        place, Faults.quote(unit) + " is part of a budget, which is in no crew.", "Take it out.");
                sound = false;
            } else if (!seen.add(unit)) {
                book.faults.add(
                        place,
                        Faults.quote(unit) + " is in the crew twice.",
                        "A unit fills one need at a time; name it once.");
                sound = false;
            }
        }
        return sound && (crew.units().isEmpty() || skills.knowsAllSkills()) ? crew : null;
    }

    /** The modes, from 0, that the row allows and the crew fits; none after a fault. */
    List<Integer> fittingModes(Row row, Activity activity, Crew crew, boolean complete) {
        int count = activity.modes().size();
        Integer named = row.get(Column.MODE);
        if (!book.isWhole(HallSchema.MODES) || row.unsure(Column.MODE)) {
            return List.of();
        }
        if (named != null && (named < 1 || named > count)) {
            row.reject(
                    Column.MODE,
                    "is not a mode of " + Faults.quote(activity.id()),
                    count == 1 ? "It has only mode 1." : "Give 1 to " + count + ".");
            return List.of();
        }
        List<Integer> allowed =
                named == null ? IntStream.range(0, count).boxed().toList() : List.of(named - 1);
        List<Integer> fitting = allowed.stream()
                .filter(mode -> misfit(crew, activity.modes().get(mode), complete) == null)
                .toList();
        if (fitting.isEmpty()) {
            String which = allowed.size() > 1 ? " in any mode. In mode 1, " : ": ";
            book.faults.add(
                    row.place(Column.CREW),
                    "The crew does not fit " + Faults.quote(activity.id()) + which
                            + misfit(crew, activity.modes().get(allowed.get(0)), complete) + ".",
                    "Change the crew" + (count > 1 ? " or the mode." : "."));
        }
        return fitting;
    }

    boolean isPerOrder(String unit) {
        return resources.resourceOf(unit).perOrder();
    }

    /** Why the crew cannot work in the mode, or nothing if it can. */
    private @Nullable String misfit(Crew crew, Mode mode, boolean complete) {
        Map<String, Integer> needs = crewNeeds(mode);
        for (Map.Entry<String, List<String>> part : crew.bySkill().entrySet()) {
            String skill = part.getKey();
            if (skill.equals(Lists.ANY_SKILL)) {
                continue;
            }
            if (part.getValue().size() > needs.getOrDefault(skill, 0)) {
                return "it has " + part.getValue().size() + " for " + Faults.quote(skill)
                        + ", where the activity needs " + describe(needs);
            }
            for (String unit : part.getValue()) {
                if (!skills.canFill(unit, skill)) {
                    return Faults.quote(unit) + " lacks the skill " + Faults.quote(skill);
                }
            }
        }
        List<String> leftOver = new ArrayList<>();
        assign(crew, needs, leftOver);
        if (!leftOver.isEmpty()) {
            return "no need is left that " + Faults.quote(leftOver.get(0)) + " has the skill for; the activity needs "
                    + describe(needs);
        }
        long needed = needs.values().stream().mapToLong(Integer::longValue).sum();
        return complete && !crew.units().isEmpty() && crew.units().size() < needed
                ? "it is not complete; the activity needs " + describe(needs)
                : null;
    }

    /** The crew with a skill for every unit. */
    Crew fitted(Crew crew, Mode mode) {
        return assign(crew, crewNeeds(mode), new ArrayList<>());
    }

    /** The needs that units fill. */
    Map<String, Integer> crewNeeds(Mode mode) {
        Map<String, Integer> needs = new LinkedHashMap<>(mode.duration() == 0 ? Map.of() : mode.needs());
        needs.keySet().removeIf(resources::isBudget);
        return needs;
    }

    private static String describe(Map<String, Integer> needs) {
        return needs.isEmpty()
                ? "nobody"
                : needs.entrySet().stream()
                        .map(need -> need.getKey() + ": " + need.getValue())
                        .collect(Collectors.joining(", "));
    }

    private Crew assign(Crew crew, Map<String, Integer> needs, List<String> leftOver) {
        Map<String, Integer> open = new LinkedHashMap<>(needs);
        open.replaceAll((skill, units) ->
                units - crew.bySkill().getOrDefault(skill, List.of()).size());
        Map<String, List<String>> placed = new LinkedHashMap<>();
        for (String unit : crew.bySkill().getOrDefault(Lists.ANY_SKILL, List.of())) {
            if (!place(unit, open, placed, new HashSet<>())) {
                leftOver.add(unit);
            }
        }
        Map<String, List<String>> all = new LinkedHashMap<>();
        Stream.of(crew.bySkill(), placed)
                .forEach(part -> part.forEach((skill, units) -> {
                    if (!skill.equals(Lists.ANY_SKILL) && !units.isEmpty()) {
                        all.computeIfAbsent(skill, key -> new ArrayList<>()).addAll(units);
                    }
                }));
        return new Crew(all);
    }

    /** Finds the unit a need, moving others aside where they can fill another: an augmenting path. */
    private boolean place(String unit, Map<String, Integer> open, Map<String, List<String>> placed, Set<String> tried) {
        for (Map.Entry<String, Integer> need : open.entrySet()) {
            if (!skills.canFill(unit, need.getKey()) || tried.size() > MOST_MATCHED || !tried.add(need.getKey())) {
                continue;
            }
            List<String> units = placed.computeIfAbsent(need.getKey(), key -> new ArrayList<>());
            if (units.size() < need.getValue()) {
                units.add(unit);
                return true;
            }
            for (int index = 0; index < units.size(); index++) {
                if (place(units.get(index), open, placed, tried)) {
                    units.set(index, unit);
                    return true;
                }
            }
        }
        return false;
    }
}
