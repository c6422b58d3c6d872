package org.sbop.api.design;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.result.Search;

/**
 * A verified design.
 *
 * @param front where the study has several aims at once; it includes {@code design}
 * @param findings what the search saw besides, by name
 * @param search only after an optimization; its value and bound are in the aim's own sense
 * @param simulation only after a simulation
 */
public record DesignResult(
        DesignScenario scenario,
        Design design,
        List<Design> front,
        Data findings,
        @Nullable Search search,
        @Nullable Simulated simulation,
        List<String> notes) {

    /**
     * What the simulator made of a design.
     *
     * @param replications 0 for one run as designed
     */
    public record Simulated(int replications, List<Output> outputs) {
        public Simulated {
            outputs = List.copyOf(outputs);
        }
    }

    /**
     * One measure, as designed and as simulated.
     *
     * @param simulated the mean of the replications
     * @param low their 5th percentile
     * @param high their 95th percentile
     */
    public record Output(String name, double designed, double simulated, double low, double high) {}

    public DesignResult {
        front = List.copyOf(front);
        notes = List.copyOf(notes);
    }

    /** One design alone, without front, search or simulation. */
    public static DesignResult of(DesignScenario scenario, Design design) {
        return new DesignResult(scenario, design, List.of(), Data.EMPTY, null, null, List.of());
    }

    /** With one more note. */
    public DesignResult withNote(String note) {
        List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new DesignResult(scenario, design, front, findings, search, simulation, all);
    }
}
