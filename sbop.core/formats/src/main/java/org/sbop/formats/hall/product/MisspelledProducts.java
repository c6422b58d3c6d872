package org.sbop.formats.hall.product;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.Spelling;

/**
 * A slip in an activity's {@code product} founds a new product. It shows by a name that nobody orders, close to that of
 * a product whose links it breaks.
 */
final class MisspelledProducts {
    private static final int MOST_SUSPECTS = 50;

    private MisspelledProducts() {}

    /** Reports them, and returns both names of each. */
    static Set<String> report(ParsedTables book, Map<String, Map<String, ActivityDraft>> drafts) {
        Set<String> ordered = Stream.concat(book.rows(HallSchema.ORDERS).stream(), book.rows(HallSchema.ITEMS).stream())
                .map(row -> row.get(Column.PRODUCT, ""))
                .filter(drafts::containsKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> involved = new HashSet<>();
        drafts.entrySet().stream()
                .filter(entry -> !ordered.contains(entry.getKey()))
                .limit(MOST_SUSPECTS)
                .forEach(suspect -> {
                    String meant = Spelling.nearest(suspect.getKey(), ordered);
                    Map<String, ActivityDraft> own = suspect.getValue();
                    Map<String, ActivityDraft> other = meant == null ? null : drafts.get(meant);
                    if (meant != null
                            && other != null
                            && Collections.disjoint(own.keySet(), other.keySet())
                            && (reaches(own, other) || reaches(other, own))) {
                        own.values()
                                .forEach(draft -> book.faults.add(
                                        draft.row.place(Column.PRODUCT),
                                        "Nobody orders the product " + Faults.quote(suspect.getKey())
                                                + ", and its activities are linked to another's.",
                                        "Did you mean " + Faults.quote(meant) + "?"));
                        involved.add(meant);
                        involved.add(suspect.getKey());
                    }
                });
        return involved;
    }

    private static boolean reaches(Map<String, ActivityDraft> from, Map<String, ActivityDraft> to) {
        return from.values().stream()
                .flatMap(draft -> draft.row.get(Column.AFTER, List.of()).stream())
                .anyMatch(to::containsKey);
    }
}
