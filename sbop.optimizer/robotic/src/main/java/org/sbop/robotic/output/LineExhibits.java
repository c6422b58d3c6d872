package org.sbop.robotic.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.design.Data;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Exhibit;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.Words;

/** How a design is shown. */
public final class LineExhibits {
    private final Line line;
    private final DesignResult result;
    private final Data content;
    private final Layout layout;

    public LineExhibits(Line line, DesignResult result) {
        this.line = line;
        this.result = result;
        content = result.design().content();
        layout = Designs.layout(line, result.design()).orElseThrow();
    }

    public List<Exhibit> all() {
        List<Exhibit> exhibits = new ArrayList<>(List.of(answer(), work()));
        IntStream.range(0, line.models().size()).forEach(h -> exhibits.add(loads(h)));
        List<Data> curve = result.findings().has(ProfitCurve.FINDING)
                ? result.findings().object(ProfitCurve.FINDING).objects("points")
                : List.of();
        if (!curve.isEmpty()) {
            exhibits.add(plot(curve));
        }
        if (line.priced()) {
            exhibits.add(grid(
                    "Models",
                    content.objects("models"),
                    false,
                    List.of("Model", "Cycle time, s", "Parts a year", "Revenue"),
                    List.of("id", "cycle_time", "parts_per_year", "revenue")));
        }
        if (line.wears()) {
            exhibits.add(tools());
        }
        if (content.has("tool_changes") && line.wears()) {
            exhibits.addAll(PlanExhibits.of(result.design()));
        }
        if (!curve.isEmpty()) {
            exhibits.add(grid(
                    "Revenue and costs by cycle time",
                    curve,
                    false,
                    List.of("Mean cycle time, s", "Stations", "Revenue", "Station cost", "Tool cost", "Profit"),
                    List.of("mean_cycle_time", "stations", "revenue", "station_cost", "tool_cost", "profit")));
        }
        return exhibits;
    }

    static Exhibit grid(String title, List<Data> rows, boolean brief, List<String> columns, List<String> keys) {
        return new Exhibit.Grid(
                title,
                columns,
                rows.stream()
                        .map(row -> keys.stream()
                                .map(key -> row.values().getOrDefault(key, ""))
                                .toList())
                        .toList(),
                brief);
    }

    private double kpi(String name) {
        return result.design().kpis().getOrDefault(name, 0.0);
    }

    private Exhibit answer() {
        String cycles = Arrays.stream(layout.cycles).distinct().count() == 1
                ? "a cycle time of " + Words.number(layout.cycles[0]) + " s"
                : IntStream.range(0, layout.cycles.length)
                        .mapToObj(h -> Words.number(layout.cycles[h]) + " s for "
                                + line.model(h).id())
                        .collect(Collectors.joining(", ", "cycle times of ", ""));
        String sentence = "A line of " + Words.count(layout.used().length, "station")
                + (line.priced()
                        ? (kpi("profit") < 0 ? " loses " : " earns ") + Words.number(Math.abs(Math.rint(kpi("profit"))))
                                + " a year at "
                        : " reaches ")
                + cycles + ".";
        Data figures = Data.EMPTY;
        if (line.priced()) {
            figures = figures.with("Profit", Math.rint(kpi("profit")))
                    .with("Revenue", Math.rint(kpi("revenue")))
                    .with("Station cost", kpi("station_cost"))
                    .with("Tool cost", kpi("tool_cost"))
                    .with("Parts a year", Math.rint(kpi("parts_per_year")));
        }
        figures = figures.with("Cycle time, s", kpi("cycle_time"))
                .with("Stations", layout.used().length + " of " + line.limit());
        if (!line.priced()) {
            figures = figures.with("Parts an hour", kpi("parts_per_hour"));
        }
        return new Exhibit.Facts("The line", sentence, figures);
    }

