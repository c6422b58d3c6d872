package org.sbop.cluster.member;

import com.hazelcast.cluster.Member;
import com.hazelcast.cluster.MembershipAdapter;
import com.hazelcast.cluster.MembershipEvent;
import com.hazelcast.config.Config;
import com.hazelcast.config.ListenerConfig;
import com.hazelcast.core.ExecutionCallback;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.IExecutorService;
import com.hazelcast.instance.EndpointQualifier;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** This process as a Hazelcast member: it knows who else is there, and carries bytes to and from them. */
public final class Node implements AutoCloseable {
    /** Called on Hazelcast's threads, so it must be quick. */
    public interface Listener {
        void received(Peer from, byte[] bytes);

        void left(Peer peer);
    }

    private final Map<UUID, Peer> peers = new HashMap<>();
    private final Traffic traffic = new Traffic();
    private final CompletableFuture<Boolean> started = new CompletableFuture<>();
    private final Listener listener;
    private final HazelcastInstance hazelcast;
    private final IExecutorService post;

    /** Returns once it has joined the coordinator; without one, it is the coordinator. */
    public Node(InetSocketAddress own, @Nullable InetSocketAddress coordinator, Listener listener) {
        this.listener = listener;
        Config config = Lockdown.config(own, coordinator);
        config.getSerializationConfig().addDataSerializableFactory(Envelope.FACTORY, id -> new Envelope(this::deliver));
        config.addListenerConfig(new ListenerConfig(new MembershipAdapter() {
            @Override
            public void memberRemoved(MembershipEvent event) {
                forget(event.getMember().getUuid());
            }
        }));
        try {
            hazelcast = start(config);
            post = hazelcast.getExecutorService(Lockdown.POST);
            started.complete(true);
        } finally {
            started.complete(false);
        }
    }

    static HazelcastInstance start(Config config) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Hazelcast.class.getClassLoader());
        try {
            // Hazelcast's static loggers keep the first factory that is made.
            com.hazelcast.logging.Logger.newLoggerFactory(Lockdown.logging());
            return Hazelcast.newHazelcastInstance(config);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    public String name() {
        return name(hazelcast.getCluster().getLocalMember());
    }

    public Traffic traffic() {
        return traffic;
    }

    public boolean running() {
        return hazelcast.getLifecycleService().isRunning();
    }

    /** The member that founded the cluster, unless it has gone. */
    public Optional<Peer> coordinator() {
        return find(member -> "true".equals(member.getAttribute(Lockdown.COORDINATOR)));
    }

    private void deliver(UUID sender, byte[] bytes) {
        if (started.join()) {
            find(member -> member.getUuid().equals(sender)).ifPresent(peer -> listener.received(peer, bytes));
        }
    }

    private synchronized Optional<Peer> find(Predicate<Member> wanted) {
        return hazelcast.getCluster().getMembers().stream()
                .filter(member -> !member.localMember() && wanted.test(member))
                .findFirst()
                .map(member -> peers.computeIfAbsent(
                        member.getUuid(), id -> new Peer(name(member), bytes -> send(member, bytes), traffic)));
    }

    private void forget(UUID id) {
        Peer peer;
        synchronized (this) {
            peer = peers.remove(id);
        }
        if (peer != null) {
            peer.leave();
            listener.left(peer);
        }
    }

    /** It does not wait. A message to a member that has died is lost, and the listener hears of the death. */
    private void send(Member to, byte[] bytes) {
        try {
            Runnable envelope = new Envelope(hazelcast.getLocalEndpoint().getUuid(), bytes);
            // The form without a callback waits for an answer now and then.
            post.submitToMember(envelope, to, new Unheeded());
        } catch (RuntimeException e) {
            if (running()) {
                throw e;
            }
        }
    }

    private static String name(Member member) {
        return Addresses.show(member.getSocketAddress(EndpointQualifier.MEMBER));
    }

    @Override
    public void close() {
        synchronized (this) {
            peers.values().forEach(Peer::leave);
        }
        boolean interrupted = Thread.interrupted();
        hazelcast.shutdown();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Unheeded implements ExecutionCallback<Object> {
        @Override
        public void onResponse(Object response) {}

        @Override
        public void onFailure(Throwable failure) {}
    }
}
