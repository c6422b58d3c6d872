package org.sbop.cli.options;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Cluster;
import org.sbop.cli.session.Session;
import picocli.CommandLine.Option;

/** Sharing a command's runs with workers. The launcher installs the cluster's bundles for an option that begins so. */
public final class ClusterOptions {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Duration USUAL_WAIT = Duration.ofSeconds(10);

    @Option(
            names = "--cluster",
            order = 53,
            description = "Share searches and replications with the machines that run sbop worker.")
    boolean asked;

    @Option(
            names = "--cluster-address",
            paramLabel = "HOST[:PORT]",
            order = 54,
            description = "Where the workers join; only on a network that you trust. Default: 127.0.0.1:5701.")
    @Nullable
    String address;

    @Option(
            names = "--cluster-workers",
            paramLabel = "N",
            order = 55,
            converter = NumberConverters.Count.class,
            description = "Wait for N workers first; others may join later. Default: 1, and none for serve.")
    @Nullable
    Integer workers;

    @Option(
            names = "--cluster-wait",
            paramLabel = "DURATION",
            order = 56,
            converter = TimeLimit.class,
            description = "How long to wait for them at most. Default: 10s.")
    @Nullable
    Duration patience;

    /** For a command with one run. The cluster ends with the process. */
    public void open(Session session) throws InterruptedException {
        open(session, 1);
    }

    public void open(Session session, int usualWorkers) throws InterruptedException {
        if (asked || address != null || workers != null || patience != null) {
            session.services()
                    .get(Cluster.class)
                    .coordinate(
                            Objects.requireNonNullElse(address, LOOPBACK),
                            Objects.requireNonNullElse(workers, usualWorkers),
                            Objects.requireNonNullElse(patience, USUAL_WAIT),
                            session.console()::tell);
        }
    }
}
