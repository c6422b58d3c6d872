package org.sbop.engine.crew;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Resource;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Workforce;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.ResourceSelector;
import org.sbop.engine.calendar.DutyClock;
import org.sbop.engine.calendar.NamedResources;
import org.sbop.engine.calendar.Roster;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.calendar.Timeline;
import org.sbop.engine.calendar.UnitLayout;
import org.sbop.engine.tasks.Decisions;
import org.sbop.engine.tasks.TaskTable;

/** A network compiled for one workforce, selector and set of qualifications. Parts are worked out lazily, so one thread owns it. */
public final class Hall {
    public final TaskTable table;
    public final Workforce workforce;
    public final Realization realization;
    public final UnitLayout layout;
    public final Roster roster;
    public final DutyClock clock;
    final Selection selection;
    public final Demands demands;

    /** Whether durations or breakdowns are left to chance. */
    public final boolean disturbed;

    /** Whether the scenario has qualifications. */
    public final boolean qualified;

    private final @Nullable Named<ResourceSelector> selector;
    private final boolean[] switchedOn;
    private @Nullable Probe probe;
    private @Nullable Viability viability;

    public Hall(
            TaskTable table,
            Realization realization,
            Workforce workforce,
            @Nullable Named<ResourceSelector> selector,
            boolean[] switchedOn) {
        this.table = table;
        this.realization = realization;
        this.workforce = workforce;
        this.selector = selector;
        this.switchedOn = switchedOn.clone();
        disturbed =
                !realization.factors().isEmpty() || !realization.breakdowns().isEmpty();
        qualified = switchedOn.length > 0;
        layout =
                new UnitLayout(table.scenario, workforce, NamedResources.namedResources(table, workforce, realization));
        roster = new Roster(table.scenario, layout, workforce, realization);
        clock = new DutyClock(roster, layout);
        selection = new Selection(selector);
        demands = new Demands(table, layout, this.switchedOn, selection);
    }

    /** As planned, with every qualification switched on. */
    public static Hall of(TaskTable table, Workforce workforce) {
        boolean[] all = new boolean[table.scenario.qualifications().size()];
        Arrays.fill(all, true);
        return new Hall(table, Realization.AS_PLANNED, workforce, null, all);
    }

    public boolean suits(Plan plan) {
        return Objects.equals(workforce, plan.workforce())
                && Objects.equals(selector, plan.selector())
                && Arrays.equals(switchedOn, plan.qualifications());
    }

    public Probe probe() {
        if (probe == null) {
            probe = new Probe(this);
        }
        return probe;
    }

    public Viability viability() {
        if (viability == null) {
            viability = new Viability(this);
        }
        return viability;
    }

    Timeline newTimeline() {
        return new Timeline(roster, layout.blankRow);
    }

    /** The task's demand under the narrowest policy, up to the plan's, that leaves it a crew. */
    public Demand demand(Decisions decisions, int task) {
        int slot = decisions.slot[task];
        int policy = decisions.policy[task];
        return demands.of(slot, policy == 0 ? 0 : probe().workablePolicy(task, slot, policy));
    }

    /** The seconds at level 1 that the task really takes. */
    public int work(Decisions decisions, int task) {
        return disturbed ? realization.work(task, decisions.duration(task)) : decisions.duration(task);
    }

    /** A named unit's price per hour in an epoch in which it is on duty. */
    double rate(int unit, int epoch) {
        Team team = layout.teamOf[unit];
        Resource.Rates rates = team.resource.rates();
        return rates.of(roster.kind(epoch, team)) + (layout.isSubcontractor(unit) ? rates.lease() : 0);
    }

    /** The internal units whose resource lists the skill. */
    public int capacity(String skill, int order) {
        int units = 0;
        for (Team team : layout.withSkill(skill, order)) {
            units += team.count;
        }
        return units;
    }
}
