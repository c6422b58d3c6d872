package org.sbop.engine.crew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.plan.CrewPolicy;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.calendar.UnitLayout;
import org.sbop.engine.support.IntList;
import org.sbop.engine.tasks.Needs;
import org.sbop.engine.tasks.TaskTable;

/** Compiles needs into demands, and remembers them. */
public final class Demands {
    private static final CrewPolicy[] POLICIES = CrewPolicy.values();

    /** With {@code begun}, the fixed units have every qualification that could apply to them. */
    private record Key(Needs needs, CrewPolicy policy, BitSet qualifications, boolean begun) {
        Key(Needs needs, CrewPolicy policy) {
            this(needs, policy, new BitSet(), false);
        }
    }

    private final TaskTable table;
    private final UnitLayout layout;
    private final boolean[] switchedOn;
    private final Selection selection;
    private final @Nullable Demand[] plain;
    private final Map<Key, Demand> compiled = new HashMap<>();

    Demands(TaskTable table, UnitLayout layout, boolean[] switchedOn, Selection selection) {
        this.table = table;
        this.layout = layout;
        this.switchedOn = switchedOn;
        this.selection = selection;
        plain = new Demand[table.needs.size() * POLICIES.length];
    }

    /** A slot's demand before any qualification is counted. */
    public Demand of(int slot, int policy) {
        int index = table.needsOf[slot] * POLICIES.length + policy;
        Demand demand = plain[index];
        if (demand == null) {
            demand = compile(new Key(table.needsOfSlot(slot), POLICIES[policy]));
            plain[index] = demand;
        }
        return demand;
    }

    /** The demand with the units that these qualifications add. */
    Demand qualified(Demand demand, BitSet qualifications, boolean begun) {
        return qualifications.isEmpty() && !begun
                ? demand
                : lookUp(new Key(demand.needs, demand.policy, (BitSet) qualifications.clone(), begun));
    }

    /** The demand with every qualification that could ever apply. */
    public Demand widest(Demand demand) {
        BitSet all = new BitSet();
        Arrays.stream(demand.qualifications).forEach(all::set);
        return qualified(demand, all, false);
    }

    /** The demand without its fixed units. */
    public Demand unpinned(Demand demand) {
        return lookUp(new Key(new Needs(demand.needs.bySkill(), demand.needs.order(), Crew.NOBODY), demand.policy));
    }

    /** The demand with as much of a wanted crew fixed as its needs and its pin leave room for. */
    public Demand wanting(Demand demand, Crew wanted) {
        Needs needs = demand.needs;
        Map<String, List<String>> fixed = new LinkedHashMap<>();
        needs.bySkill()
                .forEach((skill, count) -> fixed.put(
                        skill,
                        Stream.concat(
                                        needs.fixed().bySkill().getOrDefault(skill, List.of()).stream(),
                                        wanted.bySkill().getOrDefault(skill, List.of()).stream())
                                .distinct()
                                .limit(count)
                                .toList()));
        return lookUp(new Key(new Needs(needs.bySkill(), needs.order(), new Crew(fixed)), CrewPolicy.ANYONE));
    }

    private Demand lookUp(Key key) {
        return compiled.computeIfAbsent(key, this::compile);
    }

