package org.sbop.api.io;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Schema;

/**
 * A valid scenario of any kind. Exactly one of {@code hall} and {@code study} is there.
 *
 * @param tables its content with every name and value in the plain form that YAML files use, so that any format can
 *     write it. Its notes say what reading left out or assumed.
 */
public record Document(
        Tables tables, @Nullable Scenario hall, @Nullable DesignScenario study) {
    /** {@link Schema#HALL}, or a study's. */
    public String kind() {
        return study == null ? Schema.HALL : study.kind();
    }

    /** The scenario's own name, or else its file's. */
    public String name() {
        return study == null ? Objects.requireNonNull(hall).name() : study.name();
    }
}
