package org.sbop.nowait.placement;

import java.util.stream.IntStream;
import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.Timetable;

/** Where and when the products of a sequence run, by their positions in it. */
public final class Placements {
    /** These are by {@link #at}, plus the number of the visit. */
    final int[] start;

    final int[] machine;

    /** The place in the buffer before the visit, or -1. */
    final int[] place;

    /** No product from this position on starts earlier. */
    final int[] floor;

    /** The makespan of the products before this position. */
    public final int[] reach;

    /** Their sum of periods. */
    public final long[] periods;

    private final int width;

    public Placements(Line line) {
        int products = line.products.length;
        width = line.stages.size();
        start = new int[products * width];
        machine = new int[start.length];
        place = new int[start.length];
        floor = new int[products + 1];
        reach = new int[products + 1];
        periods = new long[products + 1];
    }

    int at(int position) {
        return position * width;
    }

    /** The value of the products before a position. */
    public long value(Criterion criterion, int position) {
        return criterion == Criterion.MAKESPAN ? reach[position] : periods[position];
    }

    /** Takes over the positions from {@code first} up to {@code end}, with the totals on both sides. */
    public void copy(Placements other, int first, int end) {
        System.arraycopy(other.start, at(first), start, at(first), at(end - first));
        System.arraycopy(other.machine, at(first), machine, at(first), at(end - first));
        System.arraycopy(other.place, at(first), place, at(first), at(end - first));
        System.arraycopy(other.floor, first, floor, first, end - first + 1);
        System.arraycopy(other.reach, first, reach, first, end - first + 1);
        System.arraycopy(other.periods, first, periods, first, end - first + 1);
    }

    public Timetable timetable(Route[] sequence) {
        return new Timetable(IntStream.range(0, sequence.length)
                .mapToObj(position -> sequence[position].passage(
                        visit -> machine[at(position) + visit], visit -> start[at(position) + visit]))
                .toList());
    }
}
