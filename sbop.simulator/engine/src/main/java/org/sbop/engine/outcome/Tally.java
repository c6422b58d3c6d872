package org.sbop.engine.outcome;

import org.sbop.api.model.Segment;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.engine.booking.Ledger;
import org.sbop.engine.calendar.Roster;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.calendar.Teams;
import org.sbop.engine.constraint.RunState;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.support.IntList;
import org.sbop.engine.support.TimeSort;

/** Adds up a run's hours for the cost model. */
final class Tally {
    private static final int KINDS = Shift.Kind.values().length;

    private final RunState stage;
    private final Teams staff;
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

    Tally(RunState stage) {
        this.stage = stage;
        staff = stage.hall.staff;
        roster = stage.hall.roster;
        ledger = stage.trace.ledger;
        worked = new long[stage.table.scenario.resources().size() * KINDS];
        leased = new long[stage.table.scenario.resources().size()];
        stage.anchors
                .history
                .byTask()
                .forEach((task, segments) -> segments.forEach(segment -> addPast(stage.table.order[task], segment)));
        pastWorked = worked.clone();
        pastLeased = leased.clone();
    }

    private void addPast(int orderIndex, Segment segment) {
        int from = Math.max(0, segment.start());
        pastStretches.add(from);
        pastStretches.add(Math.max(from, segment.end()));
        for (String name : segment.crew().units()) {
            Span unit = staff.units(name, orderIndex);
            if (unit.length() == 1) {
                roster.duties(unit.start(), from, segment.end())
                        .forEach(duty -> add(unit.start(), duty.kind(), duty.end() - duty.start()));
            }
        }
    }

    private void add(int unit, Shift.Kind kind, int seconds) {
        Team team = staff.teamOf[unit];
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
        for (int index = 0; stage.bays.any && index < stage.table.network.orderCount(); index++) {
            for (int unit : stage.bays.unitsOf(index)) {
                worked[stage.bays.teamOf.get(unit).resourceIndex * KINDS] +=
                        stage.orderEnd(index) - Math.max(0, stage.orderStart(index));
            }
        }
    }

    private void addByKind(int stint) {
        int first = ledger.crewFrom[stint];
        int last = ledger.crewFrom[stint + 1];
        for (int epoch = ledger.epoch[stint]; roster.start[epoch] < ledger.end[stint]; epoch++) {
            int seconds =
                    Math.min(roster.end(epoch), ledger.end[stint]) - Math.max(roster.start[epoch], ledger.start[stint]);
            boolean working = roster.allOnDuty(epoch, ledger.unit, first, last);
            for (int member = first; working && member < last; member++) {
                add(ledger.unit[member], roster.kind(epoch, staff.teamOf[ledger.unit[member]]), seconds);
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
                staff.ofResource(stage.table.scenario.resources().get(resource).id())) {
            seconds += stage.hall.clock.ofTeam(team, until);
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
