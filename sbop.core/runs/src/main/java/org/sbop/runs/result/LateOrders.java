package org.sbop.runs.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Outcome;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Explanation;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.request.Workforces;
import org.sbop.runs.text.Words;

/** Names the orders that a search left late, and the cause. */
public final class LateOrders {
    private static final int MOST_EXPLAINED = 5;
    private static final int MOST_CAUSES = 2;

    private LateOrders() {}

    /** By order: the seconds by which it misses the worst of its due dates, its items' and activities' included. */
    static int[] lateness(Network network, Outcome outcome) {
        int[] lateness = new int[network.orderCount()];
        for (Task task : network.tasks()) {
            if (outcome.runs(task.index()) && outcome.end(task.index()) > task.due()) {
                lateness[task.orderIndex()] =
                        Math.max(lateness[task.orderIndex()], outcome.end(task.index()) - task.due());
            }
        }
        return lateness;
    }

    /** The orders that miss any due date; none if the outcome is incomplete. */
    public static List<String> ids(Network network, Outcome outcome) {
        int[] lateness = outcome.complete() ? lateness(network, outcome) : new int[0];
        return IntStream.range(0, lateness.length)
                .filter(order -> lateness[order] > 0)
                .mapToObj(order -> network.scenario().orders().get(order).id())
                .toList();
    }

    /** Only where the search was free to change the workforce, or had to put due dates first. */
    public static List<String> explain(PreparedRequest setup, Outcome outcome) {
        if (!Workforces.canChange(setup) && setup.goal.latenessWeight() == 0) {
            return List.of();
        }
        int[] lateness = lateness(setup.network, outcome);
        List<Integer> late = IntStream.range(0, lateness.length)
                .filter(order -> lateness[order] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(order -> -lateness[order]))
                .toList();
        if (late.isEmpty()) {
            return List.of();
        }
        Scenario scenario = setup.scenario();
        List<String> ids =
                late.stream().map(order -> scenario.orders().get(order).id()).toList();
        int explained = Math.min(MOST_EXPLAINED, late.size());
        Explainer explainer = setup.services.explainer;
        List<Explanation> paths = explainer == null
                ? List.of()
                : explainer.explain(setup.network, outcome.schedule(), ids.subList(0, explained));
        int[] earliest = setup.openSimulation().earliestOrderEnds(Workforces.largest(setup));
        List<String> notes = new ArrayList<>();
        for (int rank = 0; rank < explained; rank++) {
            int order = late.get(rank);
            int due = scenario.orders().get(order).dates().due();
            if (outcome.orderEnd(order) <= due) {
                notes.add(missedMilestone(setup.network, outcome, order));
                continue;
            }
            notes.add("Order " + ids.get(rank) + " ends " + Words.hours(outcome.orderEnd(order) - due) + " late."
                    + (earliest[order] > due
                            ? " No workforce that the scenario allows can end it before "
                                    + Words.moment(scenario, earliest[order]) + "."
                            : "")
                    + (paths.isEmpty() ? "" : causes(paths.get(rank))));
        }
        if (explained < ids.size()) {
            notes.add("Also late: " + Words.orders(ids.subList(explained, ids.size())) + ".");
        }
        return notes;
    }

    private static String missedMilestone(Network network, Outcome outcome, int order) {
        Task worst = network.tasks().subList(network.firstTask(order), network.firstTask(order + 1)).stream()
                .filter(task -> outcome.runs(task.index()))
                .max(Comparator.comparingInt(task -> outcome.end(task.index()) - task.due()))
                .orElseThrow();
        return "Order " + worst.order().id() + " misses a due date on the way: " + worst + " starts on "
                + Words.moment(network.scenario(), outcome.start(worst.index())) + " and ends "
                + Words.hours(outcome.end(worst.index()) - worst.due()) + " late.";
    }

    private static String causes(Explanation path) {
        Map<String, Long> lost = new LinkedHashMap<>();
        // A link also waits while the one before it runs; each moment counts once.
        int reached = 0;
        for (Explanation.Link link : path.chain()) {
            boolean own = link.task().order().equals(path.order());
            for (Explanation.Wait wait : link.waits()) {
                long seconds =
                        (long) wait.span().end() - Math.max(reached, wait.span().start());
                if (own && seconds > 0) {
                    cause(wait).ifPresent(cause -> lost.merge(cause, seconds, Long::sum));
                }
            }
            reached = own ? link.end() : reached;
        }
        List<String> worst = lost.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_CAUSES)
                .map(entry -> Words.hours(entry.getValue()) + " " + entry.getKey())
                .toList();
        List<String> others = path.chain().stream()
                .map(link -> link.task().order())
                .filter(order -> !order.equals(path.order()))
                .distinct()
                .toList();
        return (worst.isEmpty()
                        ? " Its critical path never waits: the work itself takes too long."
                        : " Its critical path waits " + Words.list(worst) + ".")
                + (others.isEmpty() ? "" : " It is held up by the work on " + Words.orders(others) + ".");
    }

    private static Optional<String> cause(Explanation.Wait wait) {
        String subject = "'" + wait.subject() + "'";
        return Optional.ofNullable(
                switch (wait.cause()) {
                    case RESOURCE, HOLD -> "for " + subject + " to be free";
                    case SHIFT -> "outside the shifts of " + subject;
                    case ABSENCE -> "for time off of " + subject;
                    case QUALIFICATION -> "for somebody qualified for " + subject;
                    case SUPPLY -> "for a delivery of " + subject;
                    case LAG -> "between activities, as they require";
                    case PIN -> "for a pinned start";
                    case PLAN -> "to let other work go first";
                    case RELEASE, PREDECESSOR, NOW -> null;
                });
    }
}
