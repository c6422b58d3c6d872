package org.sbop.api.plan;

import java.util.List;
import org.sbop.api.model.Absence;
import org.sbop.api.model.Time;

/**
 * How chance turns out in one replication. A {@code never} activity starts where its planned duration fits the planned
 * shifts; if it overruns or a unit breaks down, it waits. Pinned times hold as earliest starts.
 *
 * @param factors by task, what its planned duration is multiplied by; empty for 1 throughout
 * @param breakdowns of single units, which nobody sees coming
 */
public record Realization(List<Double> factors, List<Absence> breakdowns) {
    /** Planned durations, and no breakdown. */
    public static final Realization AS_PLANNED = new Realization(List.of(), List.of());

    public Realization {
        factors = List.copyOf(factors);
        breakdowns = List.copyOf(breakdowns);
    }

    /** The seconds of work that a task really takes; work that was planned never shrinks to nothing. */
    public int work(int task, int planned) {
        if (factors.isEmpty() || planned == 0) {
            return planned;
        }
        return (int) Math.max(1, Math.min(Time.HORIZON, Math.round(planned * factors.get(task))));
    }
}
