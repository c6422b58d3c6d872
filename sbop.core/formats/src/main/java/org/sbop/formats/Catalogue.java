package org.sbop.formats;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Place;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Product;

/** Reads the products: activities, modes and lags. */
final class Catalogue {
    private final Workbook book;
    private final Staff staff;
    private final Map<String, Map<String, ActivityDraft>> drafts = new LinkedHashMap<>();
    private final Map<String, Product> products = new LinkedHashMap<>();
    private final Map<String, Place> neededAt = new LinkedHashMap<>();
    private final Map<List<String>, Place> lagsAt = new HashMap<>();

    /** Products that lost a row to a fault. */
    private final Set<String> damaged = new HashSet<>();

    Catalogue(Workbook book, Staff staff) {
        this.book = book;
        this.staff = staff;
        book.rows(Hall.ACTIVITIES).forEach(this::readActivity);
        damaged.addAll(MisspelledProducts.report(book, drafts));
        book.rows(Hall.MODES).forEach(this::readMode);
        drafts.forEach((product, activities) -> activities.values().forEach(draft -> complete(product, draft)));
        book.rows(Hall.LAGS).forEach(this::readLag);
        drafts.forEach((product, activities) -> {
            checkProductIsMade(product, activities.values());
            Circles.report(product, activities.values(), book.faults);
            products.put(
                    product,
                    new Product(
                            product,
                            activities.values().stream()
                                    .map(ActivityDraft::build)
                                    .toList()));
        });
    }

    private void readActivity(Row row) {
        String product = row.get(Column.PRODUCT);
        String id = row.get(Column.ID);
        if (product == null || id == null) {
            book.markDamaged(Hall.ACTIVITIES);
            return;
        }
        ActivityDraft first = drafts.computeIfAbsent(product, key -> new LinkedHashMap<>())
                .putIfAbsent(id, new ActivityDraft(id, row));
        if (first != null) {
            book.duplicate(
                    "The activity " + Faults.quote(id) + " of " + Faults.quote(product),
                    row.place(Column.ID),
                    first.row.place(),
                    "Rename one; other ways to do an activity go in 'modes'.");
            damaged.add(product);
        }
    }

    private void readMode(Row row) {
        Mode mode = mode(row);
        ActivityDraft draft = activityOf(row);
        if (draft == null) {
            book.markDamaged(Hall.MODES);
        } else {
            draft.modes.add(mode);
        }
    }

    private Mode mode(Row row) {
        Map<String, Integer> needs = row.get(Column.NEEDS, Map.of());
        for (String skill : needs.keySet()) {
            staff.checkSkill(skill, row, Column.NEEDS);
            neededAt.putIfAbsent(skill, row.place());
        }
        if (needs.containsValue(0)) {
            needs = new LinkedHashMap<>(needs);
            needs.values().removeIf(units -> units == 0);
        }
        return new Mode(row.get(Column.DURATION, 1), needs);
    }

    private void complete(String product, ActivityDraft draft) {
        Row row = draft.row;
        if (draft.modes.isEmpty()) {
            if (row.lacks(Column.DURATION) && book.isWhole(Hall.MODES) && !damaged.contains(product)) {
                book.faults.add(
                        row.place(),
                        "The activity " + Faults.quote(draft.id) + " has no duration.",
                        "Add 'duration', or rows in 'modes'.");
            }
            draft.modes.add(mode(row));
        } else if (row.has(Column.DURATION) || !row.get(Column.NEEDS, Map.of()).isEmpty()) {
            row.reject(
                    row.has(Column.DURATION) ? Column.DURATION : Column.NEEDS,
                    "would not count, since " + Faults.quote(draft.id) + " has rows in 'modes'",
                    "Move the duration and needs to a row there, or remove them.");
        }
        for (String predecessor : row.get(Column.AFTER, List.of())) {
            if (find(product, predecessor, row, Column.AFTER) != null) {
                draft.after.put(predecessor, 0);
            }
        }
        Set<String> seen = new HashSet<>();
        draft.uses().stream()
                .filter(article -> !seen.add(article))
                .findFirst()
                .ifPresent(article -> row.reject(
                        Column.USES,
                        "has " + Faults.quote(article) + " twice",
                        "An activity takes one of each article; count a set of parts as one."));
    }

