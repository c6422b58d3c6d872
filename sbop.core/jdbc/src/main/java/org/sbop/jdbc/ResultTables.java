package org.sbop.jdbc;

import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;

/** Adds runs to the result tables. */
final class ResultTables {
    static final int VERSION = 1;
    private static final String VERSION_TABLE = "sbop_version";
    private static final List<Catalog.Column> VERSION_COLUMNS =
            List.of(new Catalog.Column("format_version", Types.INTEGER, 0));

    private final Catalog catalog;

    ResultTables(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Creates what is missing, and locks other writers out until the transaction ends. */
    int nextRun() throws SQLException {
        String versions = catalog.sql(VERSION_TABLE);
        String version = catalog.column(VERSION_COLUMNS.get(0).name());
        catalog.create(VERSION_TABLE, VERSION_COLUMNS, 1);
        int found = catalog.number("SELECT MAX(" + version + ") FROM " + versions);
        if (found > VERSION) {
            throw new BadInputException(
                    catalog.address.shown(),
                    "The result tables have version " + found + ", and this SBOP writes version " + VERSION + ".",
                    "Use a newer SBOP, or another prefix.");
        }
        for (ResultTable table : ResultTable.values()) {
            catalog.create(table.table(), table.columns(), 2);
        }
        if (catalog.update("UPDATE " + versions + " SET " + version + " = " + VERSION) == 0) {
            catalog.insert(VERSION_TABLE, VERSION_COLUMNS, List.of(List.of(VERSION)));
        }
        return 1
                + catalog.number(
                        "SELECT MAX(" + catalog.column("run_id") + ") FROM " + catalog.sql(ResultTable.RUNS.table()));
    }

    int add(ResultRows result) throws SQLException {
        int run = nextRun();
        for (ResultTable table : ResultTable.values()) {
            List<List<Object>> rows = new ArrayList<>();
            for (List<Object> row : result.of(table)) {
                rows.add(Stream.concat(Stream.of(run, rows.size() + 1), row.stream())
                        .toList());
            }
            // Rows of this number are those of a run whose row in sbop_runs was deleted.
            String id = catalog.column("run_id");
            catalog.update("DELETE FROM " + catalog.sql(table.table()) + " WHERE " + id + " = " + run + " OR " + id
                    + " <= " + (run - catalog.address.keep()));
            catalog.insert(table.table(), table.columns(), rows);
        }
        return run;
    }
}
