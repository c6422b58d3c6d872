package org.sbop.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import picocli.CommandLine.Model.CommandSpec;

/** Turns the options that halls and studies share into a request for a design. */
public final class DesignOptions {
    private static final List<String> FOR_HALLS = List.of(
            "--rule",
            "--selector",
            "--modes",
            "--placement",
            "--forecast",
            "--no-conditional-qualifications",
            "--previous",
            "--now",
            "--stability");

    private DesignOptions() {}

    /** A study never ignores an option that it has no use for. */
    public static void refuseThoseForHalls(CommandSpec command, DesignScenario study) {
        refuse(
                command,
                FOR_HALLS,
                "This option is for halls, and the scenario is of the kind '" + study.kind() + "'.",
                "Leave it out.");
    }

    /** Refuses those of the options that were given. */
    public static void refuse(CommandSpec command, List<String> options, String problem, String remedy) {
        List<Fault> faults = options.stream()
                .filter(command.commandLine().getParseResult()::hasMatchedOption)
                .map(option -> new Fault(option, problem, remedy))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    static @Nullable String onlyObjective(List<String> objectives, DesignScenario study) {
        if (objectives.size() > 1) {
            throw new BadInputException(
                    "--objective",
                    "A scenario of the kind '" + study.kind() + "' takes one objective, and there are several: "
                            + String.join(", ", objectives) + ".",
                    "Name one.");
        }
        return objectives.isEmpty() ? null : objectives.get(0);
    }
}
