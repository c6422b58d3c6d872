package org.sbop.assembly;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A product's AND/OR graph: every subassembly on some way to the whole, with the pairs that make it. Immutable. */
final class Subassemblies {
    private static final int MOST_SPLITS = 500_000;
    private static final long MOST_TRIES = 300_000_000;

    /** Two subassemblies and the join between them. */
    record Split(long one, long other, Plant.Join join) {
        long whole() {
            return one | other;
        }
    }

    private record Link(long first, long second, long with, long without, Plant.Join join) {}

    final Plant.Model model;
    private final Map<Long, List<Split>> splits = new LinkedHashMap<>();
    private final boolean tooMany;
    private final long largest;

    Subassemblies(Plant.Model model, List<Plant.Join> joins) {
        this.model = model;
        Map<Long, List<Split>> all = new LinkedHashMap<>();
        tooMany = !grow(links(joins), all);
        largest = all.keySet().stream()
                .max(Comparator.comparingInt(Long::bitCount))
                .orElse(0L);
        if (!tooMany) {
            keep(model.whole(), all);
        }
    }

    private List<Link> links(List<Plant.Join> joins) {
        return joins.stream()
                .filter(join -> model.components().containsAll(join.between()))
                .map(join -> new Link(
                        model.set(join.between().subList(0, 1)),
                        model.set(join.between().subList(1, 2)),
                        model.set(join.with()),
                        model.set(join.without()),
                        join))
                .toList();
    }

    /** Pairs each subassembly with those found before it, starting from single components. False if that takes too long. */
    private boolean grow(List<Link> links, Map<Long, List<Split>> all) {
        Deque<Long> open = new ArrayDeque<>();
        List<List<Long>> holding = new ArrayList<>();
        for (int component = 0; component < model.components().size(); component++) {
            open.add(1L << component);
            all.put(1L << component, List.of());
            holding.add(new ArrayList<>());
        }
        long tries = 0;
        int found = 0;
        while (!open.isEmpty() && tries < MOST_TRIES && found < MOST_SPLITS) {
            long one = open.remove();
            for (Link link : links) {
                long lacking = (link.first() | link.second()) & ~one;
                if (Long.bitCount(lacking) != 1 || (one & link.without()) != 0) {
                    continue;
                }
                for (long other : holding.get(Long.numberOfTrailingZeros(lacking))) {
                    tries++;
                    if ((other & (one | link.without())) == 0 && (link.with() & ~(one | other)) == 0) {
                        if (!all.containsKey(one | other)) {
                            open.add(one | other);
                        }
                        all.computeIfAbsent(one | other, whole -> new ArrayList<>())
                                .add(new Split(one, other, link.join()));
                        found++;
                    }
                }
            }
            for (long rest = one; rest != 0; rest &= rest - 1) {
                holding.get(Long.numberOfTrailingZeros(rest)).add(one);
            }
        }
        return open.isEmpty();
    }

    private void keep(long whole, Map<Long, List<Split>> all) {
        List<Split> own = all.getOrDefault(whole, List.of());
        if (!own.isEmpty() && splits.putIfAbsent(whole, own) == null) {
            for (Split split : own) {
                keep(split.one(), all);
                keep(split.other(), all);
            }
        }
    }

    /** None for a single component, and for a set that is on no way to the whole. */
    List<Split> splits(long subassembly) {
        return splits.getOrDefault(subassembly, List.of());
    }

    /** Those of two or more components, the whole included. */
    int count() {
        return splits.size();
    }

    /** How many different assembly trees there are. */
    double trees() {
        return trees(model.whole(), new HashMap<>());
    }

    private double trees(long subassembly, Map<Long, Double> known) {
        Double count = known.get(subassembly);
        if (count == null) {
            count = Long.bitCount(subassembly) == 1
                    ? 1
                    : splits(subassembly).stream()
                            .mapToDouble(split -> trees(split.one(), known) * trees(split.other(), known))
                            .sum();
            known.put(subassembly, count);
        }
        return count;
    }

    boolean tooMany() {
        return tooMany;
    }

    /** The largest that can be built, on a way to the whole or not. */
    long largest() {
        return largest;
    }
}
