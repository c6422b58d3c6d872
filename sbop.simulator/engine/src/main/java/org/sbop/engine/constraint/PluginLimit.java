package org.sbop.engine.constraint;

import java.util.Optional;
import org.sbop.api.model.Fault;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Outcome;
import org.sbop.api.rule.Named;
import org.sbop.engine.support.PluginCalls;

/** A hard limit that a plug-in brings. */
final class PluginLimit implements Constraint {
    private static final String KIND = "hard limit";

    private final Named<HardLimit.Check> limit;

    PluginLimit(Named<HardLimit.Check> limit) {
        this.limit = limit;
    }

    @Override
    public double violation(Outcome outcome) {
        // An infinite violation stands for a run that is incomplete.
        return Math.max(
                0, Math.min(Float.MAX_VALUE, PluginCalls.key(KIND, limit, "a plan", check -> check.excess(outcome))));
    }

    @Override
    public Optional<Fault> problem(Outcome outcome) {
        if (violation(outcome) == 0) {
            return Optional.empty();
        }
        String where;
        try {
            where = limit.service().explain(outcome);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError cause) {
            throw PluginCalls.failure(KIND, limit, "a plan", cause);
        }
        return Optional.of(new Fault(
                "",
                ("The plan breaks the hard limit '" + limit.name() + "'. " + where).strip(),
                "Optimize, for longer if need be, or change the scenario or the limit."));
    }
}
