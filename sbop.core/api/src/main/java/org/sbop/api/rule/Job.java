package org.sbop.api.rule;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Task;

/**
 * A task in the mode that the plan gives it, as a rule sees it. Times are seconds since the scenario's start. Network
 * figures count planned durations and lags of the tasks that run, and neither resources nor calendars. Valid only
 * during the call that received it.
 */
@ProviderType
public interface Job {
    /** The task, with its order, item and activity. */
    Task task();

    /** The mode that the plan gives it. */
    Mode mode();

    /** The mode's planned seconds of work at level 1. */
    int duration();

    /** The renewable units that it needs, over all skills. */
    int crewSize();

    /** When it joined the queue. For a job that is not ready yet, and in placement, its earliest start. */
    int readyAt();

    /** The earliest due date of the activity, its item and its order; without any, the order's earliest end. */
    int due();

    /** The earliest that releases and predecessors let it start. */
    int earliestStart();

    /** The latest end that keeps its own and all its successors' {@link #due()}. */
    int latestFinish();

    /** Its {@link #latestFinish()} less its duration. */
    default int latestStart() {
        return latestFinish() - duration();
    }

    /** The longest path from its end to the order's end. */
    int tail();

    /** Its direct predecessors that run. */
    List<Job> predecessors();

    /** Its direct successors that run. */
    List<Job> successors();

    /** The number of its direct and indirect successors. */
    int followerCount();

    /** The summed durations of its direct and indirect successors. */
    long followerWork();

    /** The number of its order's tasks. */
    int orderSize();

    /** The summed durations of its order's tasks. */
    long orderWork();

    /** From its order's release to that order's earliest end. */
    int orderCriticalPath();

    /** The units, without subcontractors, that have the skill for this job's order; for a budget, its size. */
    int capacity(String skill);

    /** Whether the need is for units that come back, and not for a budget. */
    boolean renewable(String skill);

    /**
     * The hall at this moment.
     *
     * @throws IllegalStateException if the rule does not say that it is {@link DispatchRule#dynamic()}
     */
    Shop shop();
}
