package org.sbop.cluster;

import java.net.InetSocketAddress;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sbop.cluster.member.Node;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.wire.Message;

/** A member that says whatever a test makes it say. */
final class MockMember implements Node.Listener, AutoCloseable {
    final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
    private final Node node;

    /** Without a coordinator, it is one. */
    MockMember(InetSocketAddress own, @Nullable InetSocketAddress coordinator) {
        node = new Node(own, coordinator, this);
    }

    volatile BiConsumer<Peer, Message> reaction = (from, message) -> {};

    Peer coordinator() {
        return node.coordinator().orElseThrow();
    }

    <M extends Message> M next(Class<M> type) throws InterruptedException {
        while (true) {
            Message message = inbox.take();
            if (type.isInstance(message)) {
                return type.cast(message);
            }
        }
    }

    @Override
    public void received(Peer from, byte[] bytes) {
        Message message = from.read(bytes);
        inbox.add(message);
        reaction.accept(from, message);
    }

    @Override
    public void left(Peer peer) {}

    @Override
    public void close() {
        node.close();
    }
}
