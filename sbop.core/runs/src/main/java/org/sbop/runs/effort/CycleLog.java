package org.sbop.runs.effort;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.result.Search;

/** A run's cycles: all of a few, and of many an even selection with the first and the last. Not thread-safe. */
public final class CycleLog {
    public static final int LIMIT = 400;

    private List<Search.Cycle> kept = new ArrayList<>();
    private Search.@Nullable Cycle last;
    private long added;
    private long stride = 1;

    void add(Search.Cycle cycle) {
        last = cycle;
        if (added++ % stride != 0) {
            return;
        }
        kept.add(cycle);
        if (kept.size() == LIMIT) {
            kept = IntStream.range(0, LIMIT / 2)
                    .mapToObj(i -> kept.get(2 * i))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    List<Search.Cycle> cycles() {
        List<Search.Cycle> cycles = new ArrayList<>(kept);
        if (last != null && kept.get(kept.size() - 1).number() != last.number()) {
            cycles.add(last);
        }
        return cycles;
    }
}
