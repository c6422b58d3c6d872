package org.sbop.engine.constraint;

import java.util.stream.IntStream;

/**
 * Something that tasks compete for, so that one task's earliest start changes with what the others take. It may be
 * {@code Time.NONE} while another task has yet to give something back.
 *
 * <p>Write all state that changes in a run through the {@code UndoLog}: then the run can be resumed from any point.
 */
interface SharedConstraint extends StartConstraint {
    /** A run begins. Anchored tasks have their times, and are never passed to {@link #take} or {@link #giveBack}. */
    void reset();

    /** The task starts. */
    void take(int task);

    /**
     * The task's end is known.
     *
     * @return whether that may let a waiting task start
     */
    default boolean giveBack(int task, int end) {
        return false;
    }

    /** Whether an earliest start can be {@code Time.NONE}. Placement then tries its list beforehand, without times. */
    default boolean canBlock() {
        return false;
    }

    /** The times at which it may let a task start although no task ends. */
    default IntStream moments() {
        return IntStream.empty();
    }

    /** Lists the units that it kept in a complete run; they are paid, and appear in the schedule. */
    default void visitHolds(Constraints.HoldVisitor visitor) {}
}
