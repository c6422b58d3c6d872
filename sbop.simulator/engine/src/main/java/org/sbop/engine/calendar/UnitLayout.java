package org.sbop.engine.calendar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Span;
import org.sbop.api.plan.Workforce;
import org.sbop.engine.tasks.TaskTable;

/** The units that a workforce has, and where each is kept in a row of words. Immutable. */
public final class UnitLayout {
    public final List<Team> teams = new ArrayList<>();

    /** By named unit. */
    public final Team[] teamOf;

    /** How many words of a row hold named units. */
    public final int unitWords;

    /** A row in which nothing is taken. */
    public final long[] blankRow;

    /** By word of a row. */
    public final long[] guards;

    private final Map<String, List<Team>> bySkill = new HashMap<>();
    private final Map<String, List<Team>> byResource = new HashMap<>();

    public UnitLayout(Scenario scenario, Workforce workforce, Set<String> namedResources) {
        for (int index = 0; index < scenario.resources().size(); index++) {
            Resource resource = scenario.resources().get(index);
            boolean named = namedResources.contains(resource.id());
            if (resource.renewable() && !resource.perOrder()) {
                add(new Team(teams.size(), resource, index, -1, workforce.count(resource), named));
            }
        }
        // Order by order, so that one order's own resources mostly share a word.
        List<Resource> local = scenario.resources().stream()
                .filter(resource -> resource.renewable() && resource.perOrder())
                .toList();
        for (int order = 0; order < scenario.orders().size(); order++) {
            for (Resource resource : local) {
                add(new Team(
                        teams.size(),
                        resource,
                        scenario.resources().indexOf(resource),
                        order,
                        TaskTable.countFor(scenario.orders().get(order), resource),
                        namedResources.contains(resource.id())));
            }
        }
        List<Team> owners = new ArrayList<>();
        for (Team team : teams) {
            if (team.named) {
                team.firstUnit = owners.size();
                owners.addAll(Collections.nCopies(team.size(), team));
            }
        }
        teamOf = owners.toArray(Team[]::new);
        unitWords = (teamOf.length + 63) / 64;
        blankRow = new long[packCountedTeams()];
        guards = new long[blankRow.length];
        for (Team team : teams) {
            if (!team.named) {
                blankRow[team.word] |= team.blank();
                guards[team.word] |= team.guard();
            }
        }
    }

    private void add(Team team) {
        teams.add(team);
        byResource.computeIfAbsent(team.resource.id(), id -> new ArrayList<>()).add(team);
        team.resource
                .skills()
                .keySet()
                .forEach(skill ->
                        bySkill.computeIfAbsent(skill, key -> new ArrayList<>()).add(team));
    }

    private int packCountedTeams() {
        int words = unitWords;
        int bits = Long.SIZE;
        for (Team team : teams) {
            if (!team.named) {
                team.width = Integer.SIZE - Integer.numberOfLeadingZeros(team.count);
                if (bits + team.width + 1 > Long.SIZE) {
                    words++;
                    bits = 0;
                }
                team.word = words - 1;
                team.shift = bits;
                bits += team.width + 1;
            }
        }
        return words;
    }

    /** The teams whose resource lists the skill, as an activity of that order sees them. */
    public List<Team> withSkill(String skill, int order) {
        return forOrder(bySkill.getOrDefault(skill, List.of()), order);
    }

    public List<Team> ofResource(String id) {
        return byResource.getOrDefault(id, List.of());
    }

    private static List<Team> forOrder(List<Team> found, int order) {
        return found.isEmpty() || found.get(0).order < 0 ? found : List.of(found.get(Math.max(order, 0)));
    }

    public static String resourceOf(String who) {
        int mark = who.lastIndexOf('#');
        return mark < 0 ? who : who.substring(0, mark);
    }

    /** The named units that a resource's id or a unit's name stands for; none if the workforce lacks them. */
    public Span units(String who, int order) {
        for (Team team : forOrder(ofResource(resourceOf(who)), order)) {
            if (team.named && who.equals(team.resource.id())) {
                return new Span(team.firstUnit, team.firstUnit + team.size());
            }
            int number = team.named ? number(team, who) : -1;
            if (number >= 0) {
                return new Span(team.firstUnit + number, team.firstUnit + number + 1);
            }
        }
        return new Span(0, 0);
    }

    /** The unit's number within its team, or -1. */
    public static int number(Team team, String name) {
        String suffix = name.substring(name.lastIndexOf('#') + 1);
        boolean subcontractor = suffix.startsWith("s");
        try {
            int number =
                    Integer.parseInt(suffix.substring(subcontractor ? 1 : 0)) - 1 + (subcontractor ? team.count : 0);
            return number >= 0 && number < team.size() && team.unitName(number).equals(name) ? number : -1;
        } catch (NumberFormatException notANumber) {
            return -1;
        }
    }

    public boolean isSubcontractor(int unit) {
        return unit - teamOf[unit].firstUnit >= teamOf[unit].count;
    }

    public String name(int unit) {
        return teamOf[unit].unitName(unit - teamOf[unit].firstUnit);
    }
}
