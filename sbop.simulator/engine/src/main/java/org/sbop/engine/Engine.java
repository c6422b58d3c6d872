package org.sbop.engine;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Time;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Simulator;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.WaitCause;
import org.sbop.api.rule.Named;
import org.sbop.engine.calendar.Roster;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.calendar.UnitLayout;
import org.sbop.engine.constraint.Constraints;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.feasibility.Obstacles;
import org.sbop.engine.tasks.TaskTable;

/** The simulator service. */
@Component(service = {Simulator.class, WaitCause.Source.class})
public final class Engine implements Simulator, WaitCause.Source {
    private final Shortcuts shortcuts;

    /** The threads of one run share one table; it goes when their simulations do. */
    private volatile WeakReference<TaskTable> last = new WeakReference<>(null);

    /** With the system property {@code sbop.check=all}, it is a {@link #checking()} one. */
    public Engine() {
        this("all".equals(System.getProperty("sbop.check")) ? Shortcuts.CHECKED : Shortcuts.TRUSTED);
    }

    private Engine(Shortcuts shortcuts) {
        this.shortcuts = shortcuts;
    }

    /** An engine that compares every resumed, cut-off or grid evaluation with a plain full run, and throws where they differ. */
    public static Engine checking() {
        return new Engine(Shortcuts.CHECKED);
    }

    @Override
    public Simulation open(Network network, Realization realization) {
        return new ResumingSimulation(tableOf(network), realization, List.of(), shortcuts);
    }

    @Override
    public Simulation open(Network network, List<Named<HardLimit.Check>> limits) {
        return new ResumingSimulation(tableOf(network), Realization.AS_PLANNED, limits, shortcuts);
    }

    @Override
    public List<WaitCause> causesIn(Network network, Schedule schedule) {
        return Constraints.waitCauses(network, schedule);
    }

    @Override
    public List<Fault> obstacles(Network network, Workforce workforce) {
        return new Obstacles(Hall.of(tableOf(network), workforce)).find();
    }

    @Override
    public List<UnitRoster> roster(Scenario scenario, Workforce workforce, int until) {
        Set<String> everything = scenario.requireValid().resources().stream()
                .filter(resource -> !resource.perOrder())
                .map(Resource::id)
                .collect(Collectors.toSet());
        UnitLayout layout = new UnitLayout(scenario, workforce, everything);
        Roster roster = new Roster(scenario, layout, workforce, Realization.AS_PLANNED);
        int end = Math.min(until, Time.HORIZON);
        List<UnitRoster> units = new ArrayList<>();
        for (Resource resource : scenario.resources()) {
            layout.ofResource(resource.id()).stream()
                    .max(Comparator.comparingInt(Team::size))
                    .ifPresent(team -> {
                        for (int number = 0; number < team.size(); number++) {
                            units.add(new UnitRoster(
                                    team.unitName(number),
                                    resource,
                                    number >= team.count,
                                    team.named
                                            ? roster.duties(team.firstUnit + number, 0, end)
                                            : List.of(new UnitRoster.Duty(0, end, Shift.Kind.REGULAR))));
                        }
                    });
        }
        return units;
    }

    private TaskTable tableOf(Network network) {
        TaskTable table = last.get();
        if (table == null || !table.network.equals(network)) {
            table = new TaskTable(network);
            last = new WeakReference<>(table);
        }
        return table;
    }
}
