package org.sbop.staffing;

/** Unwinds a strategy, or one experiment, when its budget is used up. */
final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1;

    BudgetSpent() {
        super(null, null, false, false);
    }
}
