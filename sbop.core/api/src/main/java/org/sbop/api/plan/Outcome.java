package org.sbop.api.plan;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Shift;

/**
 * What the last simulation gave, in the form that objectives need. It is a view: the simulation's next run changes it.
 * Tasks, orders and resources go by their positions. Where {@link #complete()} is false, only {@link #violation()} and
 * {@link #problem()} mean anything.
 */
@ProviderType
public interface Outcome {
    /** Whether every task got a time. False if one found none, or if the run was cut short. */
    boolean complete();

    /** 0 if the schedule can be worked; otherwise it grows with each broken constraint and {@link HardLimit}. */
    double violation();

    /** Why the violation is not 0. */
    Optional<Fault> problem();

    /** False for a task of an alternative that was not taken. */
    boolean runs(int task);

    /** The mode in which the task ran, which differs from the plan's where a pin says so. */
    int mode(int task);

    /** When a task that runs starts, in seconds since the scenario's start. */
    int start(int task);

    /** When a task that runs ends. */
    int end(int task);

    /** When the order's last task ends. */
    int orderEnd(int order);

    /** The end of the last order. */
    int end();

    /** Seconds that the resource's units, subcontractors included, worked in shifts of that kind. */
    long worked(int resource, Shift.Kind kind);

    /** Seconds that the resource's subcontractors worked. */
    long leased(int resource);

    /** Seconds that the resource's internal units were on duty up to {@link #end()}. */
    long onDuty(int resource);

    /** Seconds in which at least one activity was being worked on. */
    long active();

    /** How many of the tasks were taken over from the run before, and not simulated again. */
    int reused();

    /** The schedule with named crews; unlike this view, it lasts. */
    Schedule schedule();
}
