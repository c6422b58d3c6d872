package org.sbop.cluster.wire;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values on their way into bytes. A text or record that occurs again is written as its number. */
final class WireWriter {
    static final int NULL = 0;
    static final int NEW = 1;
    static final int FIRST_KNOWN = 2;

    private final Map<Object, Integer> texts = new HashMap<>();
    private final IdentityHashMap<Object, Integer> records = new IdentityHashMap<>();
    private byte[] buffer = new byte[64];
    private int size;

    /** Small numbers of either sign take few bytes. */
    void whole(long value) {
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            put((byte) (rest | 0x80));
        }
        put((byte) rest);
    }

    /** Exact. Round numbers end in zeros, which reversed are few bytes. */
    void number(double value) {
        whole(Long.reverse(Double.doubleToLongBits(value)));
    }

    void bytes(byte[] bytes) {
        whole(bytes.length);
        for (byte each : bytes) {
            put(each);
        }
    }

    void text(@Nullable String text) {
        if (text == null) {
            whole(NULL);
        } else {
            once(texts, text, () -> bytes(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Orders share their products, and so do their copies. */
    void shared(Object value, Runnable content) {
        once(records, value, content);
    }

    private void once(Map<Object, Integer> known, Object value, Runnable content) {
        Integer number = known.get(value);
        if (number != null) {
            whole(FIRST_KNOWN + (long) number);
            return;
        }
        whole(NEW);
        content.run();
        known.put(value, known.size());
    }

    private void put(byte value) {
        if (size == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * size);
        }
        buffer[size++] = value;
    }

    byte[] toBytes() {
        return Arrays.copyOf(buffer, size);
    }
}
