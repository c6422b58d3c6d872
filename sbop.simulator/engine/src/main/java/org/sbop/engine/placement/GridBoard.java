package org.sbop.engine.placement;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Time;
import org.sbop.engine.booking.Board;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.crew.Demand;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.tasks.TaskTable;

/**
 * The board for a hall whose units are all counted and whose times are all multiples of one tick: an array with a cell for
 * each tick. It gives the same times as the timeline, several times faster.
 */
public final class GridBoard implements Board {
    private static final Set<Feature> SUPPORTED = EnumSet.of(
            Feature.WORKFORCE_CHANGES,
            Feature.INTERRUPTION_RULES,
            Feature.BUDGETS,
            Feature.PER_ORDER_RESOURCES,
            Feature.ALTERNATIVES,
            Feature.SUPPLIES,
            Feature.HOLDS,
            Feature.LAGS,
            Feature.PINNED_MODES_AND_CREWS);

    private static final int MOST_TICKS = 1 << 20;
    private static final int MOST_MEAN_TICKS = 48;
    private static final long MOST_CELLS = 1 << 22;

    private final Hall hall;
    private final Trace trace;
    private final int[] slotOf;
    private final int tick;
    private final long[] blankRow;
    private final long[] guards;

    /** By slot; -1 where the demand can never be met. */
    private final int[] ticks;

    /** A slot's words and loads are those from {@code loadFrom[slot]} up to the next slot's. */
    private final int[] loadFrom;

    private final int[] loadWord;
    private final long[] load;
    private final int[] startTick;
    private final int[] bookedSlot;

    /** By word and tick. */
    private final long[][] cells;

    private int length;
    private int used;

    GridBoard(Hall hall, Trace trace, int tick) {
        this.hall = hall;
        this.trace = trace;
        this.tick = tick;
        slotOf = trace.decisions.slot;
        blankRow = hall.layout.blankRow;
        guards = hall.layout.guards;
        int slots = hall.table.duration.length;
        Demand[] demands = new Demand[slots];
        Arrays.setAll(demands, slot -> hall.demands.of(slot, 0));
        ticks = new int[slots];
        loadFrom = new int[slots + 1];
        for (int slot = 0; slot < slots; slot++) {
            ticks[slot] = demands[slot].enoughUnits ? hall.table.duration[slot] / tick : -1;
            loadFrom[slot + 1] = loadFrom[slot] + demands[slot].poolWords.length;
        }
        loadWord = Arrays.stream(demands)
                .flatMapToInt(demand -> Arrays.stream(demand.poolWords))
                .toArray();
        load = Arrays.stream(demands)
                .flatMapToLong(demand -> Arrays.stream(demand.poolLoads))
                .toArray();
        startTick = new int[hall.table.size];
        bookedSlot = new int[hall.table.size];
        cells = new long[blankRow.length][0];
    }

    /** The tick that suits the hall, or 0 if a grid does not. */
    public static int tickFor(Hall hall) {
        TaskTable table = hall.table;
        if (!SUPPORTED.containsAll(table.network.features()) || hall.layout.unitWords > 0 || hall.disturbed) {
            return 0;
        }
        int[] deliveries = table.scenario.supplies().stream()
                .mapToInt(supply -> Math.max(0, supply.at()))
                .toArray();
        int[] lags = IntStream.range(0, table.size)
                .flatMap(task -> Arrays.stream(table.network.lags(task)))
                .toArray();
        int tick = Stream.of(table.duration, table.release, lags, deliveries)
                .flatMapToInt(Arrays::stream)
                .reduce(0, GridBoard::gcd);
        long work = Arrays.stream(table.duration).asLongStream().sum();
        long span = work
                + Arrays.stream(lags).asLongStream().sum()
                + IntStream.concat(Arrays.stream(table.release), Arrays.stream(deliveries))
                        .max()
                        .orElse(0);
        boolean small = tick > 0
                && span < Time.HORIZON / 2
                && span / tick < MOST_TICKS
                && span / tick * hall.layout.blankRow.length < MOST_CELLS
                && work / tick < (long) MOST_MEAN_TICKS * table.duration.length;
        return small ? tick : 0;
    }

