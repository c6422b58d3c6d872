package org.sbop.engine.calendar;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Network;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Workforce;
import org.sbop.engine.tasks.TaskTable;

/** Decides which resources' units must be told apart; the others are only counted. */
public final class NamedResources {
    private NamedResources() {}

    public static Set<String> namedResources(TaskTable table, Workforce workforce, Realization realization) {
        Scenario scenario = table.scenario;
        Set<String> named = new HashSet<>();
        Stream.of(
                        scenario.absences().stream().map(Absence::who),
                        realization.breakdowns().stream().map(Absence::who),
                        scenario.qualifications().stream().map(Qualification::who),
                        workforce.off().keySet().stream())
                .flatMap(names -> names)
                .forEach(who -> named.add(UnitLayout.resourceOf(who)));
        Set<String> contested = anchoredSkills(table.network);
        scenario.qualifications().forEach(qualification -> contested.add(qualification.skill()));
        Set<String> offered = new HashSet<>();
        for (Resource resource : scenario.resources()) {
            resource.skills().forEach((skill, level) -> {
                if (!offered.add(skill) || level < 1) {
                    contested.add(skill);
                }
            });
        }
        for (Resource resource : scenario.resources()) {
            if (resource.calendar() != null
                    || resource.subcontractors() > 0
                    || !Collections.disjoint(resource.skills().keySet(), contested)) {
                named.add(resource.id());
            }
        }
        return named;
    }

    /** Pins and progress name units, or book them ahead of the dispatcher's clock. */
    private static Set<String> anchoredSkills(Network network) {
        Set<String> skills = new HashSet<>();
        Stream.concat(
                        network.scenario().pins().stream()
                                .filter(pin -> pin.start() != Time.NONE
                                        || !pin.crew().bySkill().isEmpty())
                                .map(Pin::task),
                        network.scenario().progress().stream().map(Progress::task))
                .flatMap(id -> network.find(id).stream())
                .forEach(task -> task.activity()
                        .modes()
                        .forEach(mode -> skills.addAll(mode.needs().keySet())));
        return skills;
    }
}
