package org.sbop.cluster;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.sbop.api.cluster.Cluster;
import org.sbop.api.cluster.Peers;
import org.sbop.api.model.BadInputException;
import org.sbop.cluster.coordinator.Coordinator;
import org.sbop.cluster.member.Addresses;
import org.sbop.cluster.wire.InstalledServices;
import org.sbop.cluster.worker.Worker;
import org.sbop.cluster.worker.WorkerContext;

/** The cluster as a service. While this process is a member, it also registers the {@link Peers} that runs look for. */
@Component
public final class ClusterComponent implements Cluster {
    private static final int MOST_THREADS = 1024;

    private final BundleContext context;
    private final InstalledServices installed;
    private @Nullable Runnable membership;

    @Activate
    public ClusterComponent(BundleContext context) {
        this.context = context;
        installed = new Registry(context);
    }

    @Override
    public Runnable coordinate(String address, int workers, Duration patience, Consumer<String> log)
            throws InterruptedException {
        Coordinator coordinator;
        Runnable leave;
        synchronized (this) {
            requireNoMembership();
            coordinator = new Coordinator(Addresses.parse(address, Addresses.COORDINATOR_PORT), installed, log);
            leave = register(coordinator, coordinator::close);
        }
        try {
            coordinator.awaitWorkers(workers, patience);
        } catch (InterruptedException e) {
            leave.run();
            throw e;
        }
        return leave;
    }

    @Override
    public synchronized Runnable work(String coordinator, @Nullable String own, int threads, Consumer<String> log) {
        requireNoMembership();
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException(
                    "--threads", "The number of threads is " + threads + ".", "Give 1 to " + MOST_THREADS + ".");
        }
        WorkerContext workshop = new WorkerContext(installed, threads, log);
        Worker worker = new Worker(
                Addresses.parse(coordinator, Addresses.COORDINATOR_PORT),
                own == null ? null : Addresses.parse(own, Addresses.ANY_PORT),
                workshop);
        Runnable leave = register(workshop, worker::close);
        worker.start();
        return leave;
    }

    private void requireNoMembership() {
        if (membership != null) {
            throw new IllegalStateException("This process is a member of a cluster already.");
        }
    }

    private Runnable register(Peers peers, Runnable close) {
        ServiceRegistration<Peers> registration = context.registerService(Peers.class, peers, null);
        Runnable end = () -> {
            close.run();
            registration.unregister();
        };
        membership = end;
        return () -> leave(end);
    }

    private synchronized void leave(@Nullable Runnable end) {
        if (end != null && end.equals(membership)) {
            membership = null;
            end.run();
        }
    }

    @Deactivate
    synchronized void deactivate() {
        leave(membership);
    }
}
