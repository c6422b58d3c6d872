package org.sbop.exact.neighbourhood;

import java.util.List;
import org.sbop.exact.problem.Problem;

/** The kinds of part that the search frees. Each picks about {@code size} tasks. */
enum Neighbourhood {
    /** The tasks of a stretch of time. */
    WINDOW {
        @Override
        void open(TaskSelection selection, int size) {
            selection.free(selection.stretch(size));
        }
    },

    /** A shorter stretch, and tasks from anywhere that may give up or take a share of the budgets. */
    TRADE {
        @Override
        boolean suits(Problem problem) {
            return problem.scenario.resources().stream().anyMatch(resource -> !resource.renewable());
        }

        @Override
        void open(TaskSelection selection, int size) {
            List<Integer> stretch = selection.stretch(size / 2);
            selection.free(stretch);
            selection.loosen(selection.sample(selection.sharingBudgets(stretch), size / 2));
        }
    },

    /** Tasks that cannot be delayed without making the plan worse, and some of those that run beside them. */
    CRITICAL {
        @Override
        void open(TaskSelection selection, int size) {
            List<Integer> critical = selection.sample(selection.critical(), size / 2);
            selection.loosen(critical);
            selection.loosen(selection.sample(selection.beside(critical), size - critical.size()));
        }
    },

    /** Tasks from anywhere choose anew, and all others may shift a little in any order. */
    CORRIDOR {
        @Override
        void open(TaskSelection selection, int size) {
            List<Integer> stretch = selection.stretch(3 * size);
            selection.loosen(selection.sample(stretch, size));
            selection.slide(stretch);
        }
    },

    /** The last tasks of a few orders that end near each other. */
    ORDERS {
        @Override
        boolean suits(Problem problem) {
            return problem.network.orderCount() > 1;
        }

        @Override
        void open(TaskSelection selection, int size) {
            selection.free(selection.ofNeighbouringOrders(size));
        }
    };

    boolean suits(Problem problem) {
        return true;
    }

    abstract void open(TaskSelection selection, int size);
}
