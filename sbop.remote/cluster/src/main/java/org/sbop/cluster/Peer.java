package org.sbop.cluster;

import java.util.function.Consumer;

/** Another member, for as long as it is in the cluster. Thread-safe. */
final class Peer {
    private final String name;
    private final Consumer<byte[]> post;
    private final Traffic traffic;
    private volatile boolean gone;

    Peer(String name, Consumer<byte[]> post, Traffic traffic) {
        this.name = name;
        this.post = post;
        this.traffic = traffic;
    }

    /** Its address. */
    String name() {
        return name;
    }

    void send(Message message) {
        byte[] bytes = Wire.frame(message);
        traffic.count("sent", message, bytes.length);
        send(bytes);
    }

    void send(byte[] bytes) {
        if (!gone) {
            post.accept(bytes);
        }
    }

    /** @throws IllegalArgumentException if the bytes are no message of this version */
    Message read(byte[] bytes) {
        Message message = Wire.unframe(bytes);
        traffic.count("received", message, bytes.length);
        return message;
    }

    void leave() {
        gone = true;
    }

    boolean gone() {
        return gone;
    }
}