    private void readLag(Row row) {
        ActivityDraft draft = activityOf(row);
        if (draft == null) {
            return;
        }
        String product = row.get(Column.PRODUCT, "");
        for (String predecessor : row.get(Column.AFTER, List.of())) {
            Place first = lagsAt.putIfAbsent(List.of(product, draft.id, predecessor), row.place());
            if (first != null) {
                book.duplicate(
                        "The lag from " + Faults.quote(predecessor) + " to " + Faults.quote(draft.id),
                        row.place(),
                        first,
                        "Keep one.");
            } else if (find(product, predecessor, row, Column.AFTER) != null) {
                draft.after.put(predecessor, row.get(Column.LAG, 0));
            }
        }
    }

    private void checkProductIsMade(String product, Collection<ActivityDraft> activities) {
        List<ActivityDraft> makers =
                activities.stream().filter(draft -> draft.makes() != null).toList();
        if (makers.isEmpty()
                || makers.stream().anyMatch(draft -> product.equals(draft.makes()))
                || !isWhole(product)
                || activities.stream().anyMatch(draft -> draft.row.unsure(Column.MAKES))) {
            return;
        }
        Set<String> used =
                activities.stream().flatMap(draft -> draft.uses().stream()).collect(Collectors.toSet());
        ActivityDraft last = makers.stream()
                .filter(draft -> !used.contains(draft.makes()))
                .findFirst()
                .orElse(makers.get(makers.size() - 1));
        book.faults.add(
                last.row.place(Column.MAKES),
                "Activities of " + Faults.quote(product) + " make articles, such as "
                        + Faults.quote(last.row.get(Column.MAKES, "")) + ", but none makes the product itself.",
                "Let the last step make " + Faults.quote(product) + ".");
    }

    private @Nullable ActivityDraft activityOf(Row row) {
        String product = row.get(Column.PRODUCT);
        String id = row.get(Column.ACTIVITY);
        return product == null || !isKnown(product, row) || id == null ? null : find(product, id, row, Column.ACTIVITY);
    }

    private boolean isKnown(String product, Row row) {
        if (!drafts.containsKey(product) && book.isWhole(Hall.ACTIVITIES)) {
            book.faults.unknown(
                    row.place(Column.PRODUCT),
                    "There is no product " + Faults.quote(product) + ".",
                    product,
                    drafts.keySet(),
                    "Add its rows to 'activities'.");
        }
        return drafts.containsKey(product);
    }

    private @Nullable ActivityDraft find(String product, String id, Row row, Column<?> column) {
        Map<String, ActivityDraft> activities = drafts.getOrDefault(product, Map.of());
        ActivityDraft draft = activities.get(id);
        if (draft == null && isWhole(product)) {
            book.faults.unknown(
                    row.place(column, id),
                    "The product " + Faults.quote(product) + " has no activity " + Faults.quote(id) + ".",
                    id,
                    activities.keySet(),
                    "Correct '" + column.name() + "', or add the activity.");
        }
        return draft;
    }

    boolean isWhole(String product) {
        return book.isWhole(Hall.ACTIVITIES) && !damaged.contains(product);
    }

    /** The product that a row names; absent if it names none, or after a fault. */
    @Nullable
    Product productOf(Row row) {
        String id = row.get(Column.PRODUCT);
        return id != null && isKnown(id, row) ? products.get(id) : null;
    }

    boolean has(Product product, String activity) {
        return drafts.getOrDefault(product.id(), Map.of()).containsKey(activity);
    }

    /** Skill to the first row that needs it. */
    Map<String, Place> neededSkills() {
        return neededAt;
    }

    List<Product> products() {
        return List.copyOf(products.values());
    }
}
