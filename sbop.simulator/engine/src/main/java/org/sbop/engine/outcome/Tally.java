package org.sbop.engine.outcome;

import org.sbop.api.model.Segment;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.calendar.Roster;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.calendar.UnitLayout;
import org.sbop.engine.constraint.Constraints;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.support.IntList;
import org.sbop.engine.support.TimeSort;

/** Adds up a run's hours for the cost model. */
final class Tally {
    private static final int KINDS = Shift.Kind.values().length;

    private final RunState state;
    private final UnitLayout layout;
    private final Constraints constraints;
    private final Constraints.HoldVisitor addHold = this::addHold;
    private final Roster roster;
    private final Ledger ledger;
    private final long[] worked;
    private final long[] leased;
    private final long[] pastWorked;
    private final long[] pastLeased;
    private final IntList pastStretches = new IntList();
    private final IntList stretches = new IntList();
    private final TimeSort sort = new TimeSort();
    private int[] order = {};
    private int[] starts = {};

    Tally(RunState state, Constraints constraints) {
        this.constraints = constraints;
        this.state = state;
        layout = state.hall.layout;
        roster = state.hall.roster;
        ledger = state.trace.ledger;
        worked = new long[state.table.scenario.resources().size() * KINDS];
        leased = new long[state.table.scenario.resources().size()];
        state.anchors
                .history
                .byTask()
                .forEach((task, segments) -> segments.forEach(segment -> addPast(state.table.order[task], segment)));
        pastWorked = worked.clone();
        pastLeased = leased.clone();
    }

    private void addPast(int orderIndex, Segment segment) {
        int from = Math.max(0, segment.start());
        pastStretches.add(from);
        pastStretches.add(Math.max(from, segment.end()));
        for (String name : segment.crew().units()) {
            Span unit = layout.units(name, orderIndex);
            if (unit.length() == 1) {
                roster.duties(unit.start(), from, segment.end())
                        .forEach(duty -> add(unit.start(), duty.kind(), duty.end() - duty.start()));
            }
        }
    }

    private void add(int unit, Shift.Kind kind, int seconds) {
        Team team = layout.teamOf[unit];
        worked[team.resourceIndex * KINDS + kind.ordinal()] += seconds;
        if (unit - team.firstUnit >= team.count) {
            leased[team.resourceIndex] += seconds;
        }
    }

    /** Must precede {@link #worked} and {@link #leased}. */
    void addUpWork() {
        System.arraycopy(pastWorked, 0, worked, 0, worked.length);
        System.arraycopy(pastLeased, 0, leased, 0, leased.length);
        for (int stint = 0; stint < ledger.size; stint++) {
            Demand demand = ledger.demand[stint];
            for (int share = 0; share < demand.poolTeams.length; share++) {
                Demand.Share counted = demand.shares.get(share);
                worked[counted.team().resourceIndex * KINDS] += (long) counted.units() * ledger.worked[stint];
            }
            if (roster.allRegular) {
                for (int member = ledger.crewFrom[stint]; member < ledger.crewFrom[stint + 1]; member++) {
                    add(ledger.unit[member], Shift.Kind.REGULAR, ledger.worked[stint]);
                }
            } else if (ledger.crewFrom[stint] < ledger.crewFrom[stint + 1]) {
                addByKind(stint);
            }
        }
        constraints.visitHolds(addHold);
    }

    private void addHold(int orderIndex, Team team, int number, int start, int end) {
        worked[team.resourceIndex * KINDS] += end - Math.max(0, start);
    }

    private void addByKind(int stint) {
        int first = ledger.crewFrom[stint];
        int last = ledger.crewFrom[stint + 1];
        for (int epoch = ledger.epoch[stint]; roster.start[epoch] < ledger.end[stint]; epoch++) {
            int seconds =
                    Math.min(roster.end(epoch), ledger.end[stint]) - Math.max(roster.start[epoch], ledger.start[stint]);
            boolean working = roster.allOnDuty(epoch, ledger.unit, first, last);
            for (int member = first; working && member < last; member++) {
                add(ledger.unit[member], roster.kind(epoch, layout.teamOf[ledger.unit[member]]), seconds);
            }
        }
    }

    long worked(int resource, Shift.Kind kind) {
        return worked[resource * KINDS + kind.ordinal()];
    }

    long leased(int resource) {
        return leased[resource];
    }

    long onDuty(int resource, int until) {
        long seconds = 0;
        for (Team team :
                layout.ofResource(state.table.scenario.resources().get(resource).id())) {
            seconds += state.hall.clock.ofTeam(team, until);
        }
        return seconds;
    }

    /** The length of the union of all stretches of work. */
    long active() {
        stretches.clear();
        for (int i = 0; i < pastStretches.size(); i++) {
            stretches.add(pastStretches.get(i));
        }
        for (int stint = 0; stint < ledger.size; stint++) {
            ledger.stretches(stint, roster, stretches);
        }
        int count = stretches.size() / 2;
        if (order.length < count) {
            order = new int[2 * count];
            starts = new int[2 * count];
        }
        for (int i = 0; i < count; i++) {
            order[i] = i;
            starts[i] = stretches.get(2 * i);
        }
        sort.sort(order, count, starts);
        long active = 0;
        int covered = 0;
        for (int i = 0; i < count; i++) {
            int end = stretches.get(2 * order[i] + 1);
            active += Math.max(0, end - Math.max(covered, starts[order[i]]));
            covered = Math.max(covered, end);
        }
        return active;
    }
}
