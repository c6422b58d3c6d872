package org.sbop.engine.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.rule.DispatchRule;
import org.sbop.api.rule.Named;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.constraint.RunState;

/** Dispatching: the discrete-event simulation. Time advances from event to event, and at each a round starts what it can. */
public final class Dispatcher {
    public final Ranking ranking;

    private final RunState stage;
    private final TaskStates flow;
    private final Occupancy floor;
    private final DispatchRound round;
    private final RestartPoint restartPoint;

    /** The times of deliveries, ascending; for a run, with the ends of anchored tasks. */
    private final int[] arrivals;

    private int[] moments = {};
    private int window;

    public Dispatcher(RunState stage, List<Named<DispatchRule>> rules) {
        this.stage = stage;
        ranking = new Ranking(stage, rules);
        flow = new TaskStates(stage, ranking);
        floor = flow.floor;
        round = new DispatchRound(stage, flow);
        restartPoint = new RestartPoint(stage, flow);
        arrivals = stage.deliveries.arrivalTimes().distinct().sorted().toArray();
    }

    /**
     * Simulates a plan into the trace.
     *
     * @param resume whether the trace holds this dispatcher's last run, complete, with the decisions' changes since then
     * @param deadlines if given, tasks that lead to a pin go first
     */
    public void run(Plan plan, boolean resume, int @Nullable [] deadlines) {
        Trace trace = stage.trace;
        boolean looksAhead = ranking.dynamic || plan.forecast() > 0 || floor.finder.live != null;
        boolean resumable = resume && plan.forecast() == window && !stage.anchors.touchedBy(stage.decisions.changed);
        int moment = resumable ? restartPoint.find(plan, looksAhead) : 0;
        window = plan.forecast();
        trace.complete = false;
        trace.stuck = -1;
        if (moment > stage.table.scenario.now()) {
            flow.rewind(Math.min(moment, Time.HORIZON));
        } else {
            restartPoint.adopt(plan);
            if (!flow.restart(deadlines)) {
                return;
            }
            moments = !stage.anchors.any()
                    ? arrivals
                    : IntStream.concat(
                                    Arrays.stream(arrivals),
                                    Arrays.stream(stage.anchors.tasks).map(task -> trace.end[task]))
                            .distinct()
                            .sorted()
                            .toArray();
        }
        trace.complete = simulate(looksAhead || stage.anchors.any() || stage.hall.qualified);
        if (!trace.complete) {
            trace.stuck = IntStream.range(0, stage.table.size)
                    .filter(task -> trace.end[task] == Trace.OPEN)
                    .findFirst()
                    .orElse(0);
        }
    }

    /** Runs to the end. With {@code wakeAll}, any event may let any task start, and not only one that frees its units. */
    private boolean simulate(boolean wakeAll) {
        int nextMoment = Arrays.binarySearch(moments, floor.now + 1);
        nextMoment = nextMoment < 0 ? -nextMoment - 1 : nextMoment;
        int quietSince = floor.now;
        while (flow.open > 0) {
            int moment = nextMoment < moments.length ? moments[nextMoment] : Time.NONE;
            int event = Math.min(Math.min(floor.running.nextTime(), flow.gates.nextTime()), moment);
            int time = Math.min(event, floor.nodeEnd);
            if (time > Time.HORIZON || (event == Time.NONE && time > floor.timeline.giveUpAt(quietSince))) {
                return false;
            }
            quietSince = event == Time.NONE ? quietSince : time;
            if (floor.advance(time)) {
                flow.queues.wakeAll();
            }
            if (time == moment) {
                nextMoment++;
                flow.unpark();
            }
            settle(time);
            if (wakeAll) {
                flow.queues.wakeAll();
            }
            round.decide(window);
        }
        return true;
    }

    private void settle(int time) {
        while (true) {
            if (floor.running.nextTime() <= time) {
                flow.end(floor.running.pop());
            } else if (flow.gates.nextTime() <= time) {
                flow.admit(flow.gates.pop());
            } else {
                return;
            }
        }
    }
}
