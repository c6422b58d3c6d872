package org.sbop.api.cluster;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Request;

/**
 * The other members of a cluster. The service is there only while this process is a member, and the planner and the
 * designer then use it for every run. Thread-safe.
 */
@ProviderType
public interface Peers {
    /** One search that is being shared. */
    @ProviderType
    interface Sharing {
        /** Stops the members that search for this one, and waits briefly for their last finds. */
        void collect();

        /** Collects, and notes on the island who took part. The island is not used afterwards. */
        void close();
    }

    /**
     * Has the members search too, each with a seed of its own.
     *
     * @param request names its objectives and its strategy
     * @param network that of the island's plans
     */
    Sharing share(Request request, Network network, Island<Plan> island);

    /** The same for a study. */
    Sharing share(DesignRequest request, Island<Design> island);

    /**
     * The samples of the request's replications of a plan, in the order of their numbers.
     *
     * @param sampler this machine's {@link org.sbop.api.result.RiskAnalyzer#sampler}; its first failure is thrown
     * @param notes gets sentences on who took part
     */
    List<double[]> replicate(Request request, Plan plan, IntFunction<double[]> sampler, Consumer<String> notes);

    /** The same for the request's design, with {@link org.sbop.api.design.Designer#sampler}. */
    List<double[]> replicate(DesignRequest request, IntFunction<double[]> sampler, Consumer<String> notes);
}
