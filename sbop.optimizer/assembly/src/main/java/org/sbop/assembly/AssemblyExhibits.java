package org.sbop.assembly;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Exhibit;
import org.sbop.api.model.Time;

/** How an assembly system is shown. */
final class AssemblyExhibits {
    private final Plant plant;
    private final List<Subassemblies> graphs;
    private final Layout layout;

    AssemblyExhibits(Plant plant, List<Subassemblies> graphs, Layout layout) {
        this.plant = plant;
        this.graphs = graphs;
        this.layout = layout;
    }

    List<Exhibit> of(DesignResult result) {
        List<Exhibit> exhibits =
                new ArrayList<>(List.of(answer(result.front().indexOf(result.design()) == 0), products()));
        if (!result.front().isEmpty()) {
            exhibits.add(plot(result));
        }
        exhibits.add(new Exhibit.Trees(
                "Assembly trees",
                IntStream.range(0, graphs.size()).mapToObj(this::tree).toList()));
        exhibits.add(stations());
        if (!result.front().isEmpty()) {
            exhibits.add(front(result));
        }
        return exhibits;
    }

    private Exhibit answer(boolean leadsFront) {
        String cost = String.format(Locale.ROOT, "%,.2f", layout.cost);
        String lack =
                String.format(Locale.ROOT, "%,d %s short", layout.shortage, layout.shortage == 1 ? "unit" : "units");
        String sentence;
        if (layout.shortage == 0) {
            sentence = (leadsFront ? "The cheapest design found without shortage" : "The design has no shortage, and")
                    + " costs " + cost + ".";
        } else {
            sentence = (leadsFront ? "No design found meets the volumes. The closest is " : "The design is ") + lack
                    + ", and costs " + cost + ".";
        }
        return new Exhibit.Facts(
                "The design",
                sentence,
                Data.EMPTY
                        .with("Investment", layout.investment)
                        .with("Running cost", layout.running)
                        .with("Stations", Arrays.stream(layout.counts).sum())
                        .with("Shortage", layout.shortage));
    }

    private Exhibit products() {
        return new Exhibit.Grid(
                "Products",
                List.of("Product", "Wanted", "Output", "Subassemblies", "Possible trees"),
                IntStream.range(0, graphs.size())
                        .mapToObj(model -> List.<Object>of(
                                graphs.get(model).model.id(),
                                graphs.get(model).model.volume(),
                                layout.workload.output(model, layout.counts),
                                graphs.get(model).count(),
                                graphs.get(model).trees()))
                        .toList(),
                true);
    }

    private Exhibit stations() {
        double[] hours = new double[layout.counts.length];
        for (int model = 0; model < graphs.size(); model++) {
            double output = layout.workload.output(model, layout.counts);
            for (Operation operation : layout.workload.sequences.get(model)) {
                hours[operation.way().station().index()] +=
                        output * operation.way().seconds() / Time.HOUR;
            }
        }
        return new Exhibit.Grid(
                "Stations",
                List.of("Station", "Does", "Count", "Busy, %", "Investment", "Running cost"),
                plant.stations().stream()
                        .filter(station -> layout.counts[station.index()] > 0)
                        .map(station -> {
                            int count = layout.counts[station.index()];
                            double busy = hours[station.index()];
                            return List.<Object>of(
                                    station.id(),
                                    station.description(),
                                    count,
                                    Math.round(100 * busy * Time.HOUR / plant.period() / count),
                                    count * station.investment(),
                                    Math.round(busy * station.rate()));
                        })
                        .toList(),
                true);
    }

    private static Exhibit plot(DesignResult result) {
        List<Exhibit.Point> points = result.front().stream()
                .map(design -> new Exhibit.Point(kpi(design, "cost"), kpi(design, "shortage"), label(design, result)))
                .toList();
        return new Exhibit.Plot(
                "Cost against shortage", "cost", "units short", List.of(new Exhibit.Series("Front", false, points)));
    }

    private static String label(Design design, DesignResult result) {
        if (design.equals(result.front().get(0))) {
            return kpi(design, "shortage") == 0 ? "cheapest without shortage" : "least shortage";
        }
        return design.equals(result.design()) ? "this design" : "";
    }

    private static Exhibit front(DesignResult result) {
        List<List<Object>> rows = new ArrayList<>();
        for (Design design : result.front()) {
            int stations = design.content().objects("stations").stream()
                    .mapToInt(station -> station.whole("count"))
                    .sum();
            rows.add(List.of(rows.size() + 1, Math.round(kpi(design, "cost")), kpi(design, "shortage"), stations));
        }
        return new Exhibit.Grid("The front", List.of("Point", "Cost", "Shortage", "Stations"), rows, rows.size() <= 12);
    }

    private static double kpi(Design design, String name) {
        return design.kpis().getOrDefault(name, 0.0);
    }

    private Exhibit.Node tree(int index) {
        Plant.Model model = plant.models().get(index);
        Map<Long, Exhibit.Node> nodes = new HashMap<>();
        Function<Long, Exhibit.Node> node = part -> nodes.getOrDefault(
                part, new Exhibit.Node(plant.describe(model.names(part).get(0)), "", List.of()));
        for (Operation operation : layout.workload.sequences.get(index)) {
            Subassemblies.Split split = operation.split();
            nodes.put(
                    split.whole(),
                    new Exhibit.Node(
                            split.join().id(),
                            "station " + operation.way().station().id() + ", " + time(operation.way()),
                            List.of(node.apply(split.one()), node.apply(split.other()))));
        }
        return new Exhibit.Node(model.id(), "", List.of(node.apply(model.whole())));
    }

    private static String time(Plant.Way way) {
        return way.millis() % 1000 == 0
                ? Time.format(way.millis() / 1000)
                : BigDecimal.valueOf(way.millis(), 3).stripTrailingZeros().toPlainString() + "s";
    }
}
