package org.sbop.formats.table;

import java.util.Optional;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Words;
import org.sbop.formats.value.UnitOfMeasure;

/** A header that names a column and its unit: {@code Duration [min]}, {@code Rate in EUR/h}. */
record Heading(int position, UnitOfMeasure unit) {
    private static final int LONGEST = 80;

    static Optional<Heading> parse(Table table, String written) {
        String text = Words.tidy(written);
        for (int cut = Math.min(text.length(), LONGEST) - 1; cut > 0; cut--) {
            char next = text.charAt(cut);
            int position = " \n_,/([".indexOf(next) < 0 ? -1 : table.find(text.substring(0, cut));
            if (position >= 0 && DeclaredUnits.canHaveOne(table.columns().get(position))) {
                Optional<UnitOfMeasure> unit =
                        UnitOfMeasure.parse(text.substring(next == '_' || next == ',' ? cut + 1 : cut));
                if (unit.isPresent()) {
                    return Optional.of(new Heading(position, unit.get()));
                }
            }
        }
        return Optional.empty();
    }
}
