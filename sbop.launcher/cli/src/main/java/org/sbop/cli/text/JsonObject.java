package org.sbop.cli.text;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object whose keys keep their order. */
public final class JsonObject {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** Leaves the key out where there is no value. */
    public JsonObject with(String key, @Nullable Object value) {
        if (value != null) {
            members.put(key, value);
        }
        return this;
    }

    public Map<String, Object> map() {
        return members;
    }
}
