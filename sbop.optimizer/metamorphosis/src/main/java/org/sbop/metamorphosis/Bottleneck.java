package org.sbop.metamorphosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.model.Network;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Explanation;
import org.sbop.staffing.ShiftBook;
import org.sbop.staffing.Trial;
import org.sbop.staffing.WorkforceEdits;

/** Where the late orders lose their time, and the changes to the workforce that could win it back. */
final class Bottleneck {
    private static final int ORDERS_EXPLAINED = 5;
    private static final int MOST_PARTS = 6;
    private static final int MOST_RESOURCES = 8;

    private final Trial trial;
    private final WorkforceEdits edits;
    /** By resource: the times in which a critical activity that it could work on was waiting or under way. */
    private final Map<String, List<Span>> critical = new HashMap<>();

    /** @param trial with its schedule */
    Bottleneck(Trial trial, WorkforceEdits edits, Explainer explainer) {
        this.trial = trial;
        this.edits = edits;
        Network network = trial.network();
        List<Integer> late = IntStream.range(0, network.orderCount())
                .filter(order -> trial.lateness(order) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(order -> -trial.lateness(order)))
                .limit(ORDERS_EXPLAINED)
                .toList();
        List<String> ids = late.stream()
                .map(order -> network.scenario().orders().get(order).id())
                .toList();
        for (Explanation path : explainer.explain(network, trial.schedule(), ids)) {
            for (Explanation.Link link : path.chain()) {
                int from = link.waits().stream()
                        .filter(wait -> wait.cause() != Explanation.Cause.PREDECESSOR
                                && wait.cause() != Explanation.Cause.RELEASE)
                        .mapToInt(wait -> wait.span().start())
                        .reduce(link.start(), Math::min);
                add(network.find(link.task()).orElseThrow(), new Span(from, link.end()));
            }
        }
        // An activity with a due date of its own need not lie on its order's path.
        for (Task task : network.tasks()) {
            if (task.due() < task.order().dates().due()
                    && trial.runs(task.index())
                    && trial.end(task.index()) > task.due()) {
                add(task, new Span(task.release(), trial.end(task.index())));
            }
        }
    }

    private void add(Task task, Span span) {
        for (Resource resource : trial.network().scenario().resources()) {
            if (task.order().holds().contains(resource.id())
                    || task.activity().modes().stream()
                            .anyMatch(mode -> !Collections.disjoint(
                                    mode.needs().keySet(), resource.skills().keySet()))) {
                critical.merge(resource.id(), List.of(span), Spans::union);
            }
        }
    }

    /** Small and large changes of one kind at the bottleneck. */
    List<Workforce> remedies(Rung rung) {
        Stream<Workforce> remedies = switch (rung) {
            case LONGER_SHIFTS, EXTRA_SHIFTS -> shifts(rung);
            case POOL, HIRING -> people(rung);
        };
        return remedies.filter(remedy -> !remedy.equals(trial.workforce()))
                .distinct()
                .toList();
    }

    /** All that the rungs up to this one allow, for where no single change helps. */
    Workforce everythingUpTo(Rung rung) {
        Workforce workforce = edits.open(trial.workforce(), closed(Rung.LONGER_SHIFTS));
        if (rung != Rung.LONGER_SHIFTS) {
            workforce = edits.open(workforce, closed(Rung.EXTRA_SHIFTS));
        }
        if (rung == Rung.POOL || rung == Rung.HIRING) {
            workforce = edits.recall(workforce, 0);
            for (Resource resource : edits.flexible()) {
                for (int count = workforce.count(resource); count < limit(resource, rung); count++) {
                    workforce = edits.add(workforce, resource);
                }
            }
        }
        return workforce;
    }

    private List<ShiftBook.Slot> closed(Rung rung) {
        int until = IntStream.range(0, trial.network().orderCount())
                .filter(order -> trial.lateness(order) > 0)
                .map(trial::orderEnd)
                .max()
                .orElse(trial.end());
        return edits.closed(trial.workforce(), until).stream()
                .filter(slot -> slot.lengthens() == (rung == Rung.LONGER_SHIFTS))
                .toList();
    }

    private Stream<Workforce> shifts(Rung rung) {
        Map<String, List<ShiftBook.Slot>> byCalendar = closed(rung).stream()
                .filter(slot -> trial.network().scenario().resources().stream()
                        .anyMatch(resource -> slot.calendar().equals(resource.calendar())
                                && Spans.covered(critical.getOrDefault(resource.id(), List.of()), slot.span()) > 0))
                .collect(Collectors.groupingBy(ShiftBook.Slot::calendar, TreeMap::new, Collectors.toList()));
        List<List<ShiftBook.Slot>> parts = new ArrayList<>();
        for (List<ShiftBook.Slot> slots : byCalendar.values()) {
            int size = (slots.size() + MOST_PARTS - 1) / MOST_PARTS;
            for (int first = 0; first < slots.size(); first += size) {
                parts.add(slots.subList(first, Math.min(slots.size(), first + size)));
            }
            parts.add(slots);
        }
        return parts.stream().map(part -> edits.open(trial.workforce(), part));
    }

    private Stream<Workforce> people(Rung rung) {
        Workforce workforce = trial.workforce();
        return edits.flexible().stream()
                .filter(resource -> critical.containsKey(resource.id()))
                .sorted(Comparator.comparingInt(resource ->
                        -Spans.covered(critical.getOrDefault(resource.id(), List.of()), new Span(0, Time.HORIZON))))
                .flatMap(resource -> Stream.of(
                        edits.recall(workforce, resource, 0),
                        workforce.count(resource) < limit(resource, rung) ? edits.add(workforce, resource) : workforce))
                .filter(remedy -> !remedy.equals(workforce))
                .limit(MOST_RESOURCES);
    }

    private static int limit(Resource resource, Rung rung) {
        return rung == Rung.POOL ? resource.pool() : resource.max();
    }
}
