package org.sbop.robotic.tools;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.support.IntArrayKey;
import org.sbop.robotic.support.StepAllowance;

/** Prices the layouts of one search. Not thread-safe. */
public final class Pricing {
    /** A layout with its yearly figures. The cost is infinite where its tools do not last. */
    public record Priced(Layout layout, double revenue, double stationCost, ChangeRhythm rhythm) {
        public double cost() {
            return stationCost + rhythm.cost;
        }

        public double profit() {
            return revenue - cost();
        }

        public boolean workable() {
            return Double.isFinite(rhythm.cost);
        }
    }

    private static final int MOST_REMEMBERED = 50_000;

    private final Line line;
    private final Map<IntArrayKey, ChangeRhythm> rhythms = new HashMap<>();

    public Pricing(Line line) {
        this.line = line;
    }

    public Priced price(Layout layout) {
        double[] wear = layout.wear(line);
        int[] lasts = new int[wear.length];
        Arrays.setAll(lasts, j -> ChangeRhythm.lasts(line.station(j).life(), wear[j]));
        double stationCost = Arrays.stream(layout.used())
                .mapToDouble(j -> line.station(j).cost())
                .sum();
        return new Priced(layout, line.revenue(layout.cycles), stationCost, rhythm(lasts, StepAllowance.unlimited()));
    }

    public ChangeRhythm rhythm(int[] lasts, StepAllowance charged) {
        if (rhythms.size() > MOST_REMEMBERED) {
            rhythms.clear();
        }
        return rhythms.computeIfAbsent(
                new IntArrayKey(lasts.clone()), key -> RhythmSearch.cheapest(line, lasts, charged));
    }
}
