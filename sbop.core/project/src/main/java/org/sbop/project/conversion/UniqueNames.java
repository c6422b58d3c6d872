package org.sbop.project.conversion;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands out names that differ from each other. */
public final class UniqueNames {
    private static final int LONGEST_QUOTE = 120;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** On one line, and never empty. */
    public static String of(@Nullable String name, String otherwise) {
        String plain =
                name == null ? "" : name.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        return plain.isEmpty() ? otherwise : plain;
    }

    public static String shortened(String text) {
        return of(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text, "");
    }

    String unique(String name) {
        String candidate = name;
        while (!taken.add(candidate)) {
            candidate = name + " (" + (numbers.merge(name, 1, Integer::sum) + 1) + ")";
        }
        return candidate;
    }
}
