package org.sbop.jdbc;

import java.sql.Types;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The result tables. Each begins with its key, {@code run_id} and {@code row_no}. */
enum ResultTable {
    RUNS("written_utc@ scenario kind time_zone objective strategy"),
    FIGURES("figure amount."),
    ORDERS("order_id end_time@ due_time@ end_utc@ hours_late. penalty. bonus."),
    ACTIVITIES("order_id item activity mode_no# start_time@ end_time@ start_utc@ end_utc@"),
    WORK("unit_id skill order_id item activity start_time@ end_time@ start_utc@ end_utc@"),
    CELLS("exhibit line_no# column_no# column_name text_value* number_value."),
    NOTES("note*");

    static final int LONG_TEXT = 4000;
    private static final int NAME = 500;

    /** A last character marks a time (@), a whole number (#), an amount (.) or a long text (*). */
    private final String columns;

    ResultTable(String columns) {
        this.columns = "run_id# row_no# " + columns;
    }

    String table() {
        return "sbop_" + name().toLowerCase(Locale.ROOT);
    }

    List<Catalog.Column> columns() {
        return Stream.of(columns.split(" ", -1)).map(ResultTable::column).toList();
    }

    private static Catalog.Column column(String marked) {
        String name = marked.substring(0, marked.length() - 1);
        return switch (marked.charAt(name.length())) {
            case '@' -> new Catalog.Column(name, Types.TIMESTAMP, 0);
            case '#' -> new Catalog.Column(name, Types.INTEGER, 0);
            case '.' -> new Catalog.Column(name, Types.DOUBLE, 0);
            case '*' -> new Catalog.Column(name, Types.VARCHAR, LONG_TEXT);
            default -> new Catalog.Column(marked, Types.VARCHAR, NAME);
        };
    }
}
