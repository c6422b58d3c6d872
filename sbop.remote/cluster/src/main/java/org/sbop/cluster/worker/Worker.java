package org.sbop.cluster.worker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.sbop.cluster.member.Addresses;
import org.sbop.cluster.member.Node;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.member.Threads;
import org.sbop.cluster.wire.Sentences;

/** Serves one coordinator after another at one address, until it is closed. */
public final class Worker implements AutoCloseable {
    private static final double SECONDS_BETWEEN_CALLS = 0.2;
    private static final double SECONDS_AFTER_FAILURE = 2;
    private static final int MILLIS_TO_CONNECT = 3000;

    private final InetSocketAddress coordinator;
    private final @Nullable InetSocketAddress own;
    private final WorkerContext workshop;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread = Threads.daemon("worker", this::serveAll);
    private String lastSaid = "";
    private boolean warm;

    public Worker(InetSocketAddress coordinator, @Nullable InetSocketAddress own, WorkerContext workshop) {
        this.coordinator = coordinator;
        this.own = own;
        this.workshop = workshop;
        if (own != null) {
            Addresses.requireFree(own);
        }
    }

    public void start() {
        thread.start();
    }

    private void serveAll() {
        double pause = 0;
        while (!Threads.await(closed, pause)) {
            pause = SECONDS_BETWEEN_CALLS;
            try {
                call().ifPresentOrElse(this::serve, this::idle);
            } catch (RuntimeException e) {
                if (closed.getCount() > 0) {
                    sayOnce("Could not join " + Addresses.show(coordinator) + ", and will try again. It must be a"
                            + " coordinator of the same SBOP, at the address that it listens on, and able to reach"
                            + " this machine. (" + Sentences.brief(e.getMessage()) + ")");
                }
                pause = SECONDS_AFTER_FAILURE;
            }
        }
    }

    /** This machine's address on the way to the coordinator, if that is listening. */
    private Optional<InetAddress> call() {
        try (Socket socket = new Socket()) {
            socket.connect(coordinator, MILLIS_TO_CONNECT);
            // On one machine, TCP can connect a socket to itself.
            boolean itself = coordinator.equals(socket.getLocalSocketAddress());
            return itself ? Optional.empty() : Optional.of(socket.getLocalAddress());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void idle() {
        if (!warm) {
            // Hazelcast's first start takes seconds, which are better spent now than in a run.
            warm = true;
            InetSocketAddress loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), Addresses.ANY_PORT);
            new Node(loopback, null, new CoordinatorSession(workshop)).close();
        }
        sayOnce("Waiting for a coordinator at " + Addresses.show(coordinator) + ".");
    }

    private void serve(InetAddress local) {
        warm = true;
        try (CoordinatorSession employment = new CoordinatorSession(workshop);
                Node node = new Node(
                        own == null ? new InetSocketAddress(local, Addresses.ANY_PORT) : own,
                        coordinator,
                        employment)) {
            Peer chief = node.coordinator().orElseThrow(() -> new IllegalStateException("only workers are there"));
            sayOnce("Joined " + chief.name() + " as " + node.name() + ".");
            employment.begin(chief);
            while (!chief.gone() && node.running()) {
                if (Threads.await(closed, SECONDS_BETWEEN_CALLS)) {
                    return;
                }
            }
            sayOnce("The coordinator has gone.");
        }
    }

    private void sayOnce(String sentence) {
        if (!sentence.equals(lastSaid)) {
            lastSaid = sentence;
            workshop.log().accept(sentence);
        }
    }

    @Override
    public void close() {
        closed.countDown();
        thread.interrupt();
        Threads.join(thread);
    }
}
