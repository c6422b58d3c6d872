package org.sbop.api.result;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Network;
import org.sbop.api.model.TaskId;
import org.sbop.api.plan.Schedule;

/** Works out extended critical paths. Thread-safe. */
@ProviderType
public interface Explainer {
    /** One explanation for each of the named orders. */
    List<Explanation> explain(Network network, Schedule schedule, List<String> orders);

    /** What each of the named activities waited for, on a critical path or not. They must be in the schedule. */
    List<Explanation.Link> explainActivities(Network network, Schedule schedule, List<TaskId> activities);
}
