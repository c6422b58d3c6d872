package org.sbop.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Who fills each need: skill to unit names such as {@code fitters#1} and {@code fitters#s1}. */
public record Crew(Map<String, List<String>> bySkill) {
    /** The crew of an activity that needs nobody, or whose crew is not known. */
    public static final Crew NOBODY = new Crew(Map.of());

    public Crew {
        Map<String, List<String>> copy = new LinkedHashMap<>();
        bySkill.forEach((skill, units) -> copy.put(skill, List.copyOf(units)));
        bySkill = Collections.unmodifiableMap(copy);
    }

    /** All its units, over all skills. */
    public List<String> units() {
        return bySkill.values().stream().flatMap(List::stream).toList();
    }
}
