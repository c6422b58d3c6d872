package org.sbop.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One step of a product.
 *
 * @param after predecessor to the elapsed seconds that must pass after its end, for curing or transport; mostly 0
 * @param uses articles, each once
 * @param variation how the duration varies in risk analyses
 * @param place where it was defined, for messages: {@code hall.yaml:12}
 */
public record Activity(
        String id,
        Map<String, Integer> after,
        List<Mode> modes,
        Interrupt interrupt,
        List<String> uses,
        @Nullable String makes,
        @Nullable Variation variation,
        String place) {

    /** What happens when one of the crew goes off duty. */
    public enum Interrupt {
        WAIT,
        REPLACE,
        NEVER
    }

    public Activity {
        after = Collections.unmodifiableMap(new LinkedHashMap<>(after));
        modes = List.copyOf(modes);
        uses = List.copyOf(uses);
    }

    /** An activity that waits for its crew, and still needs a mode. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A builder that starts from everything in this one. */
    public Builder toBuilder() {
        return builder(id)
                .after(after)
                .modes(modes)
                .interrupt(interrupt)
                .uses(uses)
                .makes(makes)
                .variation(variation)
                .place(place);
    }

    /** Has the file format's defaults. Not thread-safe. */
    public static final class Builder {
        private final String id;
        private Map<String, Integer> after = new LinkedHashMap<>();
        private List<Mode> modes = new ArrayList<>();
        private Interrupt interrupt = Interrupt.WAIT;
        private List<String> uses = List.of();
        private @Nullable String makes;
        private @Nullable Variation variation;
        private String place = "";

        private Builder(String id) {
            this.id = id;
        }

        /** Replaces the predecessors, each with its lag. */
        public Builder after(Map<String, Integer> after) {
            this.after = new LinkedHashMap<>(after);
            return this;
        }

        /** Adds a predecessor. */
        public Builder after(String predecessor) {
            after.put(predecessor, 0);
            return this;
        }

        /** Adds a predecessor, after whose end so many seconds must pass. */
        public Builder after(String predecessor, int lag) {
            after.put(predecessor, lag);
            return this;
        }

        /** Replaces the modes. */
        public Builder modes(List<Mode> modes) {
            this.modes = new ArrayList<>(modes);
            return this;
        }

        /** Adds a mode. */
        public Builder mode(Mode mode) {
            modes.add(mode);
            return this;
        }

        /** Adds a mode that needs one unit for each time that a skill is named. */
        public Builder mode(int duration, String... skills) {
            Map<String, Integer> needs = new LinkedHashMap<>();
            for (String skill : skills) {
                needs.merge(skill, 1, Integer::sum);
            }
            modes.add(Mode.builder(duration).needs(needs).build());
            return this;
        }

        /** What happens when one of the crew goes off duty. */
        public Builder interrupt(Interrupt interrupt) {
            this.interrupt = interrupt;
            return this;
        }

        /** The articles of which it takes one each. */
        public Builder uses(List<String> uses) {
            this.uses = List.copyOf(uses);
            return this;
        }

        /** The article that it makes. Several makers of one article are alternatives. */
        public Builder makes(@Nullable String makes) {
            this.makes = makes;
            return this;
        }

        /** How the duration varies in risk analyses. */
        public Builder variation(@Nullable Variation variation) {
            this.variation = variation;
            return this;
        }

        /** Where it was defined, for messages. */
        public Builder place(String place) {
            this.place = place;
            return this;
        }

        /** It is checked with the scenario that it becomes part of. */
        public Activity build() {
            return new Activity(id, after, modes, interrupt, uses, makes, variation, place);
        }
    }
}
