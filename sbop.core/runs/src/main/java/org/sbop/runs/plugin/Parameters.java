package org.sbop.runs.plugin;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A request's own settings, which remember whether any plug-in has asked for them. Thread-safe. */
public final class Parameters extends AbstractMap<String, String> {
    private final Map<String, String> given;
    private final Set<Object> asked = ConcurrentHashMap.newKeySet();

    public Parameters(Map<String, String> given) {
        this.given = given;
    }

    @Override
    public @Nullable String get(Object key) {
        asked.add(key);
        return given.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return given.size();
    }

    /** Whoever goes through them all has seen them all. */
    @Override
    public Set<Entry<String, String>> entrySet() {
        asked.addAll(given.keySet());
        return given.entrySet();
    }

    public List<String> unasked() {
        return given.keySet().stream()
                .filter(key -> !asked.contains(key))
                .sorted()
                .toList();
    }
}
