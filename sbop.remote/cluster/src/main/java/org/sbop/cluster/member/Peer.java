package org.sbop.cluster.member;

import java.util.function.Consumer;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.Wire;

/** Another member, for as long as it is in the cluster. Thread-safe. */
public final class Peer {
    private final String name;
    private final Consumer<byte[]> post;
    private final Traffic traffic;
    private volatile boolean gone;

    public Peer(String name, Consumer<byte[]> post, Traffic traffic) {
        this.name = name;
        this.post = post;
        this.traffic = traffic;
    }

    /** Its address. */
    public String name() {
        return name;
    }

    public void send(Message message) {
        byte[] bytes = Wire.frame(message);
        traffic.count("sent", message, bytes.length);
        send(bytes);
    }

    public void send(byte[] bytes) {
        if (!gone) {
            post.accept(bytes);
        }
    }

    /**
     * Decodes what this member sent.
     *
     * @throws IllegalArgumentException if the bytes are no message of this version
     */
    public Message read(byte[] bytes) {
        Message message = Wire.unframe(bytes);
        traffic.count("received", message, bytes.length);
        return message;
    }

    void leave() {
        gone = true;
    }

    public boolean gone() {
        return gone;
    }
}
