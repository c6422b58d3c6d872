package org.sbop.cluster.wire;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes back what {@link WireWriter} wrote. It believes no length, and throws on whatever does not fit. */
final class WireReader {
    private static final int DEEPEST = 200;

    private final ByteBuffer buffer;
    private final List<Object> texts = new ArrayList<>();
    private final List<Object> records = new ArrayList<>();
    private int depth;

    WireReader(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    long whole() {
        long rest = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = buffer.get();
            rest |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return (rest >>> 1) ^ -(rest & 1);
            }
        }
        throw new IllegalArgumentException("a number does not end");
    }

    int integer() {
        return Math.toIntExact(whole());
    }

    double number() {
        return Double.longBitsToDouble(Long.reverse(whole()));
    }

    /** Every element takes a byte at least. */
    int length() {
        int length = integer();
        if (length < 0 || length > buffer.remaining()) {
            throw new IllegalArgumentException("a length of " + length);
        }
        return length;
    }

    byte[] bytes() {
        byte[] bytes = new byte[length()];
        buffer.get(bytes);
        return bytes;
    }

    @Nullable
    String text() {
        return (String) once(texts, () -> new String(bytes(), StandardCharsets.UTF_8));
    }

    @Nullable
    Object shared(Supplier<Object> content) {
        return once(records, () -> nested(content));
    }

    Object nested(Supplier<Object> content) {
        if (++depth > DEEPEST) {
            throw new IllegalArgumentException("too deep");
        }
        Object value = content.get();
        depth--;
        return value;
    }

    private @Nullable Object once(List<Object> known, Supplier<Object> content) {
        int mark = integer();
        if (mark != WireWriter.NEW) {
            return mark == WireWriter.NULL ? null : known.get(mark - WireWriter.FIRST_KNOWN);
        }
        Object value = content.get();
        known.add(value);
        return value;
    }

    void requireEnd() {
        if (buffer.hasRemaining()) {
            throw new IllegalArgumentException("bytes are left over");
        }
    }
}
