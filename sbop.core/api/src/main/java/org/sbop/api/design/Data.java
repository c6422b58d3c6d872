package org.sbop.api.design;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;

/**
 * A JSON object: names with text, numbers, truth values, lists, or further {@code Data}. Immutable. Its getters throw
 * {@code BadInputException} where a value is missing or of another type.
 *
 * @param values numbers are held as {@code Double}, and maps become {@code Data}
 */
public record Data(Map<String, Object> values) {
    /** An object without names, to start from. */
    public static final Data EMPTY = new Data(Map.of());

    public Data {
        Map<String, Object> copy = new LinkedHashMap<>();
        values.forEach((key, value) -> copy.put(key, plain(value)));
        values = Collections.unmodifiableMap(copy);
    }

    private static Object plain(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof Collection<?> list) {
            return list.stream().map(Data::plain).toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> named = new LinkedHashMap<>();
            map.forEach((key, item) -> named.put(String.valueOf(key), item));
            return new Data(named);
        }
        if (value instanceof String || value instanceof Boolean || value instanceof Data) {
            return value;
        }
        throw new IllegalArgumentException("JSON cannot hold " + value);
    }

    /** A copy with one more value, or another under that name. */
    public Data with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        more.put(key, value);
        return new Data(more);
    }

    /** Whether there is a value of that name. */
    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** A text. */
    public String text(String key) {
        return as(key, values.get(key), String.class, "a text");
    }

    /** A number. */
    public double number(String key) {
        return as(key, values.get(key), Double.class, "a number");
    }

    /** A whole number. */
    public int whole(String key) {
        double number = number(key);
        if (number != (int) number) {
            throw malformed(key, "a whole number");
        }
        return (int) number;
    }

    /** A truth value. */
    public boolean flag(String key) {
        return as(key, values.get(key), Boolean.class, "true or false");
    }

    /** An object. */
    public Data object(String key) {
        return as(key, values.get(key), Data.class, "an object");
    }

    /** A list of texts. */
    public List<String> texts(String key) {
        return list(key, String.class, "a list of texts");
    }

    /** A list of numbers. */
    public List<Double> numbers(String key) {
        return list(key, Double.class, "a list of numbers");
    }

    /** A list of objects. */
    public List<Data> objects(String key) {
        return list(key, Data.class, "a list of objects");
    }

    private <T> List<T> list(String key, Class<T> type, String expected) {
        List<?> items = as(key, values.get(key), List.class, expected);
        return items.stream().map(item -> as(key, item, type, expected)).toList();
    }

    private static <T> T as(String key, @Nullable Object value, Class<T> type, String expected) {
        if (value == null || !type.isInstance(value)) {
            throw malformed(key, expected);
        }
        return type.cast(value);
    }

    private static BadInputException malformed(String key, String expected) {
        return new BadInputException(
                "",
                "The design's '" + key + "' is missing, or is not " + expected + ".",
                "Use a result as SBOP wrote it.");
    }
}
