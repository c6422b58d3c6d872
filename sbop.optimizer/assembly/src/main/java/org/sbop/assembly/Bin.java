package org.sbop.assembly;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A product part of the way through its assembly, with the joins after which it can still be finished. Immutable. */
final class Bin {
    /** The subassemblies, in the order of their first components. */
    final List<Long> items;

    private final List<List<Subassemblies.Split>> joins;

    Bin(Subassemblies graph, List<Long> items) {
        this.items = items;
        Set<Subassemblies.Split> possible = new LinkedHashSet<>();
        Map<Long, Boolean> buildable = new HashMap<>();
        items.forEach(item -> buildable.put(item, true));
        collect(graph, graph.model.whole(), buildable, new HashSet<>(items), possible);
        joins = items.stream()
                .map(item -> possible.stream()
                        .filter(split -> split.one() == item || split.other() == item)
                        .sorted(Comparator.<Subassemblies.Split>comparingInt(
                                        split -> Long.numberOfTrailingZeros(split.whole() & ~item))
                                .thenComparing(split -> split.join().id()))
                        .toList())
                .toList();
    }

    static List<Long> loose(Plant.Model model) {
        return IntStream.range(0, model.components().size())
                .mapToObj(component -> 1L << component)
                .toList();
    }

    /** What the item at a position can be joined to, in the order of the bin. */
    List<Subassemblies.Split> joins(int position) {
        return joins.get(position);
    }

    List<Long> after(Subassemblies.Split split) {
        return Stream.concat(items.stream().filter(item -> (item & split.whole()) == 0), Stream.of(split.whole()))
                .sorted(Comparator.comparingInt(Long::numberOfTrailingZeros))
                .toList();
    }

    /** Walks down every tree that can be built from the items, to the splits of which both sides are at hand. */
    private void collect(
            Subassemblies graph,
            long whole,
            Map<Long, Boolean> buildable,
            Set<Long> seen,
            Set<Subassemblies.Split> found) {
        if (!seen.add(whole)) {
            return;
        }
        for (Subassemblies.Split split : graph.splits(whole)) {
            if (items.contains(split.one()) && items.contains(split.other())) {
                found.add(split);
            } else if (buildable(graph, split, buildable)) {
                collect(graph, split.one(), buildable, seen, found);
                collect(graph, split.other(), buildable, seen, found);
            }
        }
    }

    private boolean buildable(Subassemblies graph, Subassemblies.Split split, Map<Long, Boolean> known) {
        return buildable(graph, split.one(), known) && buildable(graph, split.other(), known);
    }

    private boolean buildable(Subassemblies graph, long whole, Map<Long, Boolean> known) {
        Boolean answer = known.get(whole);
        if (answer == null) {
            answer = items.stream().allMatch(item -> (item & whole) == 0 || (item & ~whole) == 0)
                    && graph.splits(whole).stream().anyMatch(split -> buildable(graph, split, known));
            known.put(whole, answer);
        }
        return answer;
    }
}
