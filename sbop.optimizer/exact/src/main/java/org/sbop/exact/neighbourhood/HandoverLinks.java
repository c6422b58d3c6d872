package org.sbop.exact.neighbourhood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Slot;
import org.sbop.exact.problem.Timetable;
import org.sbop.exact.problem.UnitGroup;

/** Links following tasks to those whose units they take over, so that they cannot clash however they shift. */
final class HandoverLinks {
    /** Units that a task hands on at a time; at first, that task is -1. */
    private static final class Handover {
        final int task;
        final int at;
        int units;

        Handover(int task, int at, int units) {
            this.task = task;
            this.at = at;
            this.units = units;
        }
    }

    private record Use(int task, Slot.Booking booking) {}

    private HandoverLinks() {}

    static void link(Problem problem, Scope scope) {
        Timetable table = scope.known;
        List<Use> uses = table.tasks()
                .filter(task -> scope.freedom(task) == Scope.Freedom.FIXED || follows(scope, task))
                .boxed()
                .flatMap(task -> table.get(task).crew().stream().map(booking -> new Use(task, booking)))
                .sorted(Comparator.comparingInt(use -> use.booking().from()))
                .toList();
        Map<UnitGroup, List<Handover>> offers = new HashMap<>();
        Set<Scope.Link> links = new LinkedHashSet<>();
        for (Use use : uses) {
            Slot.Booking booking = use.booking();
            List<Handover> open = offers.computeIfAbsent(
                    booking.role().group(), group -> new ArrayList<>(List.of(new Handover(-1, 0, group.size()))));
            for (int missing = booking.units(); missing > 0; ) {
                Handover from = choose(problem, use, open, links);
                if (from == null) {
                    break;
                }
                int taken = Math.min(missing, from.units);
                missing -= taken;
                from.units -= taken;
                open.removeIf(handover -> handover.units == 0);
                if (from.task >= 0
                        && (follows(scope, from.task) || follows(scope, use.task()))
                        && table.get(from.task).end() <= table.get(use.task()).start()) {
                    links.add(new Scope.Link(from.task, use.task()));
                }
            }
            open.add(new Handover(use.task(), booking.to(), booking.units()));
        }
        scope.links.addAll(links);
    }

    private static boolean follows(Scope scope, int task) {
        return scope.freedom(task) == Scope.Freedom.FOLLOWING;
    }

    /** A task that must come first anyway costs no freedom. Otherwise the units that have been free longest. */
    private static @Nullable Handover choose(Problem problem, Use use, List<Handover> open, Set<Scope.Link> links) {
        Handover longest = null;
        for (Handover handover : open) {
            if (handover.at <= use.booking().from()) {
                if (Arrays.binarySearch(problem.network.predecessors(use.task()), handover.task) >= 0
                        || links.contains(new Scope.Link(handover.task, use.task()))) {
                    return handover;
                }
                longest = longest == null || handover.at < longest.at ? handover : longest;
            }
        }
        return longest;
    }
}
