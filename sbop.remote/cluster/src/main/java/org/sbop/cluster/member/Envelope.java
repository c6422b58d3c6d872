package org.sbop.cluster.member;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;

/** The only object of ours that Hazelcast carries: bytes and their sender. Running it delivers them. */
final class Envelope implements IdentifiedDataSerializable, Runnable {
    static final int FACTORY = 0x5b09;

    private final BiConsumer<UUID, byte[]> letterBox;
    private UUID sender;
    private byte[] content;

    /** One to send. */
    Envelope(UUID sender, byte[] content) {
        this.sender = sender;
        this.content = content;
        letterBox = (from, bytes) -> {};
    }

    /** One to be filled from the network. */
    Envelope(BiConsumer<UUID, byte[]> letterBox) {
        this.letterBox = letterBox;
        sender = new UUID(0, 0);
        content = new byte[0];
    }

    @Override
    public void run() {
        letterBox.accept(sender, content);
    }

    @Override
    public int getFactoryId() {
        return FACTORY;
    }

    @Override
    public int getClassId() {
        return 1;
    }

    @Override
    public void writeData(ObjectDataOutput out) throws IOException {
        out.writeLong(sender.getMostSignificantBits());
        out.writeLong(sender.getLeastSignificantBits());
        out.writeByteArray(content);
    }

    @Override
    public void readData(ObjectDataInput in) throws IOException {
        sender = new UUID(in.readLong(), in.readLong());
        content = Objects.requireNonNullElse(in.readByteArray(), content);
    }
}
