package org.sbop.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Figures;
import org.sbop.api.result.FrontPoint;
import org.sbop.api.result.Result;

/** A Pareto front as a table. It is the answer of its run, so it is never cut. */
final class FrontSummary {
    private FrontSummary() {}

    static List<String> lines(Result result) {
        List<FrontPoint> front = result.front();
        if (front.isEmpty()) {
            return List.of();
        }
        ScenarioWording wording = new ScenarioWording(result.scenario());
        Set<String> objectives = front.get(0).values().keySet();
        TextTable table = new TextTable("r".repeat(objectives.size() + 2) + "l");
        table.row(cells("point", objectives.stream(), "late orders", "done"));
        for (int index = 0; index < front.size(); index++) {
            FrontPoint point = front.get(index);
            Result own = point.result();
            long late = own.figures().orders().stream()
                    .filter(Figures.OrderFigures::late)
                    .count();
            int end = own.schedule().entries().stream()
                    .mapToInt(Schedule.Entry::end)
                    .max()
                    .orElse(0);
            table.row(cells(
                    Integer.toString(index + 1),
                    point.values().entrySet().stream()
                            .map(value -> ValueText.cell(
                                    value.getValue(), point.levels().get(value.getKey()))),
                    Long.toString(late),
                    wording.time(end)));
        }
        List<String> lines = new ArrayList<>(List.of("", "Pareto front: " + Text.count(front.size(), "plan", "plans")));
        lines.addAll(table.lines());
        if (front.size() == 1) {
            lines.add("  Of all plans found, this one is the best in every objective.");
        } else {
            lines.add("  What follows is point 1. For another, save the result with --output RESULT, and run");
            lines.add("  sbop simulate FILE --plan RESULT --point N");
        }
        return lines;
    }

    private static String[] cells(String first, Stream<String> values, String late, String end) {
        return Stream.concat(Stream.concat(Stream.of(first), values), Stream.of(late, end))
                .toArray(String[]::new);
    }
}
