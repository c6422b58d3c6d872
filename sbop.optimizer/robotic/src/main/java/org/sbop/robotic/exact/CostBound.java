package org.sbop.robotic.exact;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.tools.ChangeRhythm;

/** The least that the rest of a line costs. Without costs it is 0, or infinite where the tools cannot last. */
public final class CostBound {
    private final Line line;
    private final double meanSlots;

    /** By first station and number: the cheapest such stations, and the longest such lives, together. */
    private final double[][] cheapest;

    private final double[][] lives;

    /** By first station: the least yearly cost of a change in every break, and that of a spot in every stretch. */
    private final double[] changeCost;

    private final double[] spotCost;

    /** By model, the most spots in a tick. */
    private final double[] density;

    CostBound(Line line, boolean countsCost) {
        this.line = line;
        meanSlots = line.slots().stream().mapToInt(count -> count).average().orElse(Double.POSITIVE_INFINITY);
        int count = line.stations().size();
        cheapest = new double[count][];
        lives = new double[count][];
        changeCost = new double[count];
        spotCost = new double[count];
        double yearly = countsCost ? line.breaksPerYear() : 0;
        for (int j = 0; j < count; j++) {
            List<Station> rest = line.stations().subList(j, count);
            cheapest[j] = runningSums(rest, station -> countsCost ? station.cost() : 0, 1);
            lives[j] = runningSums(rest, Station::life, -1);
            changeCost[j] = yearly * runningSums(rest, Station::toolCost, 1)[1];
            spotCost[j] = yearly * runningSums(rest, station -> station.toolCost() / station.life(), 1)[1];
        }
        density = line.models().stream()
                .mapToDouble(model -> model.operations().stream()
                        .mapToDouble(o -> o.spots() == 0 ? 0 : o.spots() / (double) o.time())
                        .max()
                        .orElseThrow())
                .toArray();
    }

    private static double[] runningSums(List<Station> stations, ToDoubleFunction<Station> figure, int sign) {
        double[] sorted = stations.stream()
                .mapToDouble(station -> sign * figure.applyAsDouble(station))
                .sorted()
                .toArray();
        double[] sums = new double[sorted.length + 1];
        for (int k = 0; k < sorted.length; k++) {
            sums[k + 1] = sums[k] + sign * sorted[k];
        }
        return sums;
    }

    /** Of a whole line with so many stations, at these cycles or shorter ones. */
    public double ofLine(int count, int[] cycles) {
        double[] lightest = new double[count + 1];
        long handling = line.leastHandling();
        for (int h = 0; h < cycles.length; h++) {
            int spots = line.model(h).spots();
            long room = Math.max(0, (long) cycles[h] * line.ticks() - handling);
            double most = Double.isInfinite(density[h]) ? spots : Math.floor(density[h] * room + 1e-6);
            for (int r = 1; r <= count; r++) {
                lightest[r] += line.parts(h, cycles[h]) * Math.max(0, spots - (count - r) * most);
            }
        }
        return ofRest(0, count, lightest, 0);
    }

    /**
     * Of {@code left} stations from {@code first} on.
     *
     * @param lightest by r, the least wear of any r of them together
     * @param changes per break, of the stations before
     */
    double ofRest(int first, int left, double[] lightest, double changes) {
        if (left == 0) {
            return changes > meanSlots + 1e-9 ? Double.POSITIVE_INFINITY : 0;
        }
        if (lightest[left] > lives[first][left] * (1 + 1e-8)) {
            return Double.POSITIVE_INFINITY;
        }
        double rate = 0;
        for (int r = 1; r <= left; r++) {
            // The r-th lightest station wears at least as much as the mean of the r lightest.
            rate += ChangeRhythm.rate(ChangeRhythm.lasts(lives[first][1], lightest[r] / r));
        }
        if (Double.isInfinite(rate) || changes + Math.max(rate, lightest[left] / lives[first][1]) > meanSlots + 1e-6) {
            return Double.POSITIVE_INFINITY;
        }
        double bySpots = spotCost[first] * lightest[left] * (1 - 1e-8);
        return cheapest[first][left] + Math.max(changeCost[first] * rate, bySpots);
    }
}
