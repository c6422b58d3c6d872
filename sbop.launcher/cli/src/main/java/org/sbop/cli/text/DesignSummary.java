package org.sbop.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Exhibit;
import org.sbop.api.result.Search;

/** A study's result in a few lines: the answer, its figures and the brief tables. */
public final class DesignSummary {
    private static final int MOST_ROWS = 25;

    private DesignSummary() {}

    public static List<String> lines(DesignResult result, List<Exhibit> exhibits) {
        List<String> lines = new ArrayList<>();
        lines.add(result.scenario().name() + " (" + result.scenario().kind() + ")");
        if (result.search() != null) {
            lines.addAll(SearchSummary.lines(result.search(), measure(result, result.search()), "design"));
        }
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Exhibit.Facts facts) {
                TextTable figures = new TextTable("lr");
                facts.figures().values().forEach((label, value) -> figures.row(label, text(value)));
                lines.addAll(List.of("", facts.sentence()));
                lines.addAll(figures.lines());
            } else if (exhibit instanceof Exhibit.Grid grid
                    && grid.brief()
                    && !grid.rows().isEmpty()) {
                lines.addAll(List.of("", grid.title()));
                lines.addAll(table(grid));
            }
        }
        return lines;
    }

    /** Where an objective has a figure's name but another value, such as a cost with a penalty, it goes by its own figure. */
    private static String measure(DesignResult result, Search search) {
        Double namesake = result.design().kpis().get(search.objective());
        return result.scenario().problem().aims().stream()
                .filter(aim -> aim.name().equals(search.objective())
                        && namesake != null
                        && !Text.number(namesake).equals(Text.number(search.value())))
                .map(aim -> aim.kpi().replace('_', ' '))
                .findFirst()
                .orElse(search.objective());
    }

    private static List<String> table(Exhibit.Grid grid) {
        TextTable table = new TextTable(IntStream.range(0, grid.columns().size())
                .mapToObj(column -> grid.rows().stream().anyMatch(row -> row.get(column) instanceof Number) ? "r" : "l")
                .collect(Collectors.joining()));
        if (!String.join("", grid.columns()).isEmpty()) {
            table.row(grid.columns().toArray(String[]::new));
        }
        grid.rows().stream()
                .limit(MOST_ROWS)
                .forEach(row -> table.row(row.stream().map(DesignSummary::text).toArray(String[]::new)));
        List<String> lines = new ArrayList<>(table.lines());
        if (grid.rows().size() > MOST_ROWS) {
            lines.add("  and " + (grid.rows().size() - MOST_ROWS) + " more, which --report shows");
        }
        return lines;
    }

    private static String text(Object value) {
        return value instanceof Number number ? Text.number(number.doubleValue()) : value.toString();
    }
}
