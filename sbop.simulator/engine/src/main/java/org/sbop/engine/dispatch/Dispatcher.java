package org.sbop.engine.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.constraint.Constraints;

/** Dispatching: the discrete-event simulation. Time advances from event to event, and at each a round starts what it can. */
public final class Dispatcher {
    public final Ranking ranking;

    private final RunState state;
    private final TaskStates taskStates;
    private final Occupancy occupancy;
    private final DispatchRound round;
    private final RestartPoint restartPoint;

    /** When constraints may let a task start by themselves, ascending; for a run, with the ends of anchored tasks. */
    private final int[] arrivals;

    private int[] moments = {};
    private int window;

    public Dispatcher(RunState state, Constraints constraints, List<Named<DispatchRule>> rules) {
        this.state = state;
        ranking = new Ranking(state, rules);
        taskStates = new TaskStates(state, constraints, ranking);
        occupancy = taskStates.occupancy;
        round = new DispatchRound(state, taskStates);
        restartPoint = new RestartPoint(state, taskStates);
        arrivals = constraints.moments().distinct().sorted().toArray();
    }

    /**
     * Simulates a plan into the trace.
     *
     * @param resume whether the trace holds this dispatcher's last run, complete, with the decisions' changes since then
     * @param deadlines if given, tasks that lead to a pin go first
     */
    public void run(Plan plan, boolean resume, int @Nullable [] deadlines) {
        Trace trace = state.trace;
        boolean looksAhead = ranking.dynamic || plan.forecast() > 0 || occupancy.finder.live != null;
        boolean resumable = resume && plan.forecast() == window && !state.anchors.touchedBy(state.decisions.changed);
        int moment = resumable ? restartPoint.find(plan, looksAhead) : 0;
        window = plan.forecast();
        trace.complete = false;
        trace.stuck = -1;
        if (moment > state.table.scenario.now()) {
            taskStates.rewind(Math.min(moment, Time.HORIZON));
        } else {
            restartPoint.adopt(plan);
            if (!taskStates.restart(deadlines)) {
                return;
            }
            moments = !state.anchors.any()
                    ? arrivals
                    : IntStream.concat(
                                    Arrays.stream(arrivals),
                                    Arrays.stream(state.anchors.tasks).map(task -> trace.end[task]))
                            .distinct()
                            .sorted()
                            .toArray();
        }
        trace.complete = simulate(looksAhead || state.anchors.any() || state.hall.qualified);
        if (!trace.complete) {
            trace.stuck = IntStream.range(0, state.table.size)
                    .filter(task -> trace.end[task] == Trace.OPEN)
                    .findFirst()
                    .orElse(0);
        }
    }

    /** Runs to the end. With {@code wakeAll}, any event may let any task start, and not only one that frees its units. */
    private boolean simulate(boolean wakeAll) {
        int nextMoment = Arrays.binarySearch(moments, occupancy.now + 1);
        nextMoment = nextMoment < 0 ? -nextMoment - 1 : nextMoment;
        int quietSince = occupancy.now;
        while (taskStates.open > 0) {
            int moment = nextMoment < moments.length ? moments[nextMoment] : Time.NONE;
            int event = Math.min(Math.min(occupancy.running.nextTime(), taskStates.gates.nextTime()), moment);
            int time = Math.min(event, occupancy.nodeEnd);
            if (time > Time.HORIZON || (event == Time.NONE && time > occupancy.timeline.giveUpAt(quietSince))) {
                return false;
            }
            quietSince = event == Time.NONE ? quietSince : time;
            if (occupancy.advance(time)) {
                taskStates.queues.wakeAll();
            }
            if (time == moment) {
                nextMoment++;
                taskStates.unpark();
            }
            settle(time);
            if (wakeAll) {
                taskStates.queues.wakeAll();
            }
            round.decide(window);
        }
        return true;
    }

    private void settle(int time) {
        while (true) {
            if (occupancy.running.nextTime() <= time) {
                taskStates.end(occupancy.running.pop());
            } else if (taskStates.gates.nextTime() <= time) {
                taskStates.admit(taskStates.gates.pop());
            } else {
                return;
            }
        }
    }
}
