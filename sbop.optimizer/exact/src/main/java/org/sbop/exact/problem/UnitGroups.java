package org.sbop.exact.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.model.Order;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.UnitRoster;

/** The workforce, sorted into as few groups as the scenario allows. Immutable. */
public final class UnitGroups {
    private static final int SHARED = -1;

    private record Key(String name, int order) {}

    public final List<UnitGroup> groups = new ArrayList<>();

    private final Map<Key, List<UnitGroup>> bySkill = new HashMap<>();
    private final Map<Key, UnitGroup> byUnit = new HashMap<>();
    private final Scenario scenario;
    private final boolean priced;
    private final Set<String> needed;
    private final Set<String> named;

    /** @param priced whether rates tell units apart */
    UnitGroups(Scenario scenario, List<UnitRoster> roster, boolean priced) {
        this.scenario = scenario;
        this.priced = priced;
        needed = scenario.orders().stream()
                .flatMap(order -> order.items().stream())
                .flatMap(item -> item.product().activities().stream())
                .flatMap(activity -> activity.modes().stream())
                .flatMap(mode -> mode.needs().keySet().stream())
                .collect(Collectors.toSet());
        named = Stream.concat(
                        scenario.pins().stream().map(Pin::crew),
                        scenario.progress().stream().filter(row -> !row.done()).map(Progress::crew))
                .flatMap(crew -> crew.units().stream())
                .collect(Collectors.toSet());
        add(roster.stream().filter(unit -> !unit.resource().perOrder()).toList(), SHARED);
        List<UnitRoster> local =
                roster.stream().filter(unit -> unit.resource().perOrder()).toList();
        for (int order = 0; order < scenario.orders().size(); order++) {
            Order owner = scenario.orders().get(order);
            add(
                    local.stream()
                            .filter(unit -> number(unit) <= count(owner, unit.resource()))
                            .toList(),
                    order);
        }
    }

    public static int count(Order order, Resource resource) {
        return order.capacities().getOrDefault(resource.id(), resource.count());
    }

    /** Whether the qualification holds whenever and for whatever a crew is sought. */
    static boolean isPermanent(Qualification row) {
        return row.when() == Qualification.Condition.ALWAYS
                && row.valid().start() <= 0
                && row.valid().end() >= Time.HORIZON;
    }

    private static int number(UnitRoster unit) {
        return Integer.parseInt(unit.unit().substring(unit.unit().lastIndexOf('#') + 1));
    }

    private void add(List<UnitRoster> units, int order) {
        Map<List<Object>, List<UnitRoster>> alike = new LinkedHashMap<>();
        for (UnitRoster unit : units) {
            List<Object> traits = List.of(
                    skillsOf(unit),
                    named.contains(unit.unit()) ? unit.unit() : "",
                    priced
                            ? List.of(unit.duties(), unit.resource().rates(), unit.subcontractor())
                            : UnitGroup.spans(unit.duties().stream()));
            alike.computeIfAbsent(traits, key -> new ArrayList<>()).add(unit);
        }
        for (List<UnitRoster> members : alike.values()) {
            UnitGroup group = new UnitGroup(groups.size(), skillsOf(members.get(0)), members);
            groups.add(group);
            members.forEach(unit -> byUnit.put(new Key(unit.unit(), order), group));
            group.skills
                    .keySet()
                    .forEach(skill -> bySkill.computeIfAbsent(new Key(skill, order), key -> new ArrayList<>())
                            .add(group));
        }
    }

    private Map<String, Double> skillsOf(UnitRoster unit) {
        Map<String, Double> skills = new TreeMap<>(unit.resource().skills());
        for (Qualification row : scenario.qualifications()) {
            if (isPermanent(row)
                    && (row.who().equals(unit.unit())
                            || row.who().equals(unit.resource().id()))) {
                skills.merge(row.skill(), row.level(), Math::max);
            }
        }
        skills.keySet().retainAll(needed);
        return skills;
    }

    public List<UnitGroup> withSkill(String skill, int order) {
        return bySkill.getOrDefault(new Key(skill, order), bySkill.getOrDefault(new Key(skill, SHARED), List.of()));
    }

    public Optional<UnitGroup> groupOf(String unit, int order) {
        return Optional.ofNullable(byUnit.getOrDefault(new Key(unit, order), byUnit.get(new Key(unit, SHARED))));
    }

    /** The skills that every order draws on, and that either share units with another or are split among groups. */
    public List<String> entangledSkills() {
        return bySkill.entrySet().stream()
                .filter(entry ->
                        entry.getKey().order() == SHARED && entry.getValue().size() > 1)
                .map(entry -> entry.getKey().name())
                .sorted()
                .toList();
    }
}
