package org.sbop.formats.hall.product;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Place;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Product;
import org.sbop.formats.hall.resource.Skills;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** Reads {@code activities} with their {@code modes}, and finds those that other tables name. */
public final class ActivityReader {
    private final Map<String, Map<String, ActivityDraft>> drafts = new LinkedHashMap<>();
    private final Map<String, Place> neededAt = new LinkedHashMap<>();

    /** Products that lost a row to a fault. */
    private final Set<String> damaged = new HashSet<>();

    private final ParsedTables book;
    private final Skills skills;

    public ActivityReader(ParsedTables book, Skills skills) {
        this.book = book;
        this.skills = skills;
        book.rows(HallSchema.ACTIVITIES).forEach(this::readActivity);
        damaged.addAll(MisspelledProducts.report(book, drafts));
        book.rows(HallSchema.MODES).forEach(this::readMode);
        drafts.forEach((product, activities) -> activities.values().forEach(draft -> complete(product, draft)));
    }

    private void readActivity(Row row) {
        String product = row.get(Column.PRODUCT);
        String id = row.get(Column.ID);
        if (product == null || id == null) {
            book.markDamaged(HallSchema.ACTIVITIES);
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
            book.markDamaged(HallSchema.MODES);
        } else {
            draft.modes.add(mode);
        }
    }

    private Mode mode(Row row) {
        Map<String, Integer> needs = row.get(Column.NEEDS, Map.of());
        for (String skill : needs.keySet()) {
            skills.checkSkill(skill, row, Column.NEEDS);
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
            if (row.lacks(Column.DURATION) && book.isWhole(HallSchema.MODES) && !damaged.contains(product)) {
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

    @Nullable
    ActivityDraft activityOf(Row row) {
        String product = row.get(Column.PRODUCT);
        String id = row.get(Column.ACTIVITY);
        return product == null || !isKnown(product, row) || id == null ? null : find(product, id, row, Column.ACTIVITY);
    }

    boolean isKnown(String product, Row row) {
        if (!drafts.containsKey(product) && book.isWhole(HallSchema.ACTIVITIES)) {
            book.faults.unknown(
                    row.place(Column.PRODUCT),
                    "There is no product " + Faults.quote(product) + ".",
                    product,
                    drafts.keySet(),
                    "Add its rows to 'activities'.");
        }
        return drafts.containsKey(product);
    }

    @Nullable
    ActivityDraft find(String product, String id, Row row, Column<?> column) {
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
        return book.isWhole(HallSchema.ACTIVITIES) && !damaged.contains(product);
    }

    boolean has(Product product, String activity) {
        return drafts.getOrDefault(product.id(), Map.of()).containsKey(activity);
    }

    /** Skill to the first row that needs it. */
    public Map<String, Place> neededSkills() {
        return neededAt;
    }

    /** By product, and then by id. */
    Map<String, Map<String, ActivityDraft>> drafts() {
        return drafts;
    }
}
