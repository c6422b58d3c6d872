package org.sbop.analysis.explain;

import java.util.ArrayList;
import java.util.List;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Task;

/** A need for so many of these candidates. */
record Role(String skill, int count, List<SkilledUnit> candidates) {
    /** What a mode needs, with the units that a pin names as roles of their own. */
    static List<Role> of(Units units, Task task, Mode mode, Crew pinned) {
        List<Role> roles = new ArrayList<>();
        if (mode.duration() == 0) {
            return roles;
        }
        mode.needs().forEach((skill, count) -> {
            if (!units.isBudget(skill)) {
                List<SkilledUnit> all = units.withSkill(skill, task);
                List<String> names = pinned.bySkill().getOrDefault(skill, List.of());
                if (!names.isEmpty()) {
                    roles.add(new Role(
                            skill,
                            names.size(),
                            all.stream()
                                    .filter(candidate -> names.contains(candidate.unit().name))
                                    .toList()));
                }
                if (count > names.size()) {
                    roles.add(new Role(skill, count - names.size(), all));
                }
            }
        });
        return roles;
    }

    /** Exactly the units of a crew that has the work already, and so is not asked for its skills again. */
    static List<Role> of(Units units, Task task, Crew crew) {
        List<Role> roles = new ArrayList<>();
        crew.bySkill().forEach((skill, names) -> {
            List<SkilledUnit> members = names.stream()
                    .flatMap(name -> units.named(name, task).stream())
                    .map(unit -> new SkilledUnit(unit, 1, List.of()))
                    .toList();
            roles.add(new Role(skill, members.size(), members));
        });
        return roles;
    }
}
