package org.sbop.testkit;

/** What a {@link RandomHall} can have, beyond teams, activities with predecessors, and orders with dates. */
public enum Trait {
    /** Teams that share skills. Without it, each need is for one resource's interchangeable units. */
    SKILLS,
    LEVELS,
    /** A team of more units than fit in a machine word. */
    LARGE_TEAMS,
    /** Weekly shifts, also over night and with overtime, across a change of the clocks. */
    CALENDARS,
    DATED_SHIFTS,
    OPTIONAL_SHIFTS,
    ABSENCES,
    DATED_QUALIFICATIONS,
    /** Qualifications that hold when an order is nearly due. */
    DUE_QUALIFICATIONS,
    /** Qualifications that depend on what others do: on the utilization, or on what the free units cost. */
    LOAD_QUALIFICATIONS,
    /** Room between min, count, pool and max. */
    HIRING,
    SUBCONTRACTORS,
    BUDGETS,
    PER_ORDER_RESOURCES,
    HOLDS,
    MODES,
    /** Modes that take no time. */
    MILESTONES,
    /** Activities that replace their crew. */
    HANDOVERS,
    /** Activities that cannot be interrupted. */
    UNBROKEN_WORK,
    LAGS,
    ALTERNATIVES,
    SUPPLIES,
    /** Orders of several items. */
    ITEMS,
    ITEM_DATES,
    ACTIVITY_DATES,
    BONUSES,
    REFERENCE_LEAD_TIMES,
    /** Times that are no multiples of half an hour. */
    ODD_TIMES,
    VARIATION,
    BREAKDOWNS,
    PINS,
    PROGRESS
}
