package org.sbop.assembly;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.sbop.api.model.Time;

/**
 * What there is to assemble, and what with.
 *
 * @param period in seconds
 */
record Plant(
        int period, List<Model> models, List<Station> stations, List<Join> joins, Map<String, String> descriptions) {
    /** A product; its components' positions are the bits of its subassemblies. */
    record Model(String id, int volume, List<String> components) {
        long whole() {
            return -1L >>> (Long.SIZE - components.size());
        }

        /** Components that the product does not have are passed over. */
        long set(Collection<String> names) {
            return names.stream()
                    .mapToInt(components::indexOf)
                    .filter(position -> position >= 0)
                    .mapToLong(position -> 1L << position)
                    .reduce(0, (one, other) -> one | other);
        }

        List<String> names(long set) {
            return BitSet.valueOf(new long[] {set}).stream()
                    .mapToObj(components::get)
                    .toList();
        }
    }

    /** A type of station, with its position in the list of them. */
    record Station(int index, String id, String description, double investment, double rate, int most) {}

    record Join(String id, List<String> between, List<String> with, List<String> without, List<Way> ways) {}

    /** A station that can make a join. */
    record Way(Station station, long millis) {
        double seconds() {
            return millis / 1000.0;
        }
    }

    long periodMillis() {
        return 1000L * period;
    }

    /** A power of ten above the cost of making every join in every way, for all the volumes. */
    double ceiling() {
        double units = models.stream().mapToDouble(Model::volume).sum();
        double most = 1;
        for (Join join : joins) {
            for (Way way : join.ways()) {
                double seconds = units * way.seconds();
                most += way.station().investment() * Math.ceil(seconds / period)
                        + way.station().rate() * seconds / Time.HOUR;
            }
        }
        return Math.pow(10, Math.ceil(Math.log10(most)));
    }

    String describe(String component) {
        return descriptions.getOrDefault(component, component);
    }
}
