package org.sbop.robotic.tools;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.support.StepAllowance;

/**
 * Finds the cheapest rhythm that never has more changes in a break than there is time for. It staggers the changes, and
 * where that is not enough, changes tools before they are worn out.
 */
public final class RhythmSearch {
    private static final int MOST_STEPS = 50_000;

    private final Line line;
    private final int[] lasts;
    private final int[] tools;
    private final int[] slots;
    private final double meanSlots;
    private final int[] every;
    private final int[] first;
    private final StepAllowance steps = new StepAllowance(MOST_STEPS, () -> false);
    private ChangeRhythm best;

    private RhythmSearch(Line line, int[] lasts) {
        this.line = line;
        this.lasts = lasts;
        tools = IntStream.range(0, lasts.length)
                .filter(j -> lasts[j] != ChangeRhythm.FOREVER)
                .boxed()
                .sorted(Comparator.comparingInt(j -> lasts[j]))
                .mapToInt(j -> j)
                .toArray();
        slots = line.slots().stream().mapToInt(count -> count).toArray();
        meanSlots = Arrays.stream(slots).average().orElse(Double.POSITIVE_INFINITY);
        every = lasts.clone();
        first = new int[lasts.length];
        best = new ChangeRhythm(lasts, first, Double.POSITIVE_INFINITY, true);
    }

    /**
     * The cheapest rhythm found; always the same for the same lives.
     *
     * @param lasts by station, how many stretches its tool lasts
     * @param charged counts the steps, but does not limit them
     */
    public static ChangeRhythm cheapest(Line line, int[] lasts, StepAllowance charged) {
        RhythmSearch search = new RhythmSearch(line, lasts.clone());
        if (Arrays.stream(lasts).allMatch(count -> count > 0)) {
            search.solve();
        }
        charged.take(search.steps.used());
        return new ChangeRhythm(search.best.every, search.best.first, search.best.cost, !search.steps.out());
    }

    private void solve() {
        if (Arrays.stream(slots).allMatch(count -> count >= tools.length)) {
            Arrays.setAll(first, j -> every[j] - 1);
            best = new ChangeRhythm(every, first, cost(), true);
            return;
        }
        // Intervals that divide one another interleave best, so they give a first answer where lives are long.
        int[] own = lasts.clone();
        for (int tool : tools) {
            int base = own[tool] < slots.length ? 1 : slots.length;
            lasts[tool] = base * Integer.highestOneBit(own[tool] / base);
        }
        System.arraycopy(lasts, 0, every, 0, lasts.length);
        place(0, false);
        System.arraycopy(own, 0, lasts, 0, own.length);
        System.arraycopy(own, 0, every, 0, own.length);
        place(0, true);
    }

    /** Tools that are not yet placed count with their whole lives, which makes this a bound. */
    private double cost() {
        double cost = 0;
        for (int tool : tools) {
            cost += line.station(tool).toolCost() * line.breaksPerYear() * ChangeRhythm.rate(every[tool]);
        }
        return cost;
    }

    private boolean promising() {
        double changes = 0;
        for (int tool : tools) {
            changes += ChangeRhythm.rate(every[tool]);
        }
        return changes <= meanSlots + 1e-9 && cost() < best.cost - 1e-9;
    }

    private void place(int placed, boolean thoroughly) {
        if (placed == tools.length) {
            best = new ChangeRhythm(every.clone(), first.clone(), cost(), true);
            return;
        }
        int tool = tools[placed];
        for (; every[tool] > 0 && steps.take(1) && promising(); every[tool]--) {
            int offsets = distinctOffsets(placed);
            for (first[tool] = 0; first[tool] < offsets && promising() && steps.take(1); first[tool]++) {
                if (fits(placed)) {
                    place(placed + 1, thoroughly);
                    if (!thoroughly) {
                        break;
                    }
                }
            }
            if (!thoroughly) {
                break;
            }
        }
        every[tool] = lasts[tool];
    }

    /** Offsets that differ by this number only shift the whole pattern in time. */
    private int distinctOffsets(int placed) {
        int interval = every[tools[placed]];
        int common = gcd(interval, slots.length);
        for (int k = 0; k < placed; k++) {
            int shared = gcd(interval, every[tools[k]]);
            common = common / gcd(common, shared) * shared;
        }
        return common;
    }

    private boolean fits(int placed) {
        int tool = tools[placed];
        for (int position = 0; position < slots.length; position++) {
            if (slots[position] <= placed && meets(tool, position, slots.length)) {
                int at = position;
                int[] others = Arrays.stream(tools, 0, placed)
                        .filter(other -> meets(other, at, slots.length) && meets(other, first[tool], every[tool]))
                        .toArray();
                if (coincide(others, slots[position])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether so many of the tools are ever changed together. By the Chinese remainder theorem, pairs decide it. */
    private boolean coincide(int[] among, int count) {
        for (int k = 0; count > 0 && k + count <= among.length; k++) {
            int tool = among[k];
            int[] rest = Arrays.stream(among, k + 1, among.length)
                    .filter(other -> meets(other, first[tool], every[tool]))
                    .toArray();
            if (!steps.take(among.length) || coincide(rest, count - 1)) {
                return true;
            }
        }
        return count == 0;
    }

    private boolean meets(int tool, int offset, int interval) {
        return (first[tool] - offset) % gcd(every[tool], interval) == 0;
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
