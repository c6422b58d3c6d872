package org.sbop.http.support;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The few values that were used last, for as long as memory allows. Thread-safe; one key is loaded only once at a time. */
public final class RecentCache<K, V> {
    private final int size;
    private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 1, true);

    private static final class Slot<V> {
        private @Nullable SoftReference<V> kept;

        synchronized V get(Supplier<V> load) {
            V value = kept == null ? null : kept.get();
            if (value == null) {
                value = load.get();
                kept = new SoftReference<>(value);
            }
            return value;
        }
    }

    public RecentCache(int size) {
        this.size = size;
    }

    public V get(K key, Supplier<V> load) {
        Slot<V> slot;
        synchronized (slots) {
            slot = slots.computeIfAbsent(key, unused -> new Slot<>());
            if (slots.size() > size) {
                slots.remove(slots.keySet().iterator().next());
            }
        }
        return slot.get(load);
    }
}
