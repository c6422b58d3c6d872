package org.sbop.analysis.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Span;
import org.sbop.api.model.Task;
import org.sbop.api.result.Explanation.Cause;
import org.sbop.api.result.WaitCause;

/** Delays that follow each other and are told as one wait. */
final class DelayGroup {

    final Cause cause;
    final @Nullable WaitCause constraint;
    final List<Delay> delays = new ArrayList<>();

    private DelayGroup(Delay first) {
        cause = first.cause();
        constraint = first.constraint();
    }

    /**
     * Joins neighbours with one cause, also across nights and weekends. Once a task has let a chance to start pass, all up
     * to the last such chance is the plan's doing.
     */
    static List<DelayGroup> merge(List<Delay> delays) {
        List<DelayGroup> groups = new ArrayList<>();
        for (Delay delay : delays) {
            int joined = joinable(groups, delay);
            if (joined < 0) {
                joined = groups.size();
                groups.add(new DelayGroup(delay));
            }
            DelayGroup group = groups.get(joined);
            while (groups.size() > joined + 1) {
                group.delays.addAll(groups.remove(joined + 1).delays);
            }
            group.delays.add(delay);
        }
        return groups;
    }

    private static int joinable(List<DelayGroup> groups, Delay delay) {
        int start = delay.start();
        for (int index = groups.size() - 1;
                index >= 0 && groups.get(index).span().end() == start;
                index--) {
            DelayGroup group = groups.get(index);
            if (group.cause == delay.cause()
                    && ((group.constraint == null && group.cause != Cause.QUALIFICATION)
                            || group.delays.get(0).subject().equals(delay.subject()))) {
                return index;
            }
            if (group.cause != Cause.SHIFT && delay.cause() != Cause.PLAN) {
                break;
            }
            start = group.span().start();
        }
        return -1;
    }

    Span span() {
        return new Span(delays.get(0).start(), delays.get(delays.size() - 1).end());
    }

    int seconds(Reason reason) {
        return delays.stream()
                .filter(delay -> delay.reason() == reason)
                .mapToInt(delay -> delay.end() - delay.start())
                .sum();
    }

    /** The one that was waited for longest comes first. */
    List<String> subjects() {
        Map<String, Integer> seconds = new LinkedHashMap<>();
        binding().stream()
                .filter(delay -> delay.cause() == cause && !delay.subject().isEmpty())
                .forEach(delay -> seconds.merge(delay.subject(), delay.end() - delay.start(), Integer::sum));
        return seconds.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** In the order in which they got in the way, except that the last to free something comes last. */
    List<Task> blockers() {
        Set<Task> blockers = new LinkedHashSet<>();
        binding().forEach(delay -> blockers.addAll(delay.blockers()));
        binding().stream()
                .flatMap(delay -> Stream.ofNullable(delay.freedBy()))
                .reduce((earlier, later) -> later)
                .ifPresent(last -> {
                    blockers.remove(last);
                    blockers.add(last);
                });
        return List.copyOf(blockers);
    }

    /** The delays after the last moment at which nothing stood in the way. */
    private List<Delay> binding() {
        int first = delays.size();
        while (first > 0 && delays.get(first - 1).reason() != Reason.NONE) {
            first--;
        }
        return delays.subList(first, delays.size());
    }
}
