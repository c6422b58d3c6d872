package org.sbop.verifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;

/** The hours that a schedule's units work, and what they cost. */
final class LabourAccount {
    /** One resource's seconds, and its labour in price times seconds. */
    static final class Account {
        long internal;
        long leased;
        long onDuty;
        double labour;
    }

    private final Inspection inspection;
    private final Map<String, Account> accounts = new HashMap<>();
    private final List<Span> busy = new ArrayList<>();

    LabourAccount(Inspection inspection) {
        this.inspection = inspection;
        inspection.roster.secondsOnDuty(inspection.end()).forEach((id, seconds) -> account(id).onDuty = seconds);
        for (ScheduledActivity step : inspection.steps) {
            for (Segment segment : step.entry.segments()) {
                busy.add(new Span(segment.start(), segment.end()));
                segment.crew()
                        .units()
                        .forEach(unit ->
                                enter(inspection.roster.find(unit, step.order()), segment.start(), segment.end()));
            }
            if (inspection.counted(step)) {
                enterCounted(step);
            }
        }
        for (Schedule.Hold hold : inspection.schedule.holds()) {
            enter(
                    inspection.roster.anyNumber(hold.unit()),
                    hold.span().start(),
                    hold.span().end());
        }
    }

    Account account(String resource) {
        return accounts.computeIfAbsent(resource, id -> new Account());
    }

    /** The seconds in which anything is being worked on. */
    long active() {
        return SpanSet.union(busy).seconds(0, Time.HORIZON);
    }

    private void enter(@Nullable Unit unit, int start, int end) {
        if (unit == null) {
            return;
        }
        Account account = account(unit.resource().id());
        for (Span paid : SpanSet.of(start, end).and(unit.duty()).list()) {
            account.leased += unit.subcontractor() ? paid.length() : 0;
            account.internal += unit.subcontractor() ? 0 : paid.length();
            unit.shifts()
                    .byKind()
                    .forEach((kind, shifts) -> account.labour += shifts.seconds(paid.start(), paid.end())
                            * unit.resource().rates().of(kind));
        }
    }

    private void enterCounted(ScheduledActivity step) {
        busy.add(new Span(step.entry.start(), step.entry.end()));
        step.mode.needs().forEach((skill, units) -> {
            Resource resource = inspection.resources.get(skill);
            if (resource != null && resource.renewable()) {
                long seconds = (long) units * (step.entry.end() - step.entry.start());
                account(skill).internal += seconds;
                account(skill).labour += seconds * resource.rates().regular();
            }
        });
    }
}
