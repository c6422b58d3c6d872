package org.sbop.cluster.wire;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the values of one declared type are written and read. */
interface Shape {
    void write(WireWriter out, @Nullable Object value);

    @Nullable
    Object read(WireReader in);

    /** One for values that are never null. */
    static <T> Shape of(Class<T> type, BiConsumer<WireWriter, T> writer, Function<WireReader, T> reader) {
        return new Shape() {
            @Override
            public void write(WireWriter out, @Nullable Object value) {
                writer.accept(out, type.cast(Objects.requireNonNull(value)));
            }

            @Override
            public Object read(WireReader in) {
                return reader.apply(in);
            }
        };
    }

    /** One for values that travel as their text. */
    static Shape ofText(Function<String, Object> parser) {
        return new Shape() {
            @Override
            public void write(WireWriter out, @Nullable Object value) {
                out.text(value == null ? null : value.toString());
            }

            @Override
            public @Nullable Object read(WireReader in) {
                String text = in.text();
                return text == null ? null : parser.apply(text);
            }
        };
    }
}
