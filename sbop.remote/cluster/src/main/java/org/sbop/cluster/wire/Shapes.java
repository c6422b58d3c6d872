package org.sbop.cluster.wire;

import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The shapes of plain data. The declared type alone decides what is built, so bytes never name a class, and a type that
 * is not plain data has no shape.
 */
public final class Shapes {
    private static final Map<Type, Shape> KNOWN = new ConcurrentHashMap<>();

    static {
        Shape integer = Shape.of(Integer.class, (out, value) -> out.whole(value), WireReader::integer);
        Shape number = Shape.of(Double.class, WireWriter::number, WireReader::number);
        KNOWN.put(int.class, integer);
        KNOWN.put(Integer.class, integer);
        KNOWN.put(double.class, number);
        KNOWN.put(Double.class, number);
        KNOWN.put(long.class, Shape.of(Long.class, WireWriter::whole, WireReader::whole));
        KNOWN.put(
                boolean.class,
                Shape.of(Boolean.class, (out, value) -> out.whole(value ? 1 : 0), in -> in.whole() != 0));
        KNOWN.put(byte[].class, Shape.of(byte[].class, WireWriter::bytes, WireReader::bytes));
        KNOWN.put(String.class, Shape.ofText(text -> text));
        KNOWN.put(Instant.class, Shape.ofText(Instant::parse));
        KNOWN.put(LocalDate.class, Shape.ofText(LocalDate::parse));
        KNOWN.put(ZoneId.class, Shape.ofText(ZoneId::of));
        KNOWN.put(Object.class, Shape.of(Object.class, JsonValues::write, JsonValues::read));
    }

    private Shapes() {}

    static Shape of(Type type) {
        Shape shape = KNOWN.get(type);
        if (shape == null) {
            shape = type instanceof ParameterizedType generic ? container(generic) : plain((Class<?>) type);
            KNOWN.put(type, shape);
        }
        return shape;
    }

    private static Shape plain(Class<?> type) {
        if (type.isRecord()) {
            return new RecordShape(type);
        }
        if (type.isArray()) {
            return array(type.getComponentType());
        }
        if (type.isEnum()) {
            List<?> constants = List.of(type.getEnumConstants());
            return Shape.of(
                    Object.class,
                    (out, value) -> out.whole(constants.indexOf(value)),
                    in -> constants.get(in.integer()));
        }
        if (type.isSealed()) {
            List<Class<?>> kinds = kinds(type);
            return Shape.of(
                    Object.class,
                    (out, value) -> {
                        out.whole(kinds.indexOf(value.getClass()));
                        of(value.getClass()).write(out, value);
                    },
                    in -> Objects.requireNonNull(of(kinds.get(in.integer())).read(in)));
        }
        throw new IllegalStateException(type + " is not plain data");
    }

    private static List<Class<?>> kinds(Class<?> sealed) {
        return Arrays.stream(sealed.getPermittedSubclasses())
                .flatMap(kind -> kind.isSealed() ? kinds(kind).stream() : Stream.of(kind))
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    private static Shape array(Class<?> component) {
        Shape element = of(component);
        return Shape.of(
                Object.class,
                (out, array) -> {
                    int length = Array.getLength(array);
                    out.whole(length);
                    IntStream.range(0, length).forEach(index -> element.write(out, Array.get(array, index)));
                },
                in -> {
                    int length = in.length();
                    Object array = Array.newInstance(component, length);
                    IntStream.range(0, length).forEach(index -> Array.set(array, index, element.read(in)));
                    return array;
                });
    }

    private static Shape container(ParameterizedType type) {
        Shape first = of(type.getActualTypeArguments()[0]);
        Type raw = type.getRawType();
        if (raw.equals(Map.class)) {
            return map(first, of(type.getActualTypeArguments()[1]));
        }
        if (raw.equals(List.class)) {
            return collection(first, List::copyOf);
        }
        if (raw.equals(Set.class)) {
            return collection(first, LinkedHashSet::new);
        }
        if (raw.equals(Optional.class)) {
            Shape list = collection(first, items -> items.stream().findFirst());
            return Shape.of(
                    Object.class,
                    (out, value) ->
                            list.write(out, ((Optional<?>) value).stream().toList()),
                    in -> Objects.requireNonNull(list.read(in)));
        }
        throw new IllegalStateException(type + " is not plain data");
    }

    static Shape collection(Shape element, Function<List<Object>, Object> finish) {
        return Shape.of(
                Object.class,
                (out, value) -> {
                    out.whole(((Collection<?>) value).size());
                    ((Collection<?>) value).forEach(item -> element.write(out, item));
                },
                in -> {
                    List<Object> items = new ArrayList<>();
                    for (int left = in.length(); left > 0; left--) {
                        items.add(Objects.requireNonNull(element.read(in)));
                    }
                    return finish.apply(items);
                });
    }

    private static Shape map(Shape keys, Shape values) {
        return Shape.of(
                Object.class,
                (out, map) -> {
                    out.whole(((Map<?, ?>) map).size());
                    ((Map<?, ?>) map).forEach((key, value) -> {
                        keys.write(out, key);
                        values.write(out, value);
                    });
                },
                in -> {
                    Map<Object, Object> map = new LinkedHashMap<>();
                    for (int left = in.length(); left > 0; left--) {
                        map.put(Objects.requireNonNull(keys.read(in)), Objects.requireNonNull(values.read(in)));
                    }
                    return map;
                });
    }

    /** It changes with the names, order or types of anything that these types hold. */
    public static String checksum(Class<?>... types) {
        Set<String> lines = new LinkedHashSet<>();
        Arrays.stream(types).forEach(type -> describe(type, lines));
        CRC32 sum = new CRC32();
        sum.update(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }

    private static void describe(Type type, Set<String> lines) {
        if (type instanceof ParameterizedType generic) {
            Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> describe(argument, lines));
        } else if (type instanceof Class<?> named && lines.add(named.getName())) {
            if (named.isRecord()) {
                for (RecordComponent part : named.getRecordComponents()) {
                    lines.add(named.getName() + " " + part.getName() + " "
                            + part.getGenericType().getTypeName());
                    describe(part.getGenericType(), lines);
                }
            } else if (named.isEnum()) {
                lines.add(Arrays.toString(named.getEnumConstants()));
            } else if (named.isSealed() && named.getName().startsWith("org.sbop.")) {
                kinds(named).forEach(kind -> describe(kind, lines));
            }
        }
    }
}
