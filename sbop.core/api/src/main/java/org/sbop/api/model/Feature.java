package org.sbop.api.model;

/**
 * What a scenario can have beyond activities with modes, finish-to-start links, dates, and resources that are always there.
 * A shortcut, a bound or a model lists the features that it is right for, and stands aside for {@link Network#features()
 * any other}. Later releases add features at the end, so that no range of these takes them in.
 */
public enum Feature {
    /** A resource has a calendar. */
    SHIFTS,
    ABSENCES,
    /** Several resources have one skill, or a level is below 1. */
    MIXED_SKILLS,
    SUBCONTRACTORS,
    /** Qualifications of any kind. */
    QUALIFICATIONS,
    /** Qualifications that have dates or a condition. */
    CHANGING_QUALIFICATIONS,
    /** Optional shifts, or room between a resource's {@code min} and {@code max}. */
    WORKFORCE_CHANGES,
    /** An activity may replace its crew, or must run in one piece. */
    INTERRUPTION_RULES,
    BUDGETS,
    PER_ORDER_RESOURCES,
    /** Activities make articles. */
    ALTERNATIVES,
    /** Activities use articles that are delivered. */
    SUPPLIES,
    HOLDS,
    LAGS,
    PINNED_MODES_AND_CREWS,
    PROGRESS,
    PINNED_STARTS
}
