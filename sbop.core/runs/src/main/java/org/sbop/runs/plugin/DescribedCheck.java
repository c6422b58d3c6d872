package org.sbop.runs.plugin;

import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Outcome;

/** A hard limit's check, which says what must hold where it does not say how a plan breaks it. */
public record DescribedCheck(HardLimit.Check check, String description) implements HardLimit.Check {
    @Override
    public double excess(Outcome outcome) {
        return check.excess(outcome);
    }

    @Override
    public String explain(Outcome outcome) {
        String own = check.explain(outcome);
        return own.isBlank() ? "It demands: " + description.strip().replaceFirst("\\.?$", ".") : own;
    }
}
