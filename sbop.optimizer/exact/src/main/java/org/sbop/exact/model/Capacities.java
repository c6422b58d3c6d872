package org.sbop.exact.model;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Slot;
import org.sbop.exact.problem.TimeSet;
import org.sbop.exact.problem.UnitGroup;
import org.sbop.exact.problem.Way;

/** Keeps tasks within the units that there are, and orders within the bays. */
final class Capacities {
    private static final int MOST_SKILLS_TO_COMBINE = 5;

    private final Model model;
    private final CpModel cp;
    private final Problem problem;

    /** Where tasks can be that no links keep apart. */
    private final TimeSet contested;

    private final List<TaskVariables> jobs;
    private final Map<UnitGroup, List<Slot.Booking>> fixed = new HashMap<>();

    Capacities(Model model) {
        this.model = model;
        cp = model.cp;
        problem = model.problem;
        Scope scope = model.scope;
        contested = TimeSet.of(model.timed.stream()
                .filter(job -> scope.freedom(job.task) != Scope.Freedom.FOLLOWING)
                .map(job -> new Span(scope.from(job.task), scope.to(job.task))));
        jobs = model.timed.stream()
                .filter(job -> contested.meets(scope.from(job.task), scope.to(job.task)))
                .toList();
        scope.fixedSlots()
                .filter(slot -> contested.meets(slot.start(), slot.end()))
                .flatMap(slot -> slot.crew().stream())
                .forEach(booking -> fixed.computeIfAbsent(booking.role().group(), key -> new ArrayList<>())
                        .add(booking));
    }

    void add(boolean helped) {
        Map<UnitGroup, Set<TaskVariables>> users = new LinkedHashMap<>();
        for (TaskVariables job : jobs) {
            for (TaskVariables.Option option : job.options) {
                option.units()
                        .keySet()
                        .forEach(role -> users.computeIfAbsent(role.group(), key -> new LinkedHashSet<>())
                                .add(job));
            }
        }
        users.forEach(this::limit);
        if (helped) {
            skillSets().forEach(this::limitSkills);
        }
        problem.scenario.resources().forEach(this::limitHolds);
    }

    private void limit(UnitGroup group, Set<TaskVariables> users) {
        CumulativeConstraint load = cp.addCumulative(group.size());
        for (TaskVariables job : users) {
            if (job.options.stream().allMatch(option -> option.way().rigid())) {
                demand(load, job, need -> need.roles().get(0).group().equals(group));
                continue;
            }
            LinearExprBuilder units = LinearExpr.newBuilder();
            job.options.forEach(option -> option.units().forEach((role, count) -> {
                if (role.group().equals(group)) {
                    units.add(count);
                }
            }));
            IntVar total = cp.newIntVar(0, group.size(), "");
            cp.addEquality(total, units);
            Slot known = model.scope.known.find(job.task);
            model.hint(total, known == null ? 0 : known.units(group));
            load.addDemand(job.interval(), total);
        }
        addFixed(load, group.size(), List.of(group));
    }

    /** Adds what the job's way asks for under some of its needs. */
    private void demand(CumulativeConstraint load, TaskVariables job, Predicate<Way.Need> counted) {
        long[] amounts = job.options.stream()
                .mapToLong(option -> option.way().needs().stream()
                        .filter(counted)
                        .mapToLong(Way.Need::count)
                        .sum())
                .toArray();
        long[] values = Arrays.stream(amounts).distinct().toArray();
        if (values.length == 1 && values[0] > 0) {
            load.addDemand(job.interval(), values[0]);
        } else if (values.length > 1) {
            IntVar amount = cp.newIntVarFromDomain(Domain.fromValues(values), "");
            Literal[] taken =
                    job.options.stream().map(TaskVariables.Option::taken).toArray(Literal[]::new);
            job.constrain(cp.addEquality(amount, LinearExpr.weightedSum(taken, amounts)), job.runs);
            Slot known = model.scope.known.find(job.task);
            model.hint(
                    amount,
                    amounts[
                            IntStream.range(0, amounts.length)
                                    .filter(index -> known != null
                                            && job.options.get(index).way().mode() == known.mode())
                                    .findFirst()
                                    .orElse(0)]);
            load.addDemand(job.interval(), amount);
        }
    }

