package org.sbop.formats.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.Table;

/** What a file's clear values say about a choice between two ways of writing. */
final class StyleEvidence {
    private static final Object WHOLE_SCENARIO = new Object();

    private final Map<Object, Set<Boolean>> seen = new HashMap<>();
    private @Nullable Boolean stated;

    /** A setting makes the choice. */
    void state(boolean choice) {
        stated = choice;
    }

    boolean contradicts(boolean choice) {
        return stated != null && stated != choice;
    }

    /** @param beyondColumn whether it says something about other columns too */
    void add(Table table, Column<?> column, boolean choice, boolean beyondColumn) {
        scopes(table, column).stream()
                .limit(beyondColumn ? Integer.MAX_VALUE : 1)
                .forEach(scope ->
                        seen.computeIfAbsent(scope, key -> new HashSet<>()).add(choice));
    }

    /** The setting's choice, or else those seen in the column, its table or the scenario, whichever first has any. */
    Set<Boolean> choices(Table table, Column<?> column) {
        if (stated != null) {
            return Set.of(stated);
        }
        return scopes(table, column).stream()
                .map(seen::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Set.of());
    }

    private static List<Object> scopes(Table table, Column<?> column) {
        return List.of(List.of(table, column.name()), table, WHOLE_SCENARIO);
    }
}
