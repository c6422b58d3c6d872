package org.sbop.engine.constraint;

/** A constraint that makes a task wait. Its answer stands once the task's predecessors have their times. */
interface StartConstraint extends Constraint {
    /** The earliest start that it allows. For a pinned task it is asked after the run, to see whether the pin was kept. */
    int earliestStart(int task);

    /** What a task that waits for it lacks, as in "its predecessors are not done". */
    String obstacle();
}
