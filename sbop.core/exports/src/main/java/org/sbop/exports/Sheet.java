package org.sbop.exports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One table of an export.
 *
 * @param title the line above it in a workbook
 * @param columns as people read them; a CSV file has them in lower case with underscores
 * @param rows of texts, numbers, times, {@link Money} and {@link Share}; empty text is an empty cell
 */
record Sheet(String name, String title, List<String> columns, List<List<Object>> rows) {
    record Money(double amount) {}

    record Share(double share) {}

    static Sheet of(String name, String title, String... columns) {
        return new Sheet(name, title, List.of(columns), new ArrayList<>());
    }

    void add(Object... cells) {
        rows.add(List.of(cells));
    }

    /** Without those of the named columns that no row fills. */
    Sheet withoutEmpty(String... optional) {
        int[] kept = IntStream.range(0, columns.size())
                .filter(column -> !List.of(optional).contains(columns.get(column))
                        || rows.stream().anyMatch(row -> !row.get(column).equals("")))
                .toArray();
        return new Sheet(
                name,
                title,
                Arrays.stream(kept).mapToObj(columns::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }
}
