package org.sbop.runs.effort;

import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Levels;
import org.sbop.api.run.Score;

/**
 * What a workable plan or design is worth.
 *
 * @param levels null unless the objective puts due dates first
 */
public record Attained(double value, @Nullable Levels levels) {
    public static Attained of(Score score) {
        return new Attained(score.value(), score.levels());
    }
}
