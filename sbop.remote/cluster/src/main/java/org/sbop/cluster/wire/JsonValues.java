package org.sbop.cluster.wire;

import java.util.List;
import java.util.Objects;
import org.sbop.api.design.Data;

/** The values inside a design's {@link Data}, whose declared type says nothing. */
final class JsonValues {
    private static final List<Class<?>> KINDS =
            List.of(String.class, Double.class, boolean.class, Data.class, List.class);

    private JsonValues() {}

    static void write(WireWriter out, Object value) {
        Class<?> kind =
                value instanceof List ? List.class : value instanceof Boolean ? boolean.class : value.getClass();
        out.whole(KINDS.indexOf(kind));
        shape(kind).write(out, value);
    }

    static Object read(WireReader in) {
        Shape shape = shape(KINDS.get(in.integer()));
        return in.nested(() -> Objects.requireNonNull(shape.read(in)));
    }

    private static Shape shape(Class<?> kind) {
        return kind.equals(List.class) ? Shapes.collection(Shapes.of(Object.class), List::copyOf) : Shapes.of(kind);
    }
}
