package org.sbop.runs;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;
import org.sbop.api.cluster.Peers;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Designer;
import org.sbop.api.design.Exhibit;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.Replicator;
import org.sbop.api.run.Pending;

/** The designer as a service: it posts the events to Event Admin. */
@Component(service = Designer.class)
public final class DesignerComponent implements Designer {
    private final RunDesigner designer;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable EventAdmin eventAdmin;

    @Activate
    public DesignerComponent(
            @Reference Simulator simulator,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Replicator replicator) {
        designer = new RunDesigner(simulator, replicator);
        designer.addListener((topic, properties) -> {
            EventAdmin admin = eventAdmin;
            if (admin != null) {
                admin.postEvent(new Event(topic, properties));
            }
        });
    }

    @Deactivate
    void deactivate() {
        designer.close();
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void setPeers(Peers peers) {
        designer.setPeers(peers);
    }

    /** A process is a member of one cluster at most, so no other takes its place. */
    void unsetPeers(Peers peers) {
        designer.setPeers(null);
    }

    @Override
    public Pending<DesignResult> optimize(DesignRequest request) {
        return designer.optimize(request);
    }

    @Override
    public DesignResult simulate(DesignRequest request) throws InterruptedException {
        return designer.simulate(request);
    }

    @Override
    public List<String> verify(DesignResult result) {
        return designer.verify(result);
    }

    @Override
    public List<Exhibit> present(DesignResult result) {
        return designer.present(result);
    }

    @Override
    public IntFunction<double[]> sampler(DesignRequest request) {
        return designer.sampler(request);
    }
}
