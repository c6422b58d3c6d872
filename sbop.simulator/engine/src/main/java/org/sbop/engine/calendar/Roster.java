package org.sbop.engine.calendar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.UnitRoster;
import org.sbop.api.plan.Workforce;
import org.sbop.engine.support.Bits;
import org.sbop.engine.support.IntList;

/** Who is on duty when, from shifts, absences, workforce changes and breakdowns. */
public final class Roster extends Epochs {
    private static final Shift.Kind[] KINDS = Shift.Kind.values();

    /** Units that are off for a time. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
    private record Leave(Span time, long[] units, Reason reason) {
        enum Reason {
            HOLIDAY,
            ABSENCE,
            BREAKDOWN
        }
    }

    private final UnitLayout layout;
    private final List<ShiftCalendar> calendars = new ArrayList<>();
    private final List<long[]> members = new ArrayList<>();
    private final long[] alwaysOn;
    private final int[] calendarOfTeam;
    private final List<Leave> leaves = new ArrayList<>();
    private final NavigableSet<Integer> edges = new TreeSet<>();
    private final List<Shift.Kind[]> kinds = new ArrayList<>();
    private final int regularFrom;
    private int nextLeave;
    private final List<Leave> current = new ArrayList<>();
    private int weeks;

    /** Whether every shift is of the regular kind. */
    public final boolean allRegular;

    public Roster(Scenario scenario, UnitLayout layout, Workforce workforce, Realization realization) {
        super(layout.unitWords);
        this.layout = layout;
        alwaysOn = new long[words];
        calendarOfTeam = new int[layout.teams.size()];
        List<String> names = new ArrayList<>();
        for (Team team : layout.teams) {
            String name = team.resource.calendar();
            if (name != null && !names.contains(name)) {
                names.add(name);
                calendars.add(new ShiftCalendar(scenario, name, workforce));
                members.add(new long[words]);
            }
            calendarOfTeam[team.index] = names.indexOf(name);
            if (team.named) {
                Bits.set(
                        name == null ? alwaysOn : members.get(names.indexOf(name)),
                        0,
                        team.firstUnit,
                        team.firstUnit + team.size());
            }
        }
        scenario.absences()
                .forEach(absence -> addLeave(
                        absence.who(),
                        absence.span(),
                        names.contains(absence.who()) ? Leave.Reason.HOLIDAY : Leave.Reason.ABSENCE,
                        names));
        workforce
                .off()
                .forEach((unit, spans) -> spans.forEach(span -> addLeave(unit, span, Leave.Reason.ABSENCE, List.of())));
        realization
                .breakdowns()
                .forEach(breakdown -> addLeave(breakdown.who(), breakdown.span(), Leave.Reason.BREAKDOWN, List.of()));
        leaves.sort(Comparator.comparingInt(leave -> leave.time().start()));
        addQualificationEdges(scenario);
        regularFrom = (int) LongStream.concat(
                        edges.stream().mapToLong(edge -> edge),
                        calendars.stream().flatMapToLong(ShiftCalendar::irregularities))
                .filter(time -> time > 0 && time < Time.HORIZON)
                .max()
                .orElse(0);
        allRegular = scenario.shifts().stream()
                .allMatch(shift -> shift.kind() == Shift.Kind.REGULAR
                        || (shift.optional() && !workforce.opened().containsKey(shift.calendar())));
    }

    private void addLeave(String who, Span time, Leave.Reason reason, List<String> calendarNames) {
        long[] units = calendarNames.contains(who)
                ? members.get(calendarNames.indexOf(who)).clone()
                : new long[words];
        Span range = layout.units(who, -1);
        Bits.set(units, 0, range.start(), range.end());
        leaves.add(new Leave(time, units, reason));
        edges.add(time.start());
        edges.add(time.end());
    }

    /** A crew may first exist at the moment that a qualification begins. */
    private void addQualificationEdges(Scenario scenario) {
        for (Qualification qualification : scenario.qualifications()) {
            edges.add(qualification.valid().start());
            edges.add(qualification.valid().end());
            if (qualification.when() == Qualification.Condition.DUE) {
                scenario.orders().stream()
                        .filter(order -> order.dates().hasDue())
                        .forEach(
                                order -> edges.add((int) Math.ceil(order.dates().due() - qualification.threshold())));
            }
        }
    }

