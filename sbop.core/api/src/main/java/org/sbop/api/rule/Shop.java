package org.sbop.api.rule;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The state of the hall at a decision, before any of the candidates has started. */
@ProviderType
public interface Shop {
    /** The time of the decision, in seconds since the scenario's start. */
    int now();

    /** The ready jobs for which enough units are free now, the one being ranked included. */
    List<Job> candidates();

    /** The mean duration of the {@link #candidates()}. */
    double meanDuration();

    /** The summed durations of the tasks of the job's order that have not ended. */
    long workLeft(Job job);

    /** The number of tasks of the job's order that have not ended. */
    int tasksLeft(Job job);

    /** Duration times units, summed over the ready jobs that need the skill. */
    long queuedWork(String skill);

    /** The number of ready jobs that need the skill. */
    int queuedJobs(String skill);

    /** When there are enough units of each skill for {@code second}, if {@code first} starts now and nothing else does. */
    int earliestStartAfter(Job first, Job second);
}
