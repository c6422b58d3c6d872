package org.sbop.nowait.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;

/** A random sequence in which any stretch has about the same mix of variants as the whole. */
public final class MixedSequence {
    private record Slot(double at, Route route) {}

    private MixedSequence() {}

    public static Route[] of(Line line, List<Route> products, SplittableRandom random) {
        double[] next = random.doubles(line.variants.size()).toArray();
        List<Slot> slots = new ArrayList<>();
        for (Route route : products) {
            slots.add(new Slot(
                    next[route.variant]++ / line.variants.get(route.variant).quantity(), route));
        }
        return slots.stream()
                .sorted(Comparator.comparingDouble(Slot::at))
                .map(Slot::route)
                .toArray(Route[]::new);
    }
}
