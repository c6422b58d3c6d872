package org.sbop.robotic.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sbop.api.design.Data;
import org.sbop.robotic.support.Words;

/** Collects what a verifier finds. */
final class Findings {
    /** Figures are written with two decimals or more. */
    private static final double TOLERANCE = 0.006;

    private final List<String> problems = new ArrayList<>();

    /** Reports the sentence unless the rule holds, and tells whether it does. */
    boolean require(boolean holds, Supplier<String> sentence) {
        if (!holds) {
            problems.add(sentence.get());
        }
        return holds;
    }

    void figure(String what, double stated, double actual) {
        require(
                Math.abs(stated - actual) <= TOLERANCE + 1e-11 * Math.abs(actual),
                () -> what + " is given as " + Words.number(stated) + ", but is " + Words.number(actual) + ".");
    }

    void figure(String owner, Data data, String key, double actual) {
        figure("'" + key + "' of " + owner, data.number(key), actual);
    }

    List<String> problems() {
        return List.copyOf(problems);
    }
}
