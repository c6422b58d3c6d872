package org.sbop.nowait.placement;

import java.util.Arrays;
import java.util.List;
import org.sbop.nowait.line.Line;

/** The times for which one machine, or one place in a buffer, is taken. It forgets what lies behind. */
final class BusyTimes {
    private final int[] stopFrom;
    private final int[] stopTo;
    private int[] from = new int[4];
    private int[] to = new int[4];
    private int size;

    BusyTimes(List<Line.Stop> stops) {
        stopFrom = stops.stream().mapToInt(Line.Stop::from).toArray();
        stopTo = stops.stream().mapToInt(Line.Stop::to).toArray();
    }

    void clear() {
        size = 0;
    }

    /** The first time from {@code time} on at which it is free for so long. */
    int earliest(int time, int length) {
        while (true) {
            for (int i = 0; i < size && from[i] < time + length; i++) {
                time = Math.max(time, to[i]);
            }
            if (stopTo.length == 0) {
                return time;
            }
            int found = Arrays.binarySearch(stopTo, time);
            int next = found < 0 ? -found - 1 : found + 1;
            if (next == stopTo.length || stopFrom[next] >= time + length) {
                return time;
            }
            time = stopTo[next];
        }
    }

    /** The end of the last use that begins before {@code time}, or 0. */
    int takenUntil(int time) {
        int i = size - 1;
        while (i >= 0 && from[i] >= time) {
            i--;
        }
        return i < 0 ? 0 : to[i];
    }

    /** @param floor nothing will be asked about times before it */
    void take(int start, int end, int floor) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (to[i] > floor) {
                from[kept] = from[i];
                to[kept++] = to[i];
            }
        }
        if (kept == from.length) {
            from = Arrays.copyOf(from, 2 * kept);
            to = Arrays.copyOf(to, 2 * kept);
        }
        size = kept + 1;
        for (; kept > 0 && from[kept - 1] > start; kept--) {
            from[kept] = from[kept - 1];
            to[kept] = to[kept - 1];
        }
        from[kept] = start;
        to[kept] = end;
    }
}
