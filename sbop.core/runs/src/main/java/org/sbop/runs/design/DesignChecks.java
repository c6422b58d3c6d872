package org.sbop.runs.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignResult;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;

/** Puts designs to their study's verifier. */
public final class DesignChecks {
    private DesignChecks() {}

    public static List<String> problems(DesignResult result) {
        DesignProblem problem = result.scenario().problem();
        List<String> problems = new ArrayList<>(problems(problem, result.design()));
        for (int index = 0; index < result.front().size(); index++) {
            for (String found : problems(problem, result.front().get(index))) {
                problems.add("Point " + (index + 1) + ": " + found);
            }
        }
        return problems;
    }

    static List<String> problems(DesignProblem problem, Design design) {
        try {
            return problem.verify(design);
        } catch (BadInputException malformed) {
            return malformed.faults().stream().map(Fault::problem).toList();
        }
    }

    /** An earlier result's design as it stands in the scenario now, with other figures if need be. */
    public static Design current(DesignProblem problem, Design design) {
        List<String> problems = problems(problem, design);
        if (problems.isEmpty()) {
            return design;
        }
        Optional<Design> repriced = reprice(problem, design);
        List<String> left = repriced.map(fresh -> problems(problem, fresh)).orElse(problems);
        if (left.isEmpty()) {
            return repriced.orElseThrow();
        }
        throw new BadInputException(left.stream()
                .map(found -> new Fault("--plan", found, "Give a design that suits the scenario, or go without one."))
                .toList());
    }

    /** The same, or nothing if it no longer suits the scenario. */
    static Optional<Design> ifCurrent(DesignProblem problem, Design design) {
        return problems(problem, design).isEmpty()
                ? Optional.of(design)
                : reprice(problem, design)
                        .filter(fresh -> problems(problem, fresh).isEmpty());
    }

    /** The verifier's findings say better than the study's failure why a design does not fit. */
    private static Optional<Design> reprice(DesignProblem problem, Design design) {
        try {
            return Optional.of(problem.reprice(design));
        } catch (RuntimeException doesNotFit) {
            return Optional.empty();
        }
    }
}
