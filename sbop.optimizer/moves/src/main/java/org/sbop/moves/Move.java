package org.sbop.moves;

import java.util.Arrays;
import java.util.List;
import org.sbop.api.plan.Plan;

/** The kinds of change that lead from a plan to a neighbour. */
public enum Move {
    /** One task to another place between its predecessors and successors. */
    SHIFT,
    /** One task further away, with the tasks that must stay before or after it. */
    DRAG,
    MODE,
    /** A task's mode and its place. */
    MODE_AND_SHIFT,
    /** The modes of two tasks that run close together, or in one order. */
    TWO_MODES,
    ALTERNATIVE,
    /** A whole order earlier or later, or drawn together. */
    MOVE_ORDER,
    /** Two orders that are near each other change places. */
    SWAP_ORDERS,
    /** Whom one task waits for. */
    POLICY,
    /** Whom a run of tasks waits for. */
    POLICIES,
    /** Whom one task prefers. */
    CREW,
    /** An earliest start is set or lifted. */
    WAIT,
    /** Tasks are freed from the times and crews of an earlier schedule. */
    UNFIX,
    QUALIFICATION;

    /** The kinds that can change anything in a space, from a plan. */
    public static List<Move> within(SearchSpace space, Plan plan) {
        return Arrays.stream(values())
                .filter(move -> switch (move) {
                    case SHIFT, DRAG -> true;
                    case MODE, MODE_AND_SHIFT, TWO_MODES -> space.hasModes();
                    case ALTERNATIVE -> space.openChoices.length > 0;
                    case MOVE_ORDER, SWAP_ORDERS -> space.network.orderCount() > 1;
                    case POLICY, POLICIES -> space.policiesDiffer;
                    case CREW -> space.crewsDiffer;
                    case WAIT -> space.waitingPays;
                    case UNFIX ->
                        !plan.stints().isEmpty()
                                || Arrays.stream(plan.notBefore()).anyMatch(time -> time > 0);
                    case QUALIFICATION -> space.conditionalQualifications.length > 0;
                })
                .toList();
    }
}
