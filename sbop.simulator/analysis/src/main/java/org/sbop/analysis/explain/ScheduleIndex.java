package org.sbop.analysis.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Network;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Schedule.Entry;
import org.sbop.api.plan.Simulator;

/** A schedule arranged for look-up by task, by order and by unit. */
public final class ScheduleIndex {

    final Network network;
    final Units units;
    final Findings findings = new Findings();
    private final int[] firstTurns;
    private final @Nullable Entry[] entries;
    private final Map<String, Task> lastOfOrder = new HashMap<>();

    private final Map<Unit, List<Unit.Booking>> bookings = new HashMap<>();

    public ScheduleIndex(Simulator simulator, Network network, Schedule schedule) {
        this.network = network;
        int end = schedule.entries().stream().mapToInt(Entry::end).max().orElse(0);
        units = new Units(simulator, network.scenario(), schedule.workforce(), end);
        entries = new Entry[network.size()];
        schedule.entries()
                .forEach(entry -> network.find(entry.task()).ifPresent(task -> entries[task.index()] = entry));
        for (Task task : network.tasks()) {
            if (runs(task)) {
                lastOfOrder.merge(
                        task.order().id(),
                        task,
                        (one, later) -> entry(one).end() > entry(later).end() ? one : later);
                book(task);
            }
        }
        bookings.forEach(Unit::book);
        firstTurns = new int[network.size()];
        Arrays.fill(firstTurns, Time.NONE);
        bookings.keySet().forEach(unit -> unit.lowerToTurns(firstTurns));
    }

    private void book(Unit unit, int start, int end, Task task) {
        bookings.computeIfAbsent(unit, key -> new ArrayList<>()).add(new Unit.Booking(start, end, task));
    }

    /** A crew that cannot be replaced stays booked through the pauses. */
    private void book(Task task) {
        boolean kept = task.activity().interrupt() != Activity.Interrupt.REPLACE;
        List<Segment> segments = entry(task).segments();
        for (int first = 0, last = 0; last < segments.size(); last++) {
            Segment segment = segments.get(last);
            if (!kept
                    || last + 1 == segments.size()
                    || !segments.get(last + 1).crew().equals(segment.crew())) {
                int start = segments.get(first).start();
                segment.crew()
                        .units()
                        .forEach(name ->
                                units.named(name, task).ifPresent(unit -> book(unit, start, segment.end(), task)));
                first = last + 1;
            }
        }
    }

    public boolean runs(Task task) {
        return entries[task.index()] != null;
    }

    Entry entry(Task task) {
        return Objects.requireNonNull(entries[task.index()]);
    }

    /** The first moment at which a task is the next that one of its units has to do. */
    int firstTurn(Task task) {
        return firstTurns[task.index()];
    }

    /** The task that ends an order. */
    Optional<Task> last(String order) {
        return Optional.ofNullable(lastOfOrder.get(order));
    }
}
