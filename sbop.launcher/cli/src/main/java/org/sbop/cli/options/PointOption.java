package org.sbop.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignResult;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Result;
import picocli.CommandLine.Option;

/** Picks one plan from a stored Pareto front. */
public final class PointOption {
    @Option(
            names = "--point",
            paramLabel = "N",
            order = 31,
            converter = NumberConverters.Count.class,
            description = "Take this point of the stored result's Pareto front, in place of its main plan.")
    @Nullable
    Integer number;

    public Result pick(Result stored, Path file) {
        return number == null ? stored : pick(stored.front(), number, file).result();
    }

    public DesignResult pick(DesignResult stored, Path file) {
        return number == null ? stored : DesignResult.of(stored.scenario(), pick(stored.front(), number, file));
    }

    void requireNone() {
        if (number != null) {
            throw new BadInputException(
                    "--point", "There is no stored result to take point " + number + " from.", "Add --plan RESULT.");
        }
    }

    private static <T> T pick(List<T> front, int number, Path file) {
        int points = front.size();
        if (points == 0) {
            throw new BadInputException(
                    "--point",
                    file + " has no front, so it has no point " + number + ".",
                    "Leave --point out, or optimize for several objectives, as in --objective cost,tardiness.");
        }
        if (number > points) {
            throw new BadInputException(
                    "--point",
                    "The front in " + file + " has no point " + number + ".",
                    points == 1 ? "It has only point 1." : "Give 1 to " + points + ".");
        }
        return front.get(number - 1);
    }
}
