package org.sbop.engine.calendar;

import java.util.Arrays;
import org.sbop.api.model.Time;
import org.sbop.engine.support.IntList;

/**
 * What is booked when: a linked list of nodes, each with a row of words that holds from its time to the next node's. A
 * booking adds to the words of the nodes that it spans, and bookings are taken back in reverse order.
 */
public final class Timeline {
    public final Epochs epochs;
    public final int stride;
    public int[] time = new int[256];
    public int[] epoch = new int[256];
    public long[] rows;

    private final long[] blankRow;
    private int[] next = new int[256];
    private int nodes;
    private final IntList spare = new IntList();
    private final IntList firstOfEpoch = new IntList();
    private final IntList journal = new IntList();
    private long[] deltas = new long[64];
    private int[] deltaWords = new int[64];
    private int deltaCount;
    private int staged;
    private int bookedUntil;

    public Timeline(Epochs epochs, long[] blankRow) {
        this.epochs = epochs;
        this.blankRow = blankRow;
        stride = blankRow.length;
        rows = new long[time.length * stride];
        appendEpoch();
    }

    public int next(int node) {
        int following = next[node];
        if (following < 0) {
            following = appendEpoch();
            next[node] = following;
        }
        return following;
    }

    private int appendEpoch() {
        int number = firstOfEpoch.size();
        epochs.end(number);
        int node = allocate();
        time[node] = epochs.start[number];
        epoch[node] = number;
        next[node] = -1;
        System.arraycopy(blankRow, 0, rows, node * stride, stride);
        firstOfEpoch.add(node);
        return node;
    }

    private int allocate() {
        if (!spare.isEmpty()) {
            return spare.pop();
        }
        if (nodes == time.length) {
            time = Arrays.copyOf(time, nodes * 2);
            epoch = Arrays.copyOf(epoch, nodes * 2);
            next = Arrays.copyOf(next, nodes * 2);
            rows = Arrays.copyOf(rows, nodes * 2 * stride);
        }
        return nodes++;
    }

    /** The node that holds at a time, looked for from a node that begins no later. */
    public int locate(int at, int from) {
        int node = from;
        if (time[node] < at && epochs.end(epoch[node]) <= at) {
            int number = epochs.at(at);
            while (firstOfEpoch.size() <= number) {
                next(firstOfEpoch.last());
            }
            node = firstOfEpoch.get(number);
        }
        while (time[node] < at) {
            int following = next(node);
            if (time[following] > at) {
                break;
            }
            node = following;
        }
        return node;
    }

    /** The time after which a task that has found no start since {@code from} never will. */
    public int giveUpAt(int from) {
        return Math.min(Time.HORIZON, Math.max(from, Math.max(bookedUntil, epochs.regularFrom())) + Epochs.PATIENCE);
    }

    /** Adds to what the next {@link #book} takes. */
    public void stage(int word, long delta) {
        if (staged > 0 && deltaWords[deltaCount - 1] == word) {
            deltas[deltaCount - 1] += delta;
            return;
        }
        if (deltaCount == deltas.length) {
            deltas = Arrays.copyOf(deltas, deltaCount * 2);
            deltaWords = Arrays.copyOf(deltaWords, deltaCount * 2);
        }
        deltaWords[deltaCount] = word;
        deltas[deltaCount++] = delta;
        staged++;
    }

    /** Books what is staged from {@code start}, which lies in {@code node}, and gives the node that begins at the end. */
    public int book(int node, int start, int end) {
        int first = time[node] < start ? split(node, start) : node;
        int last = first;
        int following = next(last);
        while (time[following] < end) {
            last = following;
            following = next(last);
        }
        boolean splitsEnd = time[following] > end;
        int stop = splitsEnd ? split(last, end) : following;
        apply(first, stop, staged, 1);
        journal.add(bookedUntil);
        journal.add(first == node ? -1 : node);
        journal.add(splitsEnd ? last : -1);
        journal.add(first);
        journal.add(stop);
        journal.add(staged);
        staged = 0;
        bookedUntil = Math.max(bookedUntil, end);
        return stop;
    }

    private void apply(int first, int stop, int count, int sign) {
        for (int i = deltaCount - count; i < deltaCount; i++) {
            int word = deltaWords[i];
            long delta = sign * deltas[i];
            for (int node = first; node != stop; node = next[node]) {
                rows[node * stride + word] += delta;
            }
        }
    }

    private int split(int node, int at) {
        int following = next(node);
        int added = allocate();
        time[added] = at;
        epoch[added] = epoch[node];
        for (int word = 0; word < stride; word++) {
            rows[added * stride + word] = rows[node * stride + word];
        }
        next[added] = following;
        next[node] = added;
        return added;
    }

    /** A point that {@link #rollBack} can return to. */
    public int mark() {
        return journal.size();
    }

    public void rollBack(int mark) {
        if (mark == 0) {
            clear();
        }
        while (journal.size() > mark) {
            int count = journal.pop();
            int stop = journal.pop();
            apply(journal.pop(), stop, count, -1);
            deltaCount -= count;
            join(journal.pop());
            join(journal.pop());
            bookedUntil = journal.pop();
        }
    }

    private void join(int node) {
        if (node >= 0) {
            spare.add(next[node]);
            next[node] = next[next[node]];
        }
    }

    private void clear() {
        nodes = 0;
        deltaCount = 0;
        bookedUntil = 0;
        spare.clear();
        journal.clear();
        firstOfEpoch.clear();
        appendEpoch();
    }
}
