package org.sbop.workforce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Workforce;
import org.sbop.staffing.LocalSearch;
import org.sbop.staffing.ShiftBook;
import org.sbop.staffing.Trial;
import org.sbop.staffing.TrialRunner;
import org.sbop.staffing.WorkforceEdits;

/** The fine half of phase 2: keeps the plan, and changes the workforce a head or a week of optional shifts at a time, while that pays. */
final class Resizing {
    private static final int WEEK = 7 * Time.DAY;
    private static final int EVALUATIONS_FOR_A_HEAD = 12;
    private static final int EVALUATIONS_BETWEEN_STEPS = 60;

    private final TrialRunner runner;
    private final WorkforceEdits edits;
    private final LocalSearch localSearch;

    Resizing(TrialRunner runner, WorkforceEdits edits) {
        this.runner = runner;
        this.edits = edits;
        localSearch = new LocalSearch(runner);
    }

    /** @param until the share of the budget after which no further round begins */
    Trial run(Trial start, double until) {
        Trial current = start;
        for (boolean changed = true; changed; ) {
            Workforce before = current.workforce();
            current = localSearch.keepWhatPays(current, heads(), EVALUATIONS_FOR_A_HEAD);
            current = localSearch.keepWhatPays(current, shifts(current), 1);
            changed = !current.workforce().equals(before);
            if (changed) {
                current = localSearch.improve(current, 0, EVALUATIONS_BETWEEN_STEPS);
                runner.endCycle(current);
            }
            changed &= runner.run().progress() < until;
        }
        return current;
    }

    /** Fewer first, then more, then a head moved to a resource with a skill in common. */
    private List<UnaryOperator<Workforce>> heads() {
        List<UnaryOperator<Workforce>> options = new ArrayList<>();
        List<Resource> flexible = edits.flexible();
        flexible.forEach(resource -> options.add(workforce -> edits.remove(workforce, resource)));
        flexible.forEach(resource -> options.add(workforce -> edits.add(workforce, resource)));
        for (Resource from : flexible) {
            for (Resource to : flexible) {
                if (!from.equals(to)
                        && !Collections.disjoint(
                                from.skills().keySet(), to.skills().keySet())) {
                    options.add(workforce -> workforce.count(from) > from.min() && workforce.count(to) < to.max()
                            ? edits.add(edits.remove(workforce, from), to)
                            : workforce);
                }
            }
        }
        return options;
    }

    /** Opens a week's optional shifts of one calendar and kind; single shifts where the plan is short. */
    private List<UnaryOperator<Workforce>> shifts(Trial trial) {
        int window = trial.end() - runner.network().scenario().now() > 2 * WEEK ? WEEK : 1;
        Map<List<Object>, List<ShiftBook.Slot>> groups = edits.closed(trial.workforce(), trial.end()).stream()
                .collect(Collectors.groupingBy(
                        slot -> List.of(
                                slot.calendar(), slot.lengthens(), slot.span().start() / window),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<UnaryOperator<Workforce>> options = new ArrayList<>();
        groups.values().forEach(slots -> options.add(workforce -> edits.open(workforce, slots)));
        return options;
    }
}
