package org.sbop.http.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;

/** JSON as maps, lists, text, numbers and truth values. */
public final class Json {
    private static final int DEEPEST = 100;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    private Json() {}

    /** An object of keys and values in turn. Writing leaves out those that are null or not finite. */
    public static Map<String, Object> object(@Nullable Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int index = 0; index < keysAndValues.length; index += 2) {
            Object value = keysAndValues[index + 1];
            if (value != null) {
                object.put(String.valueOf(keysAndValues[index]), value);
            }
        }
        return object;
    }

    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String text(Object value) {
        return new String(bytes(value), StandardCharsets.UTF_8);
    }

    public static byte[] bytes(Object value) {
        return Content.collect(out -> {
            try (JsonGenerator json = FACTORY.createGenerator(out)) {
                write(value, json);
            }
        });
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (!(entry.getValue() instanceof Double number) || Double.isFinite(number)) {
                    json.writeFieldName(entry.getKey().toString());
                    write(entry.getValue(), json);
                }
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value instanceof Instant ? value.toString() : value);
        }
    }

    /** Reads an object that this server wrote. */
    public static Map<String, Object> stored(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8), Set.of());
    }

    /**
     * Reads one object. A key whose value is null counts as left out.
     *
     * @param bulky keys whose objects stay JSON, as {@code byte[]}, because their trees would be many times as large
     */
    public static Map<String, Object> read(byte[] bytes, Set<String> bulky) {
        String remedy = "Send one JSON object.";
        try (JsonParser json = FACTORY.createParser(bytes)) {
            if (json.nextToken() == JsonToken.START_OBJECT) {
                Map<String, Object> object = fields(json, bulky);
                if (json.nextToken() == null) {
                    return object;
                }
            }
            throw new BadInputException("body", "The body is not one JSON object.", remedy);
        } catch (JsonProcessingException e) {
            var at = e.getLocation();
            throw new BadInputException(
                    at == null ? "body" : "body:" + at.getLineNr() + ":" + at.getColumnNr(),
                    "This is no valid JSON: "
                            + e.getOriginalMessage()
                                    .replaceFirst("(?s)(: was expecting| \\(start marker|, from `).*", "")
                            + ".",
                    remedy);
        } catch (IOException e) {
            throw new BadInputException("body", "The body is not UTF-8.", remedy);
        }
    }

    private static Map<String, Object> fields(JsonParser json, Set<String> bulky) throws IOException {
        Map<String, Object> object = new LinkedHashMap<>();
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_OBJECT && bulky.contains(key)) {
                ByteArrayOutputStream copy = new ByteArrayOutputStream();
                try (JsonGenerator out = FACTORY.createGenerator(copy)) {
                    out.copyCurrentStructure(json);
                }
                object.put(key, copy.toByteArray());
            } else if (token != JsonToken.VALUE_NULL) {
                object.put(key, value(json));
            }
        }
        return object;
    }

    private static Object value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> fields(json, Set.of());
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    if (json.currentToken() != JsonToken.VALUE_NULL) {
                        items.add(value(json));
                    }
                }
                yield items;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> json.getText();
        };
    }
}
