package org.sbop.moves;

import java.util.SplittableRandom;
import org.sbop.api.model.Network;

/** Changes to a plan's sequence that keep every task after its predecessors. */
final class Sequences {
    private final SearchSpace space;
    private final Network network;
    private final SplittableRandom random;
    private final int[] mark;
    private final int[] carried;
    private final int[] other;
    private int stamp;

    Sequences(SearchSpace space, SplittableRandom random) {
        this.space = space;
        this.random = random;
        network = space.network;
        mark = new int[space.size];
        carried = new int[space.size];
        other = new int[space.size];
    }

    static int positionOf(int[] sequence, int task) {
        int position = 0;
        while (sequence[position] != task) {
            position++;
        }
        return position;
    }

    /** Moves a task to a random place between its last predecessor and its first successor, at most {@code reach} away. */
    boolean shift(int[] sequence, int from, int reach) {
        int task = sequence[from];
        stamp++;
        markAll(network.predecessors(task));
        markAll(network.successors(task));
        int low = from;
        int high = from;
        while (low > Math.max(0, from - reach) && mark[sequence[low - 1]] != stamp) {
            low--;
        }
        while (high < Math.min(sequence.length - 1, from + reach) && mark[sequence[high + 1]] != stamp) {
            high++;
        }
        if (low == high) {
            return false;
        }
        int to = random.nextInt(low, high);
        if (to >= from) {
            System.arraycopy(sequence, from + 1, sequence, from, ++to - from);
        } else {
            System.arraycopy(sequence, to, sequence, to + 1, from - to);
        }
        sequence[to] = task;
        return true;
    }

    /** Moves a task to a position, and with it the predecessors or successors that are in the way. */
    void drag(int[] sequence, int from, int to) {
        int direction = to > from ? 1 : -1;
        stamp++;
        mark[sequence[from]] = stamp;
        int count = 0;
        int write = from;
        for (int read = from; read != to + direction; read += direction) {
            int task = sequence[read];
            if (mark[task] == stamp) {
                carried[count++] = task;
                markAll(direction > 0 ? network.successors(task) : network.predecessors(task));
            } else {
                sequence[write] = task;
                write += direction;
            }
        }
        for (int i = 0; i < count; i++, write += direction) {
            sequence[write] = carried[i];
        }
    }

    private void markAll(int[] tasks) {
        for (int task : tasks) {
            mark[task] = stamp;
        }
    }

    /** Gives all places that two orders have to the first order's tasks first, and then to the second's. */
    void putBefore(int[] sequence, int first, int second) {
        int count = 0;
        int later = 0;
        for (int task : sequence) {
            if (space.orderOf[task] == first) {
                carried[count++] = task;
            } else if (space.orderOf[task] == second) {
                other[later++] = task;
            }
        }
        System.arraycopy(other, 0, carried, count, later);
        for (int position = 0, next = 0; position < sequence.length; position++) {
            int order = space.orderOf[sequence[position]];
            if (order == first || order == second) {
                sequence[position] = carried[next++];
            }
        }
    }

    /** Moves an order's task from each position p to {@code pivot + scale * (p - pivot) + offset}. */
    void moveOrder(int[] sequence, int order, int pivot, double scale, int offset) {
        int count = 0;
        int rest = 0;
        for (int position = 0; position < sequence.length; position++) {
            int task = sequence[position];
            if (space.orderOf[task] == order) {
                other[count] = pivot + (int) (scale * (position - pivot)) + offset;
                carried[count++] = task;
            } else {
                sequence[rest++] = task;
            }
        }
        for (int write = sequence.length - 1; count > 0; write--) {
            sequence[write] = rest == 0 || other[count - 1] >= write ? carried[--count] : sequence[--rest];
        }
    }

    /** The position of an order's last task. */
    int lastPosition(int[] sequence, int order) {
        int position = sequence.length - 1;
        while (position > 0 && space.orderOf[sequence[position]] != order) {
            position--;
        }
        return position;
    }
}
