package org.sbop.formats.hall.product;

import java.util.List;
import org.sbop.api.model.Supply;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;

/** Reads {@code supplies}. */
public final class SupplyReader {

    private SupplyReader() {}

    public static List<Supply> read(ParsedTables book) {
        return book.rows(HallSchema.SUPPLIES).stream()
                .map(row -> new Supply(
                        row.get(Column.ARTICLE, ""),
                        row.get(Column.QUANTITY, 1),
                        Math.max(0, book.time(row, Column.AT, 0))))
                .filter(supply -> supply.quantity() > 0)
                .toList();
    }
}
