package org.sbop.cli.command;

import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Cluster;
import org.sbop.cli.options.NumberConverters;
import org.sbop.cli.session.ExitStatus;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "worker",
        description = "Lend this machine to the runs of another, until Ctrl-C.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Members neither sign in nor encrypt. Keep the cluster on a network that only trusted machines can reach.",
            "",
            "Example:",
            "  sbop worker --join 10.0.0.1",
            "  sbop optimize hall.yaml --cluster --cluster-address 10.0.0.1    (on 10.0.0.1)"
        })
public final class WorkerCommand implements Subcommand {
    private static final long MILLIS_PER_TICK = 100;

    @Option(
            names = "--join",
            required = true,
            paramLabel = "HOST[:PORT]",
            order = 1,
            description = "The --cluster-address of the runs. The port's default is 5701.")
    String coordinator = "";

    @Option(
            names = "--listen",
            paramLabel = "HOST[:PORT]",
            order = 2,
            description = "Where the other members reach this one. Default: a free port of the address by which it"
                    + " reaches HOST, so loopback for 127.0.0.1.")
    @Nullable
    String own;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 3,
            converter = NumberConverters.Count.class,
            description = "For each run. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public int run(Session session) throws InterruptedException {
        Runnable leave = session.services().get(Cluster.class).work(coordinator, own, threads, session.console()::tell);
        try {
            session.interruption().finishOnSignal();
            while (!session.interruption().signalled()) {
                Thread.sleep(MILLIS_PER_TICK);
            }
        } finally {
            leave.run();
        }
        return ExitStatus.DONE;
    }
}
