package org.sbop.engine.outcome;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Schedule;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.constraint.RunState;
import org.sbop.engine.placement.Placer;

/** The view of a stage's last run. Each figure is worked out when it is first asked for. */
public final class RunOutcome implements Outcome {
    private final RunState stage;
    private final Trace trace;
    private final int[] orderEnds;
    private @Nullable Tally tally;
    private @Nullable Placer placer;
    private boolean ended;
    private boolean addedUp;
    private int end;
    private double missedPins;

    public RunOutcome(RunState stage) {
        this.stage = stage;
        trace = stage.trace;
        orderEnds = new int[stage.table.network.orderCount()];
    }

    /** Takes in a new run, with its placer if it was placed. */
    public void renew(@Nullable Placer source) {
        placer = source;
        ended = false;
        addedUp = false;
        missedPins = trace.complete && stage.anchors.any() ? stage.pins.violation() : 0;
    }

    public boolean missesPins() {
        return missedPins > 0;
    }

    @Override
    public boolean complete() {
        return trace.complete;
    }

    @Override
    public double violation() {
        return trace.complete ? stage.decisions.overdraft() + missedPins : Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<Fault> problem() {
        if (trace.stuck >= 0) {
            Task task = stage.table.network.task(trace.stuck);
            return Optional.of(new Fault(
                    task.activity().place(),
                    "No time was found for " + task + " in mode " + (stage.decisions.mode(trace.stuck) + 1)
                            + ": the units, shifts or qualifications that it needs have run out by the time it is ready.",
                    "Extend the shifts, or add units."));
        }
        if (!trace.complete) {
            return Optional.of(new Fault("", "The run was cut short, since it could not stay within the cutoff.", ""));
        }
        return stage.decisions.shortage().or(stage.pins::firstFault);
    }

    @Override
    public boolean runs(int task) {
        return stage.decisions.runs[task];
    }

    @Override
    public int mode(int task) {
        return stage.decisions.mode(task);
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
                orderEnds[order] = stage.orderEnd(order);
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
            tally = new Tally(stage);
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
        return new ScheduleWriter(stage).write();
    }
}
