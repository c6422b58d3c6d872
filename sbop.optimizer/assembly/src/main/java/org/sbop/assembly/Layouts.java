package org.sbop.assembly;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;

/** Layouts as designs, and back. */
final class Layouts {
    private final Plant plant;
    private final List<Subassemblies> graphs;
    private final Map<Layout, Design> written = new WeakHashMap<>();

    Layouts(Plant plant, List<Subassemblies> graphs) {
        this.plant = plant;
        this.graphs = graphs;
    }

    /** One value by which any design without shortage beats any with, and less shortage beats more. */
    double penalizedCost(Layout layout) {
        return layout.shortage == 0 ? layout.cost : plant.ceiling() + layout.shortage;
    }

    Design design(Layout layout) {
        return written.computeIfAbsent(layout, this::write);
    }

    private Design write(Layout layout) {
        Map<String, Double> kpis = new LinkedHashMap<>();
        kpis.put("cost", layout.cost);
        kpis.put("shortage", (double) layout.shortage);
        kpis.put("investment", layout.investment);
        kpis.put("running_cost", layout.running);
        kpis.put("penalized_cost", penalizedCost(layout));
        List<Data> stations = plant.stations().stream()
                .filter(station -> layout.counts[station.index()] > 0)
                .map(station -> Data.EMPTY.with("id", station.id()).with("count", layout.counts[station.index()]))
                .toList();
        List<Data> products = IntStream.range(0, graphs.size())
                .mapToObj(model -> product(layout, model))
                .toList();
        return new Design(kpis, Data.EMPTY.with("stations", stations).with("products", products));
    }

    private Data product(Layout layout, int index) {
        Plant.Model model = plant.models().get(index);
        return Data.EMPTY
                .with("id", model.id())
                .with("output", layout.workload.output(index, layout.counts))
                .with(
                        "sequence",
                        layout.workload.sequences.get(index).stream()
                                .map(operation -> Data.EMPTY
                                        .with("join", operation.split().join().id())
                                        .with(
                                                "station",
                                                operation.way().station().id())
                                        .with(
                                                "one",
                                                model.names(operation.split().one()))
                                        .with(
                                                "other",
                                                model.names(operation.split().other())))
                                .toList());
    }

    /** It throws for a design with a join or station that the plant does not have. */
    Layout of(Design design) {
        int[] counts = new int[plant.stations().size()];
        for (Plant.Station station : plant.stations()) {
            named(design, "stations", station.id()).ifPresent(row -> counts[station.index()] = row.whole("count"));
        }
        List<List<Operation>> sequences = graphs.stream()
                .map(graph -> named(design, "products", graph.model.id()).orElseThrow().objects("sequence").stream()
                        .map(step -> operation(graph, step))
                        .toList())
                .toList();
        return new Workload(plant, sequences).equipped(counts);
    }

    private static Optional<Data> named(Design design, String list, String id) {
        return design.content().objects(list).stream()
                .filter(row -> row.text("id").equals(id))
                .findFirst();
    }

    private static Operation operation(Subassemblies graph, Data step) {
        long one = graph.model.set(step.texts("one"));
        Subassemblies.Split split = graph.splits(one | graph.model.set(step.texts("other"))).stream()
                .filter(each ->
                        each.join().id().equals(step.text("join")) && (each.one() == one || each.other() == one))
                .findFirst()
                .orElseThrow();
        return new Operation(
                split,
                split.join().ways().stream()
                        .filter(way -> way.station().id().equals(step.text("station")))
                        .findFirst()
                        .orElseThrow());
    }
}
