package org.sbop.robotic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Prices the layouts of one search. Not thread-safe. */
final class Pricing {
    /** A layout with its yearly figures. The cost is infinite where its tools do not last. */
    record Priced(Layout layout, double revenue, double stationCost, Rhythm rhythm) {
        double cost() {
            return stationCost + rhythm.cost;
        }

        double profit() {
            return revenue - cost();
        }

        boolean workable() {
            return Double.isFinite(rhythm.cost);
        }
    }

    private static final int MOST_REMEMBERED = 50_000;

    private final Line line;
    private final Map<Key, Rhythm> rhythms = new HashMap<>();

    Pricing(Line line) {
        this.line = line;
    }

    Priced price(Layout layout) {
        double[] wear = layout.wear(line);
        int[] lasts = new int[wear.length];
        Arrays.setAll(lasts, j -> Rhythm.lasts(line.station(j).life(), wear[j]));
        double stationCost = Arrays.stream(layout.used())
                .mapToDouble(j -> line.station(j).cost())
                .sum();
        return new Priced(layout, line.revenue(layout.cycles), stationCost, rhythm(lasts, Steps.unlimited()));
    }

    Rhythm rhythm(int[] lasts, Steps charged) {
        if (rhythms.size() > MOST_REMEMBERED) {
            rhythms.clear();
        }
        return rhythms.computeIfAbsent(new Key(lasts.clone()), key -> RhythmSearch.cheapest(line, lasts, charged));
    }
}
