package org.sbop.nowait.flowshop;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The assignment problem behind a tour, solved by shortest augmenting paths. Every tour is as long as its bound plus
 * the excess of its arcs, so arcs with little excess are the promising ones.
 */
final class AssignmentRelaxation {
    private final Delays delays;
    private final long[] leaving;
    private final long[] entering;
    private final int[] tailOf;

    /** @param hurry ends the work early, with a weaker bound */
    AssignmentRelaxation(Delays delays, BooleanSupplier hurry) {
        this.delays = delays;
        leaving = new long[delays.nodes];
        entering = new long[delays.nodes];
        tailOf = new int[delays.nodes];
        Arrays.fill(tailOf, -1);
        for (int head = 0; head < delays.nodes; head++) {
            long least = Long.MAX_VALUE;
            for (int tail = 0; tail < delays.nodes; tail++) {
                least = tail == head ? least : Math.min(least, delays.arc[tail][head]);
            }
            entering[head] = least;
        }
        for (int tail = 0; tail < delays.nodes && !hurry.getAsBoolean(); tail++) {
            assign(tail);
        }
    }

    long bound() {
        return Arrays.stream(leaving).sum() + Arrays.stream(entering).sum();
    }

    /** The best successor of each node, which make up several rings; empty if it was hurried. */
    Optional<int[]> rings() {
        int[] next = new int[tailOf.length];
        for (int head = 0; head < next.length; head++) {
            if (tailOf[head] < 0) {
                return Optional.empty();
            }
            next[tailOf[head]] = head;
        }
        return Optional.of(next);
    }

    long excess(int tail, int head) {
        return delays.arc[tail][head] - leaving[tail] - entering[head];
    }

    private void assign(int root) {
        int nodes = delays.nodes;
        long[] distance = new long[nodes];
        int[] via = new int[nodes];
        boolean[] reached = new boolean[nodes];
        Arrays.fill(distance, Long.MAX_VALUE);
        int last = -1;
        long way = 0;
        for (int tail = root; tail >= 0; tail = tailOf[last]) {
            int nearest = -1;
            for (int head = 0; head < nodes; head++) {
                if (reached[head]) {
                    continue;
                }
                long through = way + excess(tail, head);
                if (head != tail && through < distance[head]) {
                    distance[head] = through;
                    via[head] = last;
                }
                if (nearest < 0
                        || distance[head] < distance[nearest]
                        || (distance[head] == distance[nearest] && tailOf[head] < 0)) {
                    nearest = head;
                }
            }
            last = nearest;
            reached[last] = true;
            way = distance[last];
        }
        leaving[root] += way;
        for (int head = 0; head < nodes; head++) {
            if (reached[head] && head != last) {
                leaving[tailOf[head]] += way - distance[head];
                entering[head] -= way - distance[head];
            }
        }
        for (int head = last; head >= 0; head = via[head]) {
            tailOf[head] = via[head] < 0 ? root : tailOf[via[head]];
        }
    }
}
