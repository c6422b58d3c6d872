package org.sbop.cluster.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record as its components. It is built by its canonical constructor, so its own checks apply. */
final class RecordShape implements Shape {
    private final Class<?> type;
    private final Constructor<?> constructor;
    private final List<Method> accessors = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();

    RecordShape(Class<?> type) {
        this.type = type;
        RecordComponent[] parts = type.getRecordComponents();
        for (RecordComponent part : parts) {
            accessors.add(part.getAccessor());
            shapes.add(Shapes.of(part.getGenericType()));
        }
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void write(WireWriter out, @Nullable Object value) {
        if (value == null) {
            out.whole(WireWriter.NULL);
            return;
        }
        out.shared(value, () -> {
            try {
                for (int part = 0; part < shapes.size(); part++) {
                    shapes.get(part).write(out, accessors.get(part).invoke(value));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    @Override
    public @Nullable Object read(WireReader in) {
        return type.cast(in.shared(() -> {
            Object[] parts = new Object[shapes.size()];
            Arrays.setAll(parts, part -> shapes.get(part).read(in));
            try {
                return constructor.newInstance(parts);
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(e);
            }
        }));
    }
}
