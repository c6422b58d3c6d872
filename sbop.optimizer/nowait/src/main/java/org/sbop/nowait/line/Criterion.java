package org.sbop.nowait.line;

import org.sbop.api.design.DesignProblem;

/** What a schedule is judged by; less is better. */
public enum Criterion {
    MAKESPAN("makespan", "makespan", "The second at which the last product is finished"),
    PERIOD_SUM(
            "period-sum",
            "period_sum",
            "Magiera's objective: the numbers of all seconds in which a machine works, added up over the machines");

    private final String label;
    private final String kpi;
    private final String description;

    Criterion(String label, String kpi, String description) {
        this.label = label;
        this.kpi = kpi;
        this.description = description;
    }

    public static Criterion of(DesignProblem.Aim aim) {
        return aim.kpi().equals(MAKESPAN.kpi) ? MAKESPAN : PERIOD_SUM;
    }

    public DesignProblem.Aim aim() {
        return new DesignProblem.Aim(label, kpi, false, description);
    }

    public long of(Timetable table) {
        return this == MAKESPAN ? table.makespan() : table.periodSum();
    }

    /** The numbers of the periods from {@code start + 1} to {@code start + length}, added up. */
    public static long periods(long start, long length) {
        return length * start + length * (length + 1) / 2;
    }
}
