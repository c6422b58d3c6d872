package org.sbop.engine.constraint;

import java.util.List;
import java.util.Optional;
import org.sbop.api.model.Links;
import org.sbop.api.model.Task;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.WaitCause;
import org.sbop.engine.tasks.Decisions;

/** A task keeps its links to its predecessors, with their lags. */
final class Precedence implements StartConstraint {
    private final Links links;
    private final Decisions decisions;
    private final int[] starts;
    private final int[] ends;

    Precedence(Constraints host) {
        links = host.state.table.network.links();
        decisions = host.state.decisions;
        starts = host.state.trace.start;
        ends = host.state.trace.end;
    }

    @Override
    public int earliestStart(int task) {
        return links.earliestStart(task, decisions.duration(task), starts, ends, 0);
    }

    @Override
    public String obstacle() {
        return "its predecessors are not done";
    }

    /** The time between a predecessor's end and the start that its link allows. */
    static final class Waits implements WaitCause {
        private final FinishedSchedule schedule;

        Waits(FinishedSchedule schedule) {
            this.schedule = schedule;
        }

        @Override
        public Explanation.Cause cause() {
            return Explanation.Cause.LAG;
        }

        @Override
        public Optional<Hindrance> at(Task task, int time) {
            Hindrance latest = null;
            for (Links.Link link : schedule.network.links().into(task.index())) {
                Task earlier = schedule.network.task(link.from());
                int until = schedule.runs(earlier)
                        ? link.earliestStart(
                                schedule.start(earlier),
                                schedule.end(earlier),
                                schedule.end(task) - schedule.start(task))
                        : time;
                if (until > (latest == null ? time : latest.until())) {
                    latest = new Hindrance(until, "", List.of(earlier), earlier);
                }
            }
            return Optional.ofNullable(latest);
        }

        @Override
        public String describe(Hindrance whole, Wording wording) {
            return "the waiting time after " + wording.names(whole.blockers()) + " had not passed";
        }
    }
}