    /** The fixed tasks as one profile. Work under way is a fact even where it exceeds the capacity. */
    private void addFixed(CumulativeConstraint load, int capacity, Collection<UnitGroup> groups) {
        Map<Integer, Integer> steps = new TreeMap<>();
        for (UnitGroup group : groups) {
            for (Slot.Booking booking : fixed.getOrDefault(group, List.of())) {
                steps.merge(booking.from(), booking.units(), Integer::sum);
                steps.merge(booking.to(), -booking.units(), Integer::sum);
            }
        }
        steps.values().removeIf(step -> step == 0);
        int level = 0;
        int since = 0;
        for (Map.Entry<Integer, Integer> step : steps.entrySet()) {
            if (level > 0 && contested.meets(since, step.getKey())) {
                load.addDemand(
                        cp.newFixedInterval(problem.ticks(since), problem.ticks(step.getKey() - since), ""),
                        Math.min(level, capacity));
            }
            level += step.getValue();
            since = step.getKey();
        }
    }

    private List<Set<String>> skillSets() {
        List<String> skills = problem.staff.entangledSkills();
        if (skills.size() > MOST_SKILLS_TO_COMBINE) {
            return Stream.concat(skills.stream().map(Set::of), Stream.of(Set.copyOf(skills)))
                    .toList();
        }
        List<Set<String>> sets = new ArrayList<>();
        for (int mask = 1; mask < 1 << skills.size(); mask++) {
            Set<String> set = BitSet.valueOf(new long[] {mask}).stream()
                    .mapToObj(skills::get)
                    .collect(Collectors.toSet());
            Set<UnitGroup> able = groupsWith(set);
            // A skill that brings no further units would make the limit tighter, so that set is taken instead.
            if (skills.stream()
                    .allMatch(skill -> set.contains(skill) || !able.containsAll(groupsWith(Set.of(skill))))) {
                sets.add(set);
            }
        }
        return sets;
    }

    private Set<UnitGroup> groupsWith(Set<String> skills) {
        return skills.stream()
                .flatMap(skill -> problem.staff.withSkill(skill, 0).stream())
                .collect(Collectors.toSet());
    }

    /** Implied by the groups' limits, but it holds before any crew is chosen. */
    private void limitSkills(Set<String> skills) {
        Set<UnitGroup> able = groupsWith(skills);
        int capacity = able.stream().mapToInt(UnitGroup::size).sum();
        CumulativeConstraint load = cp.addCumulative(capacity);
        jobs.forEach(job -> demand(load, job, need -> skills.contains(need.skill())));
        addFixed(load, capacity, able);
    }

    private void limitHolds(Resource resource) {
        int[] holders = IntStream.range(0, problem.network.orderCount())
                .filter(order -> problem.scenario.orders().get(order).holds().contains(resource.id()))
                .filter(model::plans)
                .toArray();
        if (holders.length <= problem.workforce.count(resource)) {
            return;
        }
        CumulativeConstraint load = cp.addCumulative(problem.workforce.count(resource));
        for (int order : holders) {
            int end = model.scope.known.end(problem.network.firstTask(order), problem.network.firstTask(order + 1));
            boolean past = !(model.orderEnd(order) instanceof IntVar) && end <= problem.scenario.now();
            if (!past) {
                IntVar arrival = cp.newIntVar(0, problem.ticks(problem.until), "");
                load.addDemand(cp.newIntervalVar(arrival, model.stay(order), model.orderEnd(order), ""), 1);
            }
        }
    }
}
