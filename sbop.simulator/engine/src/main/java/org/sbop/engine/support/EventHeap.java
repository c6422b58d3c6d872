package org.sbop.engine.support;

import java.util.Arrays;
import org.sbop.api.model.Time;

/** Timed events, earliest first; equal times go by ascending payload. */
public final class EventHeap {
    private long[] events = new long[16];
    private int size;

    public void add(int time, int payload) {
        if (size == events.length) {
            events = Arrays.copyOf(events, size * 2);
        }
        long event = (long) time << 32 | payload;
        int hole = size++;
        while (hole > 0 && events[(hole - 1) >> 1] > event) {
            events[hole] = events[(hole - 1) >> 1];
            hole = (hole - 1) >> 1;
        }
        events[hole] = event;
    }

    /** The earliest time, or {@link Time#NONE}. */
    public int nextTime() {
        return size == 0 ? Time.NONE : (int) (events[0] >> 32);
    }

    /** Removes the earliest event and gives its payload. */
    public int pop() {
        int payload = (int) events[0];
        long moved = events[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += events[child + 1] < events[child] ? 1 : 0;
            if (events[child] >= moved) {
                break;
            }
            events[hole] = events[child];
            hole = child;
        }
        events[hole] = moved;
        return payload;
    }

    public int size() {
        return size;
    }

    /** The payloads in no particular order. */
    public int payload(int index) {
        return (int) events[index];
    }

    public void clear() {
        size = 0;
    }
}
