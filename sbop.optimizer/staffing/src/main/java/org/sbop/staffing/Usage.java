package org.sbop.staffing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;

/** When each unit and each calendar works in one schedule. */
public final class Usage {
    private final Trial trial;
    private final WorkforceEdits edits;
    private final Map<String, List<Span>> byUnit = new HashMap<>();

    /** The trial must have its schedule. */
    public Usage(Trial trial, WorkforceEdits edits) {
        this.trial = trial;
        this.edits = edits;
        for (Schedule.Entry entry : trial.schedule().entries()) {
            for (Segment segment : entry.segments()) {
                Span span = new Span(segment.start(), segment.end());
                for (List<String> units : segment.crew().bySkill().values()) {
                    units.forEach(unit -> add(unit, span));
                }
            }
        }
        trial.schedule().holds().forEach(hold -> add(hold.unit(), hold.span()));
    }

    private void add(String unit, Span span) {
        byUnit.computeIfAbsent(unit, key -> new ArrayList<>()).add(span);
    }

    /** The workforce with each open slot cut down to the time in which somebody works. */
    public Workforce withoutUnusedSlots() {
        Map<String, List<Span>> byCalendar = new HashMap<>();
        for (Resource resource : trial.network().scenario().resources()) {
            byUnit.forEach((unit, spans) -> {
                if (resource.calendar() != null && unit.startsWith(resource.id() + "#")) {
                    byCalendar.merge(resource.calendar(), Spans.merged(spans), Spans::union);
                }
            });
        }
        List<ShiftBook.Slot> kept = new ArrayList<>();
        for (ShiftBook.Slot slot : edits.opened(trial.workforce())) {
            List<Span> used = Spans.common(List.of(slot.span()), byCalendar.getOrDefault(slot.calendar(), List.of()));
            if (!used.isEmpty()) {
                // Overtime stays joined to its shift.
                Span span = new Span(
                        slot.lengthens() && !slot.leads()
                                ? slot.span().start()
                                : used.get(0).start(),
                        slot.leads()
                                ? slot.span().end()
                                : used.get(used.size() - 1).end());
                kept.add(new ShiftBook.Slot(slot.calendar(), span, slot.lengthens(), slot.leads()));
            }
        }
        return edits.openOnly(trial.workforce(), kept);
    }

    /**
     * The workforce with units off the roster in the shifts that they have little or nothing to do in.
     *
     * @param keep by resource, how many units stay in any case
     * @param share a shift that starts in the window is given up if at most this share of it is worked; any other, if none
     */
    public Workforce withoutIdleShifts(ToIntFunction<Resource> keep, double share, Span window) {
        Workforce workforce = trial.workforce();
        for (Resource resource : edits.flexible()) {
            int end = trial.end();
            List<Span> duty = edits.book().duty(resource, workforce);
            List<Span> shifts = edits.book().shifts(resource).stream()
                    .filter(shift -> shift.start() < end && Spans.covered(duty, shift) > 0)
                    .toList();
            int stay = Math.max(resource.min(), keep.applyAsInt(resource));
            for (int number = workforce.count(resource); number > stay; number--) {
                String unit = WorkforceEdits.unit(resource, number);
                List<Span> work = byUnit.getOrDefault(unit, List.of());
                Predicate<Span> idle = shift -> Spans.covered(work, shift)
                        <= (Spans.overlap(shift, window) ? share * Spans.covered(duty, shift) : 0);
                Workforce fewer = work.isEmpty() && number == workforce.count(resource)
                        ? edits.remove(workforce, resource)
                        : workforce;
                workforce = fewer.count(resource) < workforce.count(resource)
                        ? fewer
                        : edits.takeOff(workforce, unit, runs(shifts, idle));
            }
        }
        return workforce;
    }

    /** One span for each run of shifts that follow each other. */
    private static List<Span> runs(List<Span> shifts, Predicate<Span> wanted) {
        List<Span> runs = new ArrayList<>();
        boolean open = false;
        for (Span shift : shifts) {
            boolean joins = wanted.test(shift);
            if (joins) {
                runs.add(new Span(open ? runs.remove(runs.size() - 1).start() : shift.start(), shift.end()));
            }
            open = joins;
        }
        return runs;
    }
}
