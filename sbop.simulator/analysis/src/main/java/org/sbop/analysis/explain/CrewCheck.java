package org.sbop.analysis.explain;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.sbop.analysis.explain.Findings.Finding;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.result.Explanation.Cause;

/** Says why a task had no crew at a moment: the mildest obstacle that must be overlooked for a crew to exist. */
final class CrewCheck {

    private final ScheduleIndex schedule;
    private final Task task;
    private final List<Role> roles;
    private final int work;
    private final Set<String> chosen;
    private final IntFunction<Finding> findings;

    /**
     * @param work the seconds at level 1 that a crew must have room for
     * @param chosen who took up the work in the end
     */
    CrewCheck(ScheduleIndex schedule, Task task, List<Role> roles, int work, Crew chosen) {
        this.schedule = schedule;
        this.task = task;
        this.roles = roles;
        this.work = work;
        this.chosen = Set.copyOf(chosen.units());
        findings = schedule.findings.of(task, roles, work, schedule.firstTurn(task), this::find);
    }

    /** The delay that begins at {@code time}; it ends after that, and at {@code limit} at the latest. */
    Delay at(int time, int limit) {
        Finding found = findings.apply(time);
        int end = Math.min(limit, found.end());
        return found.reason() == Reason.NONE ? unforced(found.prospects(), time, end) : forced(found, time, end);
    }

    private Finding find(int time) {
        CrewTrial trial = new CrewTrial(task, time, work);
        List<List<Prospect>> prospects = prospects(time, trial);
        List<Prospect> all = new ArrayList<>();
        prospects.forEach(all::addAll);
        int end = nextChange(all, time);
        Matching failed = new Matching(roles, prospects, Reason.NONE);
        // Each failed trial rules out a member, so this ends.
        while (failed.complete()) {
            if (trial.passes(failed.crew())) {
                return new Finding(Reason.NONE, "", all, end);
            }
            failed = new Matching(roles, prospects, Reason.NONE);
        }
        Set<Reason> mildestFirst = EnumSet.noneOf(Reason.class);
        all.forEach(prospect -> mildestFirst.add(prospect.obstacle));
        mildestFirst.remove(Reason.NONE);
        for (Reason reason : mildestFirst) {
            Matching relaxed = new Matching(roles, prospects, reason);
            if (relaxed.complete()) {
                return finding(reason, failed, end);
            }
            failed = relaxed;
        }
        return finding(Reason.UNQUALIFIED, failed, end);
    }

    private Finding finding(Reason reason, Matching failed, int end) {
        return new Finding(reason, roles.get(failed.unfilled).skill(), failed.contested(), end);
    }

    private List<List<Prospect>> prospects(int time, CrewTrial trial) {
        List<List<Prospect>> byRole = new ArrayList<>(roles.size());
        for (Role role : roles) {
            List<Prospect> prospects = new ArrayList<>(role.candidates().size());
            for (SkilledUnit candidate : role.candidates()) {
                Prospect prospect = new Prospect(candidate, byRole.size(), task, time);
                if (prospect.obstacle == Reason.NONE) {
                    trial.passes(List.of(prospect));
                }
                prospects.add(prospect);
            }
            byRole.add(prospects);
        }
        return byRole;
    }

    private Delay forced(Finding found, int time, int end) {
        Reason reason = found.reason();
        List<Prospect> contested = found.prospects();
        String skill = found.skill();
        if (reason.cause == Cause.RESOURCE) {
            return blocked(reason, skill, contested, time, end);
        }
        if (reason == Reason.UNQUALIFIED) {
            return new Delay(time, end, reason, skill);
        }
        Unit unit = hindered(contested, reason);
        String calendar = Objects.requireNonNullElse(unit.resource.calendar(), unit.resource.id());
        return new Delay(time, end, reason, reason == Reason.ABSENT ? absentee(unit, time) : calendar);
    }

    /** The first unit with this obstacle, or rather one of those that took up the work. */
    private Unit hindered(List<Prospect> prospects, Reason reason) {
        Unit first = null;
        for (Prospect prospect : prospects) {
            if (prospect.obstacle == reason) {
                if (chosen.contains(prospect.unit.name)) {
                    return prospect.unit;
                }
                first = first == null ? prospect.unit : first;
            }
        }
        return Objects.requireNonNull(first);
    }

    private Delay unforced(List<Prospect> all, int time, int end) {
        List<Prospect> missing = all.stream()
                .filter(prospect -> prospect.obstacle != Reason.NONE
                        && chosen.contains(prospect.unit.name)
                        && prospect.obstacle != Reason.UNQUALIFIED)
                .toList();
        return missing.isEmpty()
                ? new Delay(time, end, Reason.NONE, "")
                : blocked(Reason.CHOSEN_UNITS, missing.get(0).unit.resource.id(), missing, time, end);
    }

    private Delay blocked(Reason reason, String subject, List<Prospect> prospects, int time, int end) {
        List<Task> blockers = new ArrayList<>();
        Task freedBy = null;
        for (Prospect prospect : prospects) {
            Unit.Booking booking = prospect.booking;
            if (booking != null && prospect.obstacle.cause == Cause.RESOURCE) {
                blockers.add(booking.task());
                boolean endsNow =
                        booking.end() == end && schedule.entry(booking.task()).end() == end;
                if (endsNow && (freedBy == null || chosen.contains(prospect.unit.name))) {
                    freedBy = booking.task();
                }
            }
        }
        return new Delay(time, end, reason, subject, blockers, freedBy);
    }

    private int nextChange(List<Prospect> prospects, int time) {
        int next = Time.NONE;
        for (Prospect prospect : prospects) {
            next = Math.min(next, prospect.nextChange(time, task));
        }
        return next;
    }

    /** Whom the scenario names as absent; a unit that the plan takes off the roster stands for itself. */
    private String absentee(Unit unit, int time) {
        return schedule.network.scenario().absences().stream()
                .filter(absence ->
                        absence.span().start() <= time && time < absence.span().end())
                .map(Absence::who)
                .filter(who -> unit.answersTo(who) || who.equals(unit.resource.calendar()))
                .findFirst()
                .orElse(unit.name);
    }
}
