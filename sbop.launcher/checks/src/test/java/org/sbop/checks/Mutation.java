package org.sbop.checks;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;

/** A scenario with one value changed as a slip in a program might. It goes by reflection, so it reaches new components. */
record Mutation(Scenario scenario, String change) {
    private static final List<Integer> WHOLE =
            List.of(-1, 0, 3, 3 * Time.DAY, -Time.DAY, Integer.MIN_VALUE, Time.NONE - 1, Time.NONE);
    private static final List<Double> REAL = List.of(-1.0, 0.0, 0.5, 2.0, Double.NaN, Double.POSITIVE_INFINITY);
    private static final List<String> NAMES =
            List.of("unknown", "crane", "crane#9", "press#1", "glue", "jig", "bay", "early");

    static Mutation of(Scenario scenario, SplittableRandom random) {
        Map<String, List<Record>> byType = new TreeMap<>();
        collect(scenario, byType);
        List<Map.Entry<List<Record>, RecordComponent>> columns = new ArrayList<>();
        byType.values()
                .forEach(rows -> Arrays.stream(rows.get(0).getClass().getRecordComponents())
                        .forEach(component -> columns.add(Map.entry(rows, component))));
        while (true) {
            Map.Entry<List<Record>, RecordComponent> column = any(columns, random);
            RecordComponent component = column.getValue();
            Record row = any(column.getKey(), random);
            Object before = value(row, component);
            Object after = component.getType() == String.class && random.nextBoolean()
                    ? value(any(column.getKey(), random), component)
                    : component.getType() == String.class ? any(NAMES, random) : changed(before, random);
            if (after != null && !after.equals(before)) {
                return new Mutation(
                        (Scenario) replaced(scenario, row, component.getName(), after),
                        row.getClass().getSimpleName() + "." + component.getName() + " = " + after);
            }
        }
    }

    private static <T> T any(List<T> options, SplittableRandom random) {
        return options.get(random.nextInt(options.size()));
    }

    private static Object changed(Object value, SplittableRandom random) {
        if (value instanceof Integer) {
            return any(WHOLE, random);
        } else if (value instanceof Double) {
            return any(REAL, random);
        } else if (value instanceof String) {
            return any(NAMES, random);
        } else if (value instanceof Boolean flag) {
            return !flag;
        } else if (value instanceof Enum<?> constant) {
            return any(List.of(constant.getDeclaringClass().getEnumConstants()), random);
        } else if (value instanceof List<?> list && !list.isEmpty()) {
            List<Object> copy = new ArrayList<>(list);
            int index = random.nextInt(copy.size());
            switch (random.nextInt(4)) {
                case 0 -> copy.clear();
                case 1 -> copy.remove(index);
                case 2 -> copy.add(copy.get(index));
                default -> copy.set(index, changed(copy.get(index), random));
            }
            return copy;
        } else if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            Map<Object, Object> copy = new TreeMap<>(map);
            Object key = any(List.copyOf(copy.keySet()), random);
            Object old = copy.remove(key);
            switch (random.nextInt(3)) {
                case 0 -> copy.put(changed(key, random), old);
                case 1 -> copy.put(key, changed(old, random));
                default -> {}
            }
            return copy;
        }
        return value;
    }

    private static void collect(Object value, Map<String, List<Record>> byType) {
        if (value instanceof Record row) {
            byType.computeIfAbsent(row.getClass().getName(), type -> new ArrayList<>())
                    .add(row);
            Arrays.stream(row.getClass().getRecordComponents())
                    .forEach(component -> collect(value(row, component), byType));
        } else if (value instanceof Collection<?> rows) {
            rows.forEach(row -> collect(row, byType));
        } else if (value instanceof Map<?, ?> map) {
            collect(new TreeMap<>(map).values(), byType);
        }
    }

    /** Wherever the row occurs, so that the orders and the list of products keep agreeing. */
    private static Object replaced(Object value, Object target, String name, Object replacement) {
        if (value instanceof Record row) {
            RecordComponent[] components = row.getClass().getRecordComponents();
            Object[] arguments = Arrays.stream(components)
                    .map(component -> value == target && component.getName().equals(name)
                            ? replacement
                            : replaced(value(row, component), target, name, replacement))
                    .toArray();
            try {
                return row.getClass()
                        .getConstructor(Arrays.stream(components)
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new))
                        .newInstance(arguments);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        } else if (value instanceof List<?> rows) {
            return rows.stream()
                    .map(row -> replaced(row, target, name, replacement))
                    .toList();
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, row) -> copy.put(key, replaced(row, target, name, replacement)));
            return copy;
        }
        return value;
    }

    private static Object value(Record row, RecordComponent component) {
        try {
            return component.getAccessor().invoke(row);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
