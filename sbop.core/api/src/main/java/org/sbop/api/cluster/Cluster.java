package org.sbop.api.cluster;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Makes this process a member of a cluster. Nothing listens on the network until one of these methods is called. An
 * address is {@code HOST} or {@code HOST:PORT}; one that cannot be used gives a {@code BadInputException}. Thread-safe.
 */
@ProviderType
public interface Cluster {
    /**
     * Listens for workers, and from then on shares every search and all replications with them.
     *
     * @param workers how many to wait for before this returns
     * @param patience how long to wait for them at most
     * @param log gets a sentence when a worker comes, goes or cannot take part
     * @return what ends the cluster
     */
    Runnable coordinate(String address, int workers, Duration patience, Consumer<String> log)
            throws InterruptedException;

    /**
     * Works for whichever coordinator is at that address, and waits while there is none. It returns at once.
     *
     * @param own where this worker listens; by default a free port of the address by which it reaches the coordinator
     * @param threads for each run
     * @return what ends the work
     */
    Runnable work(String coordinator, @Nullable String own, int threads, Consumer<String> log);
}