    private Demand compile(Key key) {
        Needs needs = key.needs();
        List<String> skills = new ArrayList<>();
        IntList counts = new IntList();
        List<Source> sources = new ArrayList<>();
        List<Demand.Share> shares = new ArrayList<>();
        Set<String> asked = new LinkedHashSet<>(needs.bySkill().keySet());
        asked.addAll(needs.fixed().bySkill().keySet());
        BitSet ofFixedUnits = (BitSet) key.qualifications().clone();
        ofFixedUnits.set(0, key.begun() ? switchedOn.length : 0);
        for (String skill : asked) {
            int open = needs.bySkill().getOrDefault(skill, 0);
            List<Team> teams = layout.withSkill(skill, needs.order());
            if (teams.size() == 1 && !teams.get(0).named) {
                shares.add(new Demand.Share(skill, teams.get(0), open));
                continue;
            }
            for (String name : needs.fixed().bySkill().getOrDefault(skill, List.of())) {
                // A fixed unit for which the mode has no room makes the mode unusable.
                Span unit = open-- > 0 ? layout.units(name, needs.order()) : new Span(0, 0);
                for (Source source : sourcesOf(skill, skills.size(), teams, ofFixedUnits)) {
                    if (unit.length() == 1 && source.from() <= unit.start() && unit.start() < source.to()) {
                        sources.add(source.part(unit.start(), unit.end(), Double.NEGATIVE_INFINITY));
                    }
                }
                skills.add(skill);
                counts.add(1);
            }
            if (open > 0) {
                sources.addAll(restrict(sourcesOf(skill, skills.size(), teams, key.qualifications()), key.policy()));
                skills.add(skill);
                counts.add(open);
            }
        }
        List<Qualification> rows = table.scenario.qualifications();
        int[] relevant = IntStream.range(0, rows.size())
                .filter(row -> skills.contains(rows.get(row).skill())
                        && (switchedOn[row] || rows.get(row).when() == Qualification.Condition.ALWAYS))
                .toArray();
        return new Demand(needs, key.policy(), skills, counts.toArray(), sources, shares, relevant, layout);
    }

    private List<Source> sourcesOf(String skill, int need, List<Team> teams, BitSet qualifications) {
        List<Source> sources = new ArrayList<>();
        for (Team team : teams) {
            add(
                    sources,
                    skill,
                    need,
                    new Span(team.firstUnit, team.firstUnit + team.size()),
                    team.resource.skills().getOrDefault(skill, 1.0),
                    -1);
        }
        List<Qualification> rows = table.scenario.qualifications();
        qualifications.stream()
                .filter(row -> rows.get(row).skill().equals(skill))
                .forEach(row -> add(
                        sources,
                        skill,
                        need,
                        layout.units(rows.get(row).who(), -1),
                        rows.get(row).level(),
                        row));
        return qualifications.isEmpty() ? sources : highestLevels(sources);
    }

    private void add(List<Source> sources, String skill, int need, Span units, double level, int qualification) {
        if (units.length() > 0) {
            Team team = layout.teamOf[units.start()];
            double key = selection.staticKey(team.resource, skill, level);
            int boundary = Math.max(units.start(), Math.min(units.end(), team.firstUnit + team.count));
            if (units.start() < boundary) {
                sources.add(new Source(need, units.start(), boundary, level, false, qualification, key));
            }
            if (boundary < units.end()) {
                sources.add(new Source(need, boundary, units.end(), level, true, qualification, key));
            }
        }
    }

    /** Leaves each unit in one source only: that with its highest level. */
    private static List<Source> highestLevels(List<Source> overlapping) {
        BitSet covered = new BitSet();
        List<Source> sources = new ArrayList<>();
        for (Source source : overlapping.stream()
                .sorted(Comparator.comparingDouble(each -> -each.level()))
                .toList()) {
            for (int from = covered.nextClearBit(source.from());
                    from < source.to();
                    from = covered.nextClearBit(from)) {
                int next = covered.nextSetBit(from);
                int to = next < 0 ? source.to() : Math.min(next, source.to());
                sources.add(source.part(from, to, source.key()));
                covered.set(from, to);
            }
        }
        return sources;
    }

    private List<Source> restrict(List<Source> sources, CrewPolicy policy) {
        if (policy == CrewPolicy.ANYONE) {
            return sources;
        }
        List<Source> internal =
                sources.stream().filter(source -> !source.subcontractor()).toList();
        if (policy == CrewPolicy.INTERNAL) {
            return internal;
        }
        double best = internal.stream().mapToDouble(Source::level).max().orElse(1);
        List<Source> experts =
                internal.stream().filter(source -> source.level() == best).toList();
        return policy == CrewPolicy.EXPERTS
                ? experts
                : experts.stream()
                        .filter(source -> experts.stream().noneMatch(other -> undercuts(other, source)))
                        .toList();
    }

    private boolean undercuts(Source cheap, Source dear) {
        Resource left = layout.teamOf[cheap.from()].resource;
        Resource right = layout.teamOf[dear.from()].resource;
        return Objects.equals(left.calendar(), right.calendar())
                && left.rates().regular() < right.rates().regular();
    }
}
