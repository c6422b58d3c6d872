package org.sbop.cli.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sbop.cli.text.JsonObject;
import org.sbop.cli.text.Text;
import org.sbop.cli.text.TextTable;

/** What SBOP and CP-SAT reached on the same instances. */
record SolverComparison(List<Row> rows, Duration time, int threads, long seed) {
    /** A solver's value is null where it found no plan. */
    record Row(
            String instance,
            String objective,
            @Nullable Double bestKnown,
            @Nullable Double sbop,
            @Nullable Double cpSat) {
        String progress() {
            return instance + ": SBOP " + cell(sbop) + ", CP-SAT " + cell(cpSat);
        }
    }

    private static String cell(@Nullable Double value) {
        return value == null ? "no plan" : Text.number(value);
    }

    List<String> lines() {
        TextTable table = new TextTable("llrrr").row("instance", "objective", "best known", "SBOP", "CP-SAT");
        rows.forEach(row -> table.row(
                row.instance(),
                row.objective(),
                row.bestKnown() == null ? "" : cell(row.bestKnown()),
                cell(row.sbop()),
                cell(row.cpSat())));
        List<String> lines = new ArrayList<>();
        lines.add(Text.count(rows.size(), "instance", "instances") + ", each for "
                + Text.number(time.toMillis() / 1000.0) + " s on " + Text.count(threads, "thread", "threads"));
        lines.addAll(table.lines());
        lines.add("");
        lines.add(summary("SBOP", Row::sbop));
        lines.add(summary("CP-SAT", Row::cpSat));
        return lines;
    }

    private String summary(String solver, Function<Row, @Nullable Double> value) {
        long solved = rows.stream().filter(row -> value.apply(row) != null).count();
        Double percent = percentAbove(value);
        String distance = percent == null ? "" : Text.amount(percent) + "% above the best known";
        if (solved == rows.size()) {
            return solver + ": " + (percent == null ? "a plan for every instance" : distance);
        }
        return solver + ": no plan for " + (rows.size() - solved) + " of " + rows.size()
                + (percent == null ? "" : "; on the others, " + distance);
    }

    /** By how much the sum of the values exceeds that of the best known, over the instances that have both. */
    private @Nullable Double percentAbove(Function<Row, @Nullable Double> value) {
        double found = 0;
        double best = 0;
        for (Row row : rows) {
            Double reached = value.apply(row);
            if (reached != null && row.bestKnown() != null) {
                found += reached;
                best += row.bestKnown();
            }
        }
        return best > 0 ? 100 * (found / best - 1) : null;
    }

    Map<String, Object> json() {
        List<Map<String, Object>> instances = rows.stream()
                .map(row -> new JsonObject()
                        .with("instance", row.instance())
                        .with("objective", row.objective())
                        .with("best_known", row.bestKnown())
                        .with("sbop", row.sbop())
                        .with("cp_sat", row.cpSat())
                        .map())
                .toList();
        return new JsonObject()
                .with("sbop", 1)
                .with("seconds", time.toMillis() / 1000.0)
                .with("threads", threads)
                .with("seed", seed)
                .with("instances", instances)
                .with(
                        "percent_above_best_known",
                        new JsonObject()
                                .with("sbop", percentAbove(Row::sbop))
                                .with("cp_sat", percentAbove(Row::cpSat))
                                .map())
                .map();
    }
}
