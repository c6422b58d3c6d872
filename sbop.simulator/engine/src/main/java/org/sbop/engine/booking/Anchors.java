package org.sbop.engine.booking;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Links;
import org.sbop.api.model.Network;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Stint;
import org.sbop.engine.crew.Attempt;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.support.IntList;
import org.sbop.engine.tasks.Decisions;
import org.sbop.engine.tasks.Needs;

/** The tasks whose start is given: done, under way, or pinned. Both methods book them first and plan around them. */
public final class Anchors {
    public final History history;

    /** By task. */
    public final boolean[] anchored;

    /** By task: its release, or its pin where that is only an earliest start. */
    public final int[] floor;

    /** In the order in which they are booked. */
    public final int[] tasks;

    private final Hall hall;
    private final Network network;

    public Anchors(Hall hall) {
        this.hall = hall;
        network = hall.table.network;
        history = new History(hall);
        anchored = new boolean[network.size()];
        floor = hall.table.release.clone();
        IntList found = new IntList();
        history.byTask().keySet().forEach(found::add);
        for (Pin pin : network.scenario().pins()) {
            int task = network.find(pin.task()).orElseThrow().index();
            if (pin.start() != Time.NONE && hall.disturbed) {
                floor[task] = Math.max(floor[task], pin.start());
            } else if (pin.start() != Time.NONE) {
                found.add(task);
            }
        }
        // Those with no choice of crew go first, so that the others do not take their people.
        tasks = Arrays.stream(found.toArray())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(task -> !begun(task))
                        .thenComparing(task -> !crewIsFixed(task))
                        .thenComparingInt(this::start)
                        .thenComparingInt(task -> task))
                .mapToInt(task -> task)
                .toArray();
        Arrays.stream(tasks).forEach(task -> anchored[task] = true);
    }

    private boolean crewIsFixed(int task) {
        Needs needs = hall.table.needsOfSlot(hall.table.firstSlot[task] + Math.max(0, hall.table.fixedMode[task]));
        return needs.fixed().units().size() >= needs.units();
    }

    public boolean any() {
        return tasks.length > 0;
    }

    /** Whether any start is pinned. Those come last among the anchored tasks. */
    public boolean anyPinned() {
        return any() && !begun(tasks[tasks.length - 1]);
    }

    public boolean begun(int task) {
        return network.progress(task).isPresent();
    }

    /** When an anchored task began or is to begin. */
    public int start(int task) {
        return network.progress(task)
                .map(Progress::start)
                .orElseGet(() -> network.pin(task).orElseThrow().start());
    }

    public boolean touchedBy(IntList changed) {
        for (int i = 0; any() && i < changed.size(); i++) {
            if (anchored[changed.get(i)]) {
                return true;
            }
        }
        return false;
    }

    /** Books them all on an empty board; if one finds no crew, the trace says which. */
    public boolean book(TimelineBoard board, Trace trace) {
        for (int task : tasks) {
            Progress progress = network.progress(task).orElse(null);
            board.finder.prepare(
                    task, trace.decisions.slot[task], trace.decisions.duration(task), trace.decisions.variant[task]);
            if (!(progress == null
                    ? board.book(task, start(task), 0, pinnedStint(task, trace))
                    : carryOn(task, progress, board, trace))) {
                trace.stuck = task;
                return false;
            }
        }
        return true;
    }

    /** The pin's time overrules the plan's, while the crew that the plan wants still counts. */
    private @Nullable Stint pinnedStint(int task, Trace trace) {
        Stint wanted = trace.decisions.stint(task, 0);
        return wanted == null ? null : new Stint(start(task), wanted.crew());
    }

    private boolean carryOn(int task, Progress progress, TimelineBoard board, Trace trace) {
        if (progress.done()) {
            trace.end[task] = progress.end();
        } else {
            int now = network.scenario().now();
            Attempt attempt = board.finder.attempt;
            boolean keepsCrew = hall.table.interrupt[task] != Activity.Interrupt.REPLACE;
            attempt.work = history.remaining(task, progress, hall.work(trace.decisions, task));
            attempt.interrupt = keepsCrew ? Activity.Interrupt.WAIT : Activity.Interrupt.REPLACE;
            attempt.mustFit = 0;
            attempt.anyQualification = keepsCrew && !progress.crew().bySkill().isEmpty();
            int stint = trace.ledger.size;
            Stint planned = keepsCrew ? null : trace.decisions.stint(task, 0);
            if (!board.book(task, now, 0, planned == null ? new Stint(now, progress.crew()) : planned)) {
                return false;
            }
            if (keepsCrew && trace.start[task] > now) {
                board.holdIdle(stint, now);
            }
        }
        trace.start[task] = progress.start();
        return true;
    }

    /** By task: the latest start that leaves the pins after it reachable, or {@link Time#NONE}. */
    public int[] deadlines(Decisions decisions) {
        int[] lengths = new int[anchored.length];
        int[] starts = new int[anchored.length];
        int[] ends = new int[anchored.length];
        Arrays.setAll(lengths, task -> anchored[task] && begun(task) ? Links.SKIPPED : decisions.duration(task));
        Arrays.setAll(ends, task -> anchored[task] ? start(task) + decisions.duration(task) : Time.NONE);
        network.links().backward(0, lengths.length, lengths, starts, ends);
        return starts;
    }
}
