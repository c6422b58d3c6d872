package org.sbop.staffing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Workforce;

/** Takes back the people and the optional shifts that a plan can do without. */
public final class TakeBack {
    private static final int QUARTER = Time.HOUR / 4;
    private static final int TRIES_FOR_A_HEAD = 40;
    private static final int TRIES_FOR_SHIFTS = 8;
    /** With more open shifts than this, single hours are lost in the noise of rescheduling. */
    private static final int FEW_SLOTS = 24;

    private final TrialRunner runner;
    private final WorkforceEdits edits;
    private final LocalSearch localSearch;

    public TakeBack(TrialRunner runner, WorkforceEdits edits) {
        this.runner = runner;
        this.edits = edits;
        localSearch = new LocalSearch(runner);
    }

    /** In the reverse order of escalation: people, whole shifts, then hours. */
    public Trial all(Trial start) {
        return start.complete() ? unused(hours(shifts(unused(people(start))))) : start;
    }

    private Trial people(Trial start) {
        Trial current = start;
        for (boolean gained = true; gained; ) {
            Workforce before = current.workforce();
            List<UnaryOperator<Workforce>> options = new ArrayList<>();
            edits.flexible().stream()
                    .filter(resource -> before.count(resource) > resource.count())
                    .sorted(Comparator.comparingInt(resource -> resource.pool() - before.count(resource)))
                    .forEach(resource -> options.add(workforce -> withoutAddedUnit(workforce, resource)));
            current = localSearch.keepWhatPays(current, options, TRIES_FOR_A_HEAD);
            gained = !current.workforce().equals(before);
        }
        return current;
    }

    private Workforce withoutAddedUnit(Workforce workforce, Resource resource) {
        Workforce fewer = edits.remove(workforce, resource);
        return fewer.count(resource) < workforce.count(resource) ? fewer : workforce;
    }

    /** Closes the optional time in which nobody works. */
    public Trial unused(Trial trial) {
        if (trial.workforce().opened().isEmpty()) {
            return trial;
        }
        Workforce used = new Usage(runner.withSchedule(trial), edits).withoutUnusedSlots();
        return localSearch.keepWhatPays(trial, List.of(workforce -> used), TRIES_FOR_SHIFTS);
    }

    /** Closes all open shifts, then halves of them, and so on down to single ones. */
    private Trial shifts(Trial start) {
        Trial current = start;
        for (int size = Integer.MAX_VALUE; size > 0; size /= 2) {
            List<ShiftBook.Slot> open = new ArrayList<>(edits.opened(current.workforce()));
            open.sort(Comparator.comparing(ShiftBook.Slot::lengthens).thenComparing(ShiftBook.Slot::calendar));
            size = Math.min(size, open.size());
            List<UnaryOperator<Workforce>> options = new ArrayList<>();
            for (int first = 0; first < open.size(); first += size) {
                List<ShiftBook.Slot> part = open.subList(first, Math.min(open.size(), first + size));
                options.add(workforce -> edits.close(workforce, part));
            }
            current = localSearch.keepWhatPays(current, options, TRIES_FOR_SHIFTS);
        }
        return current;
    }

    private Trial hours(Trial start) {
        Trial current = start;
        if (edits.opened(start.workforce()).size() > FEW_SLOTS) {
            return current;
        }
        for (boolean lengthening : List.of(false, true)) {
            for (int cut = 64 * QUARTER; cut >= QUARTER; cut /= 2) {
                current = shorten(current, cut, slot -> slot.lengthens() == lengthening);
            }
        }
        // What is left below a quarter of an hour shows as slack. Over many shifts it would only give odd times.
        Trial coarse = current;
        int spare = IntStream.range(0, runner.network().size())
                .filter(coarse::runs)
                .map(task -> (int)
                        Math.min(QUARTER, (long) runner.network().task(task).due() - coarse.end(task)))
                .filter(slack -> slack > 0)
                .min()
                .orElse(QUARTER);
        return spare < QUARTER && edits.opened(current.workforce()).size() <= 2
                ? shorten(current, spare, slot -> true)
                : current;
    }

    private Trial shorten(Trial trial, int cut, Predicate<ShiftBook.Slot> which) {
        List<UnaryOperator<Workforce>> options = new ArrayList<>();
        for (ShiftBook.Slot slot : edits.opened(trial.workforce())) {
            Span span = slot.span();
            if (span.length() >= cut && which.test(slot)) {
                Span end = slot.leads()
                        ? new Span(span.start(), span.start() + cut)
                        : new Span(span.end() - cut, span.end());
                options.add(workforce -> edits.close(
                        workforce, List.of(new ShiftBook.Slot(slot.calendar(), end, slot.lengthens(), slot.leads()))));
            }
        }
        return localSearch.keepWhatPays(trial, options, 1);
    }
}
