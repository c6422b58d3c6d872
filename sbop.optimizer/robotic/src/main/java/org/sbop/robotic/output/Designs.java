package org.sbop.robotic.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.Words;
import org.sbop.robotic.tools.ChangePlan;
import org.sbop.robotic.tools.ChangeRhythm;
import org.sbop.robotic.tools.Pricing;

/** Layouts as designs, and back. */
public final class Designs {
    /** The key of a limit on stations that a run set in place of the scenario's. */
    static final String OWN_LIMIT = "station_limit";

    private Designs() {}

    public static Design of(Line line, OptionalInt ownLimit, Pricing.Priced priced) {
        Layout layout = priced.layout();
        Map<String, Double> kpis = kpis(line, priced);
        Data content = ownLimit.isPresent() ? Data.EMPTY.with(OWN_LIMIT, ownLimit.getAsInt()) : Data.EMPTY;
        content = content.with("models", models(line, layout)).with("stations", stations(line, priced));
        if (!line.breaks().isEmpty()) {
            ChangePlan plan = new ChangePlan(line, layout);
            kpis.putAll(plan.kpis());
            content = content.with("tool_changes", plan.content());
        }
        return new Design(kpis, content);
    }

    public static OptionalInt ownLimit(Design design) {
        return design.content().has(OWN_LIMIT)
                ? OptionalInt.of(design.content().whole(OWN_LIMIT))
                : OptionalInt.empty();
    }

    /** The layout of a verified design; empty if it has stations that this line has not, or too many. */
    public static Optional<Layout> layout(Line line, Design design) {
        List<String> stationIds = line.stations().stream().map(Station::id).toList();
        List<String> modelIds = line.models().stream().map(PartModel::id).toList();
        List<Data> built = design.content().objects("stations");
        if (built.size() > line.limit()
                || !built.stream().allMatch(station -> stationIds.contains(station.text("id")))) {
            return Optional.empty();
        }
        Map<List<String>, Integer> placed = new HashMap<>();
        for (Data station : built) {
            int position = stationIds.indexOf(station.text("id"));
            for (Data work : station.objects("work")) {
                work.texts("operations").forEach(id -> placed.put(List.of(work.text("model"), id), position));
            }
        }
        int[][] stations = line.models().stream()
                .map(model -> model.operations().stream()
                        .mapToInt(o -> Objects.requireNonNull(placed.get(List.of(model.id(), o.id()))))
                        .toArray())
                .toArray(int[][]::new);
        int[] cycles = new int[stations.length];
        for (Data model : design.content().objects("models")) {
            cycles[modelIds.indexOf(model.text("id"))] = model.whole("cycle_time");
        }
        return Optional.of(new Layout(stations, cycles));
    }

    private static Map<String, Double> kpis(Line line, Pricing.Priced priced) {
        int[] cycles = priced.layout().cycles;
        Map<String, Double> kpis = new LinkedHashMap<>();
        if (line.priced()) {
            kpis.put("profit", priced.profit());
            kpis.put("revenue", priced.revenue());
            kpis.put(
                    "parts_per_year",
                    IntStream.range(0, cycles.length)
                            .mapToDouble(h -> line.model(h).market().parts(cycles[h]))
                            .sum());
        }
        kpis.put("cycle_time", (double) Arrays.stream(cycles).max().orElseThrow());
        kpis.put("stations", (double) priced.layout().used().length);
        kpis.put("parts_per_hour", 3600 / line.meanCycle(cycles));
        kpis.put("station_cost", priced.stationCost());
        kpis.put("tool_cost", priced.rhythm().cost);
        kpis.put(
                "changes_per_year",
                line.breaksPerYear()
                        * Arrays.stream(priced.rhythm().every)
                                .mapToDouble(ChangeRhythm::rate)
                                .sum());
        kpis.replaceAll((name, value) -> Words.rounded(value, 2));
        return kpis;
    }

    private static List<Data> models(Line line, Layout layout) {
        List<Data> models = new ArrayList<>();
        for (int h = 0; h < layout.cycles.length; h++) {
            PartModel.Market market = line.model(h).market();
            Data model = Data.EMPTY.with("id", line.model(h).id()).with("cycle_time", layout.cycles[h]);
            models.add(
                    line.priced()
                            ? model.with("parts_per_year", Words.rounded(market.parts(layout.cycles[h]), 2))
                                    .with("revenue", Words.rounded(market.revenue(layout.cycles[h]), 2))
                            : model);
        }
        return models;
    }

    private static List<Data> stations(Line line, Pricing.Priced priced) {
        Layout layout = priced.layout();
        double[] wear = layout.wear(line);
        List<int[]> orders = line.models().stream().map(PartModel::order).toList();
        List<Data> stations = new ArrayList<>();
        for (int j : layout.used()) {
            List<Data> work = new ArrayList<>();
            for (int h = 0; h < orders.size(); h++) {
                int[] assigned = layout.stations[h];
                List<Operation> own = Arrays.stream(orders.get(h))
                        .filter(i -> assigned[i] == j)
                        .mapToObj(line.model(h)::operation)
                        .toList();
                long time = line.station(j).handling()
                        + own.stream().mapToLong(Operation::time).sum();
                work.add(Data.EMPTY
                        .with("model", line.model(h).id())
                        .with("operations", own.stream().map(Operation::id).toList())
                        .with("seconds", line.seconds(time))
                        .with("spots", own.stream().mapToInt(Operation::spots).sum()));
            }
            Data station = Data.EMPTY
                    .with("id", line.station(j).id())
                    .with("work", work)
                    .with("spots_between_breaks", Words.rounded(wear[j], 2));
            int every = priced.rhythm().every[j];
            stations.add(
                    every == ChangeRhythm.FOREVER
                            ? station
                            : station.with("change_every", every).with("first_change", priced.rhythm().first[j] + 1));
        }
        return stations;
    }
}
