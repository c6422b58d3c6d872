package org.sbop.runs;

import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Levels;
import org.sbop.api.run.Score;

/**
 * What a workable plan or design is worth.
 *
 * @param levels null unless the objective puts due dates first
 */
record Attained(double value, @Nullable Levels levels) {
    static Attained of(Score score) {
        return new Attained(score.value(), score.levels());
    }
}
