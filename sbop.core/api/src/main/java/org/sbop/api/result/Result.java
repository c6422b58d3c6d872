package org.sbop.api.result;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Schedule;

/**
 * A verified schedule with its figures.
 *
 * @param scenario as it was planned, with whatever progress a replanning took from the previous result
 * @param search only after an optimization
 * @param risk only after replications
 * @param moves only where a previous result was given
 * @param notes sentences that the planner should read
 * @param advice what the changes to the workforce buy; only after an optimization
 * @param front only with several objectives; sorted by them, and its first point is this result's plan
 */
public record Result(
        Scenario scenario,
        Schedule schedule,
        Figures figures,
        @Nullable Search search,
        @Nullable Risk risk,
        @Nullable List<Move> moves,
        List<String> notes,
        List<Advice> advice,
        List<FrontPoint> front) {

    public Result {
        moves = moves == null ? null : List.copyOf(moves);
        notes = List.copyOf(notes);
        advice = List.copyOf(advice);
        front = List.copyOf(front);
    }

    /** A result without advice or front. */
    public Result(
            Scenario scenario,
            Schedule schedule,
            Figures figures,
            @Nullable Search search,
            @Nullable Risk risk,
            @Nullable List<Move> moves,
            List<String> notes) {
        this(scenario, schedule, figures, search, risk, moves, notes, List.of(), List.of());
    }

    /** With this advice in place of its own. */
    public Result withAdvice(List<Advice> advice) {
        return new Result(scenario, schedule, figures, search, risk, moves, notes, advice, front);
    }

    /** With this front in place of its own. */
    public Result withFront(List<FrontPoint> front) {
        return new Result(scenario, schedule, figures, search, risk, moves, notes, advice, front);
    }

    /** With one more note. */
    public Result withNote(String note) {
        List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new Result(scenario, schedule, figures, search, risk, moves, all, advice, front);
    }
}
