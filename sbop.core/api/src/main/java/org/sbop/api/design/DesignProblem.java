package org.sbop.api.design;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A valid problem of one {@link Study}. Immutable. Only verified designs are tried or presented. */
@ConsumerType
public interface DesignProblem {
    /**
     * What a search may aim at.
     *
     * @param kpi the key in {@link Design#kpis()} that holds its value
     */
    record Aim(String name, String kpi, boolean maximized, String description) {}

    /** A way to search. */
    record Strategy(String name, String description) {}

    /** At least one; the first is the default. */
    List<Aim> aims();

    /** At least one; the first is the default. */
    List<Strategy> strategies();

    /**
     * Offers designs to the run until it is over, or until there is nothing more to try.
     *
     * @throws org.sbop.api.model.BadInputException naming whatever in the problem or request it cannot handle
     * @throws org.sbop.api.run.NoScheduleException with the cause, if no design exists
     */
    void optimize(DesignRun run);

    /**
     * What is wrong with a design or its KPIs, a sentence each. It shares no logic with the search. A design from a
     * file may be malformed; the {@code BadInputException} that {@link Data} then throws counts as a finding.
     */
    List<String> verify(Design design);

    /**
     * The same decisions with their figures worked out afresh, for a design from a scenario that has changed since. It
     * is given designs that {@link #verify} refuses, and may throw for one that no longer fits. What it returns is
     * verified.
     */
    default Design reprice(Design design) {
        return design;
    }

    /** The design at work, for the simulator. */
    Trial trial(Design design);

    /**
     * How a result is shown: in the summary, the report, the web page and workbooks. The answer comes first. Notes, the
     * search and the simulated output are added for every study.
     */
    List<Exhibit> present(DesignResult result);
}
