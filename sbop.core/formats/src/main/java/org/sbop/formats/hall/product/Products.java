package org.sbop.formats.hall.product;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Product;
import org.sbop.formats.schema.Column;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.text.Faults;

/** The products, built and checked once every table has added to their activities. */
public final class Products {
    private final Map<String, Product> products = new LinkedHashMap<>();
    private final ParsedTables book;
    private final ActivityReader reader;

    public Products(ParsedTables book, ActivityReader reader) {
        this.book = book;
        this.reader = reader;
        reader.drafts().forEach((product, activities) -> {
            checkProductIsMade(product, activities.values());
            PrecedenceCycles.report(product, activities.values(), book.faults);
            products.put(
                    product,
                    new Product(
                            product,
                            activities.values().stream()
                                    .map(ActivityDraft::build)
                                    .toList()));
        });
    }

    private void checkProductIsMade(String product, Collection<ActivityDraft> activities) {
        List<ActivityDraft> makers =
                activities.stream().filter(draft -> draft.makes() != null).toList();
        if (makers.isEmpty()
                || makers.stream().anyMatch(draft -> product.equals(draft.makes()))
                || !reader.isWhole(product)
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

    /** The product that a row names; absent if it names none, or after a fault. */
    public @Nullable Product productOf(Row row) {
        String id = row.get(Column.PRODUCT);
        return id != null && reader.isKnown(id, row) ? products.get(id) : null;
    }

    public boolean isWhole(Product product) {
        return reader.isWhole(product.id());
    }

    public boolean has(Product product, String activity) {
        return reader.has(product, activity);
    }

    public List<Product> all() {
        return List.copyOf(products.values());
    }
}
