package org.sbop.engine.outcome;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Schedule;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.constraint.Constraints;
import org.sbop.engine.placement.Placer;

/** The view of a hall's last run. Each figure is worked out when it is first asked for. */
public final class RunOutcome implements Outcome {
    private final RunState state;
    private final Constraints constraints;
    private final Trace trace;
    private final int[] orderEnds;
    private @Nullable Tally tally;
    private @Nullable Placer placer;
    private boolean ended;
    private boolean addedUp;
    private int end;
    private double violation;

    public RunOutcome(RunState state, Constraints constraints) {
        this.constraints = constraints;
        this.state = state;
        trace = state.trace;
        orderEnds = new int[state.table.network.orderCount()];
    }

    /** Takes in a new run, with its placer if it was placed. */
    public void renew(@Nullable Placer source) {
        placer = source;
        ended = false;
        addedUp = false;
        // A plug-in's limit may ask for the violation while it is being worked out.
        violation = 0;
        violation = trace.complete ? constraints.violation(this) : Double.POSITIVE_INFINITY;
    }

    public boolean missesPins() {
        return trace.complete && violation > 0 && constraints.missesPins(this);
    }

    @Override
    public boolean complete() {
        return trace.complete;
    }

    @Override
    public double violation() {
        return violation;
    }

    @Override
    public Optional<Fault> problem() {
        if (trace.stuck >= 0) {
            Task task = state.table.network.task(trace.stuck);
            return Optional.of(new Fault(
                    task.activity().place(),
                    "No time was found for " + task + " in mode " + (state.decisions.mode(trace.stuck) + 1)
                            + ": the units, shifts or qualifications that it needs have run out by the time it is ready.",
                    "Extend the shifts, or add units."));
        }
        if (!trace.complete) {
            return Optional.of(new Fault("", "The run was cut short, since it could not stay within the cutoff.", ""));
        }
        return constraints.problem(this);
    }

    @Override
    public boolean runs(int task) {
        return state.decisions.runs[task];
    }

    @Override
    public int mode(int task) {
        return state.decisions.mode(task);
    }

    @Override
    public int start(int task) {
        return runs(task) ? trace.start[task] : 0;
    }

    @Override
    public int end(int task) {
        return runs(task) ? trace.end[task] : 0;
    }

    @Override
    public int orderEnd(int order) {
        findEnds();
        return orderEnds[order];
    }

    @Override
    public int end() {
        findEnds();
        return end;
    }

    private void findEnds() {
        if (!ended) {
            ended = true;
            end = 0;
            for (int order = 0; order < orderEnds.length; order++) {
                orderEnds[order] = state.orderEnd(order);
                end = Math.max(end, orderEnds[order]);
            }
        }
    }

    @Override
    public long worked(int resource, Shift.Kind kind) {
        return addedUp().worked(resource, kind);
    }

    @Override
    public long leased(int resource) {
        return addedUp().leased(resource);
    }

    @Override
    public long onDuty(int resource) {
        return tally().onDuty(resource, end());
    }

    @Override
    public long active() {
        completeLedger();
        return tally().active();
    }

    private Tally addedUp() {
        if (!addedUp) {
            addedUp = true;
            completeLedger();
            tally().addUpWork();
        }
        return tally();
    }

    private Tally tally() {
        if (tally == null) {
            tally = new Tally(state, constraints);
        }
        return tally;
    }

    private void completeLedger() {
        if (placer != null) {
            placer.completeLedger();
            placer = null;
        }
    }

    @Override
    public int reused() {
        return trace.reused;
    }

    @Override
    public Schedule schedule() {
        if (!trace.complete) {
            throw new IllegalStateException(
                    "An incomplete run has no schedule. " + problem().orElseThrow());
        }
        completeLedger();
        return new ScheduleWriter(state).write(constraints);
    }
}
