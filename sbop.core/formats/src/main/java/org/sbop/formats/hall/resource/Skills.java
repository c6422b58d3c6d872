package org.sbop.formats.hall.resource;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.sbop.api.model.Resource;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Who has which skill, from the resources themselves and from their qualifications. */
public final class Skills {
    private final Map<String, Set<String>> providers = new LinkedHashMap<>();
    private final Map<String, Set<String>> qualified = new HashMap<>();
    private boolean allSkillsRead;
    private final ParsedTables book;
    private final ResourceReader resources;

    public Skills(ParsedTables book, ResourceReader resources) {
        this.book = book;
        this.resources = resources;
        allSkillsRead = book.rows(HallSchema.RESOURCES).stream().noneMatch(row -> row.unsure(Column.SKILLS));
        for (Resource resource : resources.resources()) {
            resource.skills()
                    .keySet()
                    .forEach(skill -> offer(skill, resource, resources.rowOf(resource), Column.SKILLS));
        }
    }

    void qualify(String who, String skill, Resource resource, Row row) {
        offer(skill, resource, row, Column.SKILL);
        qualified.computeIfAbsent(who, key -> new HashSet<>()).add(skill);
    }

    /** Notes that a skill was lost to a fault, so that what needs it is not blamed too. */
    void markDamaged() {
        allSkillsRead = false;
    }

    private void offer(String skill, Resource resource, Row row, Column<?> column) {
        providers.computeIfAbsent(skill, key -> new LinkedHashSet<>()).add(resource.id());
        Resource namesake = resources.find(skill).orElse(null);
        if (namesake != null && !skill.equals(resource.id()) && !ResourceReader.isOrdinary(namesake)) {
            book.faults.add(
                    row.place(column, skill),
                    Faults.quote(resource.id()) + " offers the skill " + Faults.quote(skill) + ", but that is "
                            + ResourceReader.kindOf(namesake) + ".",
                    "Rename one of the two.");
        }
    }

    /** Reports a skill that nobody has. */
    public void checkSkill(String skill, Row row, Column<?> column) {
        if (!providers.containsKey(skill) && knowsAllSkills()) {
            book.faults.unknown(
                    row.place(column, skill),
                    "No resource has the skill " + Faults.quote(skill) + ".",
                    skill,
                    providers.keySet(),
                    "Add it to a resource's 'skills'.");
        }
    }

    public boolean knowsAllSkills() {
        return allSkillsRead && book.isWhole(HallSchema.RESOURCES) && book.isWhole(HallSchema.QUALIFICATIONS);
    }

    /** Whether the unit has the skill at any time. */
    public boolean canFill(String unit, String skill) {
        Resource resource = resources.resourceOf(unit);
        return resource.skills().containsKey(skill)
                || qualified.getOrDefault(unit, Set.of()).contains(skill)
                || qualified.getOrDefault(resource.id(), Set.of()).contains(skill);
    }

    public Set<String> providersOf(String skill) {
        return providers.getOrDefault(skill, Set.of());
    }
}
