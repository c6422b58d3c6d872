package org.sbop.engine.constraint;

import java.util.Optional;
import org.sbop.api.model.Fault;
import org.sbop.api.plan.Outcome;
import org.sbop.engine.tasks.Decisions;

/** A plan's modes and alternatives use no more of budgets and supplies than there is. */
final class Overdrafts implements Constraint {
    private final Decisions decisions;

    Overdrafts(Constraints host) {
        decisions = host.state.decisions;
    }

    @Override
    public double violation(Outcome outcome) {
        return (double) decisions.overdraft();
    }

    @Override
    public Optional<Fault> problem(Outcome outcome) {
        return decisions.shortage();
    }
}
