package org.sbop.api.store;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignResult;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;

/**
 * How a run ended. Start from {@link #of}.
 *
 * @param cycles join the history, as in {@link Store#advance}
 * @param error why it failed, in any form and length
 */
public record Ending(
        StoredRun.State state,
        Standing standing,
        List<Search.Cycle> cycles,
        @Nullable String error,
        @Nullable Answer answer) {

    /** A final result, as JSON in UTF-8 and as exactly one of {@code hall} and {@code study}. */
    public static final class Answer {
        private final byte[] json;
        private final @Nullable Result hall;
        private final @Nullable DesignResult study;

        private Answer(byte[] json, @Nullable Result hall, @Nullable DesignResult study) {
            this.json = json;
            this.hall = hall;
            this.study = study;
        }

        /** Not a copy. */
        public byte[] json() {
            return json;
        }

        /** The result, if it is a hall's. */
        public Optional<Result> hall() {
            return Optional.ofNullable(hall);
        }

        /** The result, if it is a study's. */
        public Optional<DesignResult> study() {
            return Optional.ofNullable(study);
        }
    }

    public Ending {
        if (!state.ended()) {
            throw new IllegalArgumentException(state + " does not end a run");
        }
        cycles = List.copyOf(cycles);
    }

    /** Without an answer: the best stored result stays the run's. */
    public static Ending of(StoredRun.State state, Standing standing) {
        return new Ending(state, standing, List.of(), null, null);
    }

    /** With the last cycles. */
    public Ending withCycles(List<Search.Cycle> cycles) {
        return new Ending(state, standing, cycles, error, answer);
    }

    /** With the reason for a failure. */
    public Ending withError(String error) {
        return new Ending(state, standing, cycles, error, answer);
    }

    /** With a hall's result and its JSON. */
    public Ending with(Result result, byte[] json) {
        return new Ending(state, standing, cycles, error, new Answer(json, result, null));
    }

    /** With a study's result and its JSON. */
    public Ending with(DesignResult result, byte[] json) {
        return new Ending(state, standing, cycles, error, new Answer(json, null, result));
    }
}