    private static int gcd(int left, int right) {
        return right == 0 ? left : gcd(right, left % right);
    }

    /** Whether an earliest start lies on the grid. */
    boolean holds(int time) {
        return time <= 0 || (time % tick == 0 && time / tick < MOST_TICKS && time < Time.HORIZON / 2);
    }

    @Override
    public boolean place(int task, int earliest) {
        int slot = slotOf[task];
        int span = ticks[slot];
        if (span < 0) {
            return false;
        }
        int from = earliest / tick;
        if (Math.max(from, used) + span >= length) {
            grow(Math.max(from, used) + span);
        }
        int first = loadFrom[slot];
        int count = loadFrom[slot + 1] - first;
        int at = count == 1 ? fitOneWord(first, from, span) : count == 0 ? from : fitWords(first, count, from, span);
        add(slot, at, 1);
        used = Math.max(used, at + span);
        startTick[task] = at;
        bookedSlot[task] = slot;
        trace.start[task] = at * tick;
        trace.end[task] = (at + span) * tick;
        return true;
    }

    private int fitOneWord(int index, int from, int span) {
        long[] row = cells[loadWord[index]];
        long wanted = load[index];
        long guard = guards[loadWord[index]];
        // A window is checked from its end, so that a full cell rules out all starts up to it.
        for (int start = from, checkedUpTo = from; ; ) {
            int at = start + span - 1;
            while (at >= checkedUpTo && ((row[at] + wanted) & guard) == 0) {
                at--;
            }
            if (at < checkedUpTo) {
                return start;
            }
            checkedUpTo = start + span;
            start = at + 1;
        }
    }

    private int fitWords(int first, int count, int from, int span) {
        int at = fitOneWord(first, from, span);
        for (int agreed = 1, next = 1; agreed < count; next = next + 1 == count ? 0 : next + 1) {
            int later = fitOneWord(first + next, at, span);
            agreed = later == at ? agreed + 1 : 1;
            at = later;
        }
        return at;
    }

    private void add(int slot, int from, int sign) {
        for (int index = loadFrom[slot]; index < loadFrom[slot + 1]; index++) {
            long[] row = cells[loadWord[index]];
            long delta = sign * load[index];
            for (int at = from, end = from + ticks[slot]; at < end; at++) {
                row[at] += delta;
            }
        }
    }

    private void grow(int needed) {
        int longer = 2 * needed + 64;
        for (int word = 0; word < cells.length; word++) {
            cells[word] = Arrays.copyOf(cells[word], longer);
            Arrays.fill(cells[word], length, longer, blankRow[word]);
        }
        length = longer;
    }

    @Override
    public void takeBack(int[] placed, int keep, int count) {
        // Whichever touches fewer tasks: wipe all and book the kept ones again, or take the others out.
        if (keep < count - keep) {
            clear();
            for (int position = 0; position < keep; position++) {
                int task = placed[position];
                add(bookedSlot[task], startTick[task], 1);
                used = Math.max(used, startTick[task] + ticks[bookedSlot[task]]);
            }
        } else {
            for (int position = keep; position < count; position++) {
                add(bookedSlot[placed[position]], startTick[placed[position]], -1);
            }
        }
    }

    @Override
    public void clear() {
        for (int word = 0; word < cells.length; word++) {
            Arrays.fill(cells[word], 0, used, blankRow[word]);
        }
        used = 0;
    }

    @Override
    public void completeLedger(int[] placed, int count) {
        trace.ledger.size = 0;
        for (int position = 0; position < count; position++) {
            int task = placed[position];
            trace.ledger.add(task, trace.start[task], trace.end[task], hall.demands.of(slotOf[task], 0));
        }
    }
}
