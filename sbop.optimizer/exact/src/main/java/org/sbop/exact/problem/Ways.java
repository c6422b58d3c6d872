package org.sbop.exact.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;

/** Lists the ways in which tasks can run. */
final class Ways {
    private static final int MOST_MIXES = 48;

    /** Some of the calendars that a crew's units are on, in the order of a list, and their common hours. */
    private record Mix(List<TimeSet> calendars, int next, TimeSet hours) {}

    private final Network network;
    private final UnitGroups staff;
    private final TimeSet always;
    private final Set<String> budgets;
    private final boolean perOrder;
    private final IdentityHashMap<Activity, List<Way>> shared = new IdentityHashMap<>();

    /** Whether some crews were left out, because they mix calendars in too many ways. */
    boolean cutShort;

    Ways(Network network, UnitGroups staff, int until) {
        this.network = network;
        this.staff = staff;
        always = TimeSet.between(0, until);
        List<Resource> resources = network.scenario().resources();
        budgets = resources.stream()
                .filter(resource -> !resource.renewable())
                .map(Resource::id)
                .collect(Collectors.toSet());
        perOrder = resources.stream().anyMatch(resource -> resource.perOrder() && resource.renewable());
    }

    List<Way> of(Task task) {
        Optional<Pin> pin = network.pin(task.index());
        Optional<Progress> progress = network.progress(task.index());
        if (pin.isPresent()) {
            return list(task, pin.get().mode(), pin.get().crew());
        }
        if (progress.isPresent()) {
            return progress.get().done()
                    ? List.of()
                    : list(task, progress.get().mode(), progress.get().crew());
        }
        return perOrder
                ? list(task, -1, Crew.NOBODY)
                : shared.computeIfAbsent(task.activity(), activity -> list(task, -1, Crew.NOBODY));
    }

    private List<Way> list(Task task, int onlyMode, Crew pinned) {
        List<Way> ways = new ArrayList<>();
        for (int index = 0; index < task.activity().modes().size(); index++) {
            if (onlyMode >= 0 && index != onlyMode) {
                continue;
            }
            if (task.activity().modes().get(index).duration() == 0) {
                ways.add(new Way(index, 0, always, List.of(), List.of()));
            } else {
                addCrews(task, index, pinned, ways);
            }
        }
        return ways;
    }

    private void addCrews(Task task, int index, Crew pinned, List<Way> ways) {
        Mode mode = task.activity().modes().get(index);
        List<Way.Need> needs = new ArrayList<>();
        mode.needs().forEach((skill, count) -> {
            if (!budgets.contains(skill)) {
                needs.add(new Way.Need(
                        skill,
                        count,
                        staff.withSkill(skill, task.orderIndex()).stream()
                                .map(group -> new Role(skill, group))
                                .toList()));
            }
        });
        List<Role> roles = rolesOf(needs);
        List<Double> paces = needs.isEmpty()
                ? List.of(1.0)
                : roles.stream()
                        .map(Ways::level)
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .toList();
        List<Predicate<Role>> pins = new ArrayList<>();
        pinned.bySkill()
                .forEach((skill, units) ->
                        units.forEach(unit -> pins.add(role -> role.skill().equals(skill)
                                && staff.groupOf(unit, task.orderIndex()).equals(Optional.of(role.group())))));
        for (Mix mix : mixes(roles, needs.stream().mapToLong(Way.Need::count).sum())) {
            for (double pace : paces) {
                int work = (int) Math.min(Time.HORIZON, Math.ceil(mode.duration() / pace - 1e-7));
                List<Way.Need> open =
                        needs.stream().map(need -> narrow(need, mix, pace)).toList();
                List<Predicate<Role>> tests = new ArrayList<>(pins);
                mix.calendars()
                        .forEach(calendar -> tests.add(role -> role.group().duty.equals(calendar)));
                if (!needs.isEmpty()) {
                    tests.add(role -> level(role) == pace);
                }
                musts(open, tests).ifPresent(musts -> ways.add(new Way(index, work, mix.hours(), open, musts)));
            }
        }
    }

    private static double level(Role role) {
        return role.group().level(role.skill());
    }

    private static List<Role> rolesOf(List<Way.Need> needs) {
        return needs.stream().flatMap(need -> need.roles().stream()).toList();
    }

    private Way.Need narrow(Way.Need need, Mix mix, double pace) {
        return new Way.Need(
                need.skill(),
                need.count(),
                need.roles().stream()
                        .filter(role -> level(role) >= pace)
                        .filter(role -> role.group().duty.equals(always)
                                || mix.calendars().contains(role.group().duty))
                        .toList());
    }

    /** The tests that not every crew passes anyway; nothing if plainly no crew passes them all. */
    private static Optional<List<List<Role>>> musts(List<Way.Need> needs, List<Predicate<Role>> tests) {
        if (needs.stream()
                .anyMatch(need -> need.roles().stream()
                                .mapToInt(role -> role.group().size())
                                .sum()
                        < need.count())) {
            return Optional.empty();
        }
        List<List<Role>> musts = new ArrayList<>();
        for (Predicate<Role> test : tests) {
            List<Role> passing = rolesOf(needs).stream().filter(test).toList();
            if (passing.isEmpty()) {
                return Optional.empty();
            }
            if (needs.stream().noneMatch(need -> need.roles().stream().allMatch(test))) {
                musts.add(passing);
            }
        }
        return Optional.of(musts);
    }

    /** The smaller mixes come first. */
    private List<Mix> mixes(List<Role> roles, long crewSize) {
        List<TimeSet> calendars = roles.stream()
                .map(role -> role.group().duty)
                .filter(duty -> !duty.equals(always))
                .distinct()
                .toList();
        List<Mix> mixes = new ArrayList<>(List.of(new Mix(List.of(), 0, always)));
        for (int grown = 0; grown < mixes.size(); grown++) {
            Mix mix = mixes.get(grown);
            for (int next = mix.next(); mix.calendars().size() < crewSize && next < calendars.size(); next++) {
                TimeSet hours = mix.hours().and(calendars.get(next));
                if (!hours.isEmpty()) {
                    if (mixes.size() > MOST_MIXES) {
                        cutShort = true;
                        return mixes;
                    }
                    List<TimeSet> more = new ArrayList<>(mix.calendars());
                    more.add(calendars.get(next));
                    mixes.add(new Mix(more, next + 1, hours));
                }
            }
        }
        return mixes;
    }
}