    @Override
    void extend() {
        int from = weeks++ * WEEK;
        List<List<UnitRoster.Duty>> shifts = calendars.stream()
                .map(calendar -> calendar.within(from, from + WEEK))
                .toList();
        NavigableSet<Integer> cuts = new TreeSet<>(edges.subSet(from, from + WEEK));
        cuts.add(from);
        shifts.forEach(list -> list.forEach(shift -> {
            cuts.add(shift.start());
            cuts.add(shift.end());
        }));
        for (int time : cuts.headSet(from + WEEK)) {
            int offset = append(time);
            applyShifts(time, offset, shifts);
            applyLeaves(time, offset);
        }
    }

    private void applyShifts(int time, int offset, List<List<UnitRoster.Duty>> shifts) {
        Shift.Kind[] kindByCalendar = new Shift.Kind[calendars.size()];
        System.arraycopy(alwaysOn, 0, planned, offset, words);
        for (int calendar = 0; calendar < kindByCalendar.length; calendar++) {
            int kind = -1;
            for (UnitRoster.Duty shift : shifts.get(calendar)) {
                if (shift.start() <= time && time < shift.end()) {
                    kind = Math.max(kind, shift.kind().ordinal());
                }
            }
            kindByCalendar[calendar] = KINDS[Math.max(kind, 0)];
            for (int word = 0; kind >= 0 && word < words; word++) {
                planned[offset + word] |= members.get(calendar)[word];
            }
        }
        kinds.add(kindByCalendar);
    }

    private void applyLeaves(int time, int offset) {
        while (nextLeave < leaves.size() && leaves.get(nextLeave).time().start() <= time) {
            current.add(leaves.get(nextLeave++));
        }
        current.removeIf(leave -> leave.time().end() <= time);
        for (int word = 0; word < words; word++) {
            long[] off = new long[Leave.Reason.values().length];
            for (Leave leave : current) {
                off[leave.reason().ordinal()] |= leave.units()[word];
            }
            long onShift = planned[offset + word] & ~off[Leave.Reason.HOLIDAY.ordinal()];
            absent[offset + word] = onShift & off[Leave.Reason.ABSENCE.ordinal()];
            planned[offset + word] = onShift & ~absent[offset + word];
            duty[offset + word] = planned[offset + word] & ~off[Leave.Reason.BREAKDOWN.ordinal()];
        }
    }

    @Override
    public int regularFrom() {
        return regularFrom;
    }

    /** The kind of shift that a team is on, if it is on duty in that epoch. */
    public Shift.Kind kind(int epoch, Team team) {
        int calendar = calendarOfTeam[team.index];
        return calendar < 0 ? Shift.Kind.REGULAR : kinds.get(epoch)[calendar];
    }

    public boolean onDuty(int epoch, int unit) {
        return Bits.has(duty, epoch * words, unit);
    }

    public boolean allOnDuty(int epoch, int[] units, int first, int last) {
        for (int i = first; i < last; i++) {
            if (!onDuty(epoch, units[i])) {
                return false;
            }
        }
        return true;
    }

    /** A named unit's duties within a span. */
    public List<UnitRoster.Duty> duties(int unit, int from, int to) {
        List<UnitRoster.Duty> duties = new ArrayList<>();
        for (int epoch = at(from); from < to && start[epoch] < to; epoch++) {
            int end = Math.min(end(epoch), to);
            if (onDuty(epoch, unit)) {
                Shift.Kind kind = kind(epoch, layout.teamOf[unit]);
                int begin = Math.max(from, start[epoch]);
                UnitRoster.Duty last = duties.isEmpty() ? null : duties.get(duties.size() - 1);
                if (last != null && last.end() == begin && last.kind() == kind) {
                    begin = duties.remove(duties.size() - 1).start();
                }
                duties.add(new UnitRoster.Duty(begin, end, kind));
            }
        }
        return duties;
    }

    /** Adds the start and end of each stretch within the span in which all of {@code units[first..last)} are on duty. */
    public void commonStretches(int[] units, int first, int last, int epoch, int from, int to, IntList stretches) {
        int open = -1;
        for (; start[epoch] < to; epoch++) {
            end(epoch);
            boolean all = allOnDuty(epoch, units, first, last);
            if (all && open < 0) {
                open = Math.max(from, start[epoch]);
            } else if (!all && open >= 0) {
                stretches.add(open);
                stretches.add(start[epoch]);
                open = -1;
            }
        }
        if (open >= 0 && open < to) {
            stretches.add(open);
            stretches.add(to);
        }
    }
}
