package org.sbop.cluster.wire;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Messages as bytes: a mark, the version, and the message's values. Reading throws only {@code IllegalArgumentException}. */
public final class Wire {
    /** Goes up when the meaning of a message changes. A change to the records that travel shows in the checksum. */
    private static final int REVISION = 1;

    public static final String VERSION = REVISION + "." + Shapes.checksum(Message.class, JobSubject.class);
    private static final byte[] MARK = {'S', 'B', 'O', 'P'};
    private static final int MOST_UNPACKED_BYTES = 128 << 20;

    /** The bytes come from another version of SBOP. */
    public static final class OtherVersion extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private OtherVersion(String version) {
            super("It uses version " + Sentences.brief(version) + " of the cluster's messages, and this SBOP uses "
                    + VERSION + ". Install the same SBOP on both.");
        }
    }

    private Wire() {}

    public static byte[] frame(Message message) {
        return frame(VERSION, message);
    }

    /** The mark and the version stay as they are in all versions. */
    public static byte[] frame(String version, Message message) {
        WireWriter out = new WireWriter();
        out.bytes(MARK);
        out.text(version);
        Shapes.of(Message.class).write(out, message);
        return out.toBytes();
    }

    public static Message unframe(byte[] bytes) {
        return read(bytes, Message.class, in -> {
            if (!Arrays.equals(in.bytes(), MARK)) {
                throw new IllegalArgumentException("it is no message of SBOP");
            }
            String version = Objects.requireNonNull(in.text());
            if (!version.equals(VERSION)) {
                throw new OtherVersion(version);
            }
        });
    }

    /** Compresses a large part of a message once, for any number of receivers. */
    public static <T> byte[] pack(T value, Class<T> type) {
        WireWriter out = new WireWriter();
        Shapes.of(type).write(out, value);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream stream = new DeflaterOutputStream(packed)) {
            stream.write(out.toBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    public static <T> T unpack(byte[] packed, Class<T> type) {
        try (InflaterInputStream stream = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return read(stream.readNBytes(MOST_UNPACKED_BYTES), type, in -> {});
        } catch (IOException e) {
            throw malformed(e);
        }
    }

    private static <T> T read(byte[] bytes, Class<T> type, Consumer<WireReader> header) {
        try {
            WireReader in = new WireReader(bytes);
            header.accept(in);
            T value = type.cast(Objects.requireNonNull(Shapes.of(type).read(in)));
            in.requireEnd();
            return value;
        } catch (OtherVersion e) {
            throw e;
        } catch (RuntimeException e) {
            throw malformed(e);
        }
    }

    private static IllegalArgumentException malformed(Exception cause) {
        return new IllegalArgumentException("It is malformed.", cause);
    }
}