    private Exhibit work() {
        List<Data> rows = new ArrayList<>();
        for (Data station : content.objects("stations")) {
            List<Data> work = station.objects("work");
            for (int h = 0; h < work.size(); h++) {
                rows.add(work.get(h)
                        .with("station", station.text("id"))
                        .with("operations", String.join(", ", work.get(h).texts("operations")))
                        .with(
                                "idle",
                                Words.rounded(layout.cycles[h] - work.get(h).number("seconds"), 3)));
            }
        }
        List<String> columns =
                new ArrayList<>(List.of("Station", "Model", "Load, s", "Idle, s", "Spots", "Operations"));
        List<String> keys = new ArrayList<>(List.of("station", "model", "seconds", "idle", "spots", "operations"));
        if (line.models().stream().allMatch(model -> model.spots() == 0)) {
            columns.remove("Spots");
            keys.remove("spots");
        }
        if (line.models().size() == 1) {
            columns.remove("Model");
            keys.remove("model");
        }
        return grid("Stations", rows, true, columns, keys);
    }

    private Exhibit loads(int h) {
        PartModel model = line.model(h);
        int[] order = model.order();
        List<Exhibit.Lane> lanes = new ArrayList<>();
        for (int j : layout.used()) {
            List<Exhibit.Bar> bars = new ArrayList<>();
            long at = line.station(j).handling();
            if (at > 0) {
                bars.add(new Exhibit.Bar("handling", "handling", 0, line.seconds(at)));
            }
            for (int i : order) {
                Operation operation = model.operation(i);
                if (layout.stations[h][i] == j) {
                    bars.add(new Exhibit.Bar(
                            operation.id(), "operations", line.seconds(at), line.seconds(at + operation.time())));
                    at += operation.time();
                }
            }
            lanes.add(new Exhibit.Lane(line.station(j).id(), bars));
        }
        return new Exhibit.Lanes(
                line.models().size() == 1 ? "Station loads" : "Station loads of " + model.id(),
                "seconds",
                lanes,
                Map.of("cycle time", (double) layout.cycles[h]));
    }

    /** A line for each number of stations shows where another station begins to pay. */
    private Exhibit plot(List<Data> curve) {
        Map<Integer, List<Exhibit.Point>> byCount = new TreeMap<>();
        for (Data point : curve) {
            byCount.computeIfAbsent(point.whole("stations"), count -> new ArrayList<>())
                    .add(new Exhibit.Point(point.number("mean_cycle_time"), point.number("profit"), ""));
        }
        List<Exhibit.Series> series = new ArrayList<>();
        byCount.forEach((count, points) -> series.add(new Exhibit.Series(Words.count(count, "station"), true, points)));
        Exhibit.Point chosen =
                new Exhibit.Point(Words.rounded(line.meanCycle(layout.cycles), 2), kpi("profit"), "chosen");
        series.add(new Exhibit.Series("This design", false, List.of(chosen)));
        String across = line.models().size() == 1 ? "cycle time, s" : "mean cycle time, s";
        return new Exhibit.Plot("Profit against cycle time", across, "profit a year", series);
    }

    private Exhibit tools() {
        List<Data> rows = new ArrayList<>();
        int[] used = layout.used();
        for (int k = 0; k < used.length; k++) {
            Data stated = content.objects("stations").get(k);
            Station station = line.station(used[k]);
            if (stated.has("change_every")) {
                double changes = (double) line.breaksPerYear() / stated.whole("change_every");
                rows.add(stated.with("life", station.wears() ? station.life() : "unlimited")
                        .with("changes", Words.rounded(changes, 1))
                        .with("cost", Words.rounded(changes * station.toolCost(), 2)));
            }
        }
        return grid(
                "Tools over a year",
                rows,
                false,
                List.of(
                        "Station",
                        "Tool life",
                        "Spots between breaks",
                        "Breaks per tool",
                        "First change in break",
                        "Changes",
                        "Cost"),
                List.of("id", "life", "spots_between_breaks", "change_every", "first_change", "changes", "cost"));
    }
}
