package org.sbop.robotic.verifier;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.Words;

/** Checks a design against the scenario's data with its own sums; it uses nothing of the search. For one use. */
public final class DesignVerifier {
    private static final int MOST_BREAKS_REPLAYED = 200_000;

    private final Line line;
    private final Design design;
    private final Findings audit = new Findings();
    private final Map<String, Double> kpis = new LinkedHashMap<>();

    /** By station of the design, the spots that it welds in a second of the line's work. */
    private final Map<Station, Double> pace = new LinkedHashMap<>();

    public DesignVerifier(Line line, Design design) {
        this.line = line;
        this.design = design;
    }

    public List<String> problems() {
        List<Data> models = design.content().objects("models");
        List<Data> stations = design.content().objects("stations");
        if (!namesFit(models, stations)) {
            return audit.problems();
        }
        for (int h = 0; h < models.size(); h++) {
            checkModel(line.model(h), models.get(h));
            checkWork(h, models.get(h).whole("cycle_time"), stations);
        }
        checkTools(stations);
        kpis.put("stations", (double) stations.size());
        if (line.priced()) {
            kpis.put("profit", kpi("revenue") - kpi("station_cost") - kpi("tool_cost"));
        }
        if (line.breaks().isEmpty()) {
            audit.require(!design.content().has("tool_changes"), () -> "There are tool changes, but no breaks.");
        } else {
            kpis.putAll(
                    new PlanVerifier(line, pace, audit).check(design.content().object("tool_changes")));
        }
        checkKpis();
        return audit.problems();
    }

    private boolean namesFit(List<Data> models, List<Data> stations) {
        List<String> modelIds = line.models().stream().map(PartModel::id).toList();
        List<String> named = texts(stations, "id");
        List<Station> built = line.stations().stream()
                .filter(station -> named.contains(station.id()))
                .toList();
        built.forEach(station -> pace.put(station, 0.0));
        audit.require(
                named.size() <= line.limit(),
                () -> "The design has " + named.size() + " stations, but at most " + line.limit() + " are allowed.");
        return audit.require(
                        texts(models, "id").equals(modelIds), () -> "The design's models are not " + modelIds + ".")
                && audit.require(
                        built.stream().map(Station::id).toList().equals(named),
                        () -> "The stations " + named + " are not the line's, once each and in its order.")
                && audit.require(
                        stations.stream()
                                .allMatch(station ->
                                        texts(station.objects("work"), "model").equals(modelIds)),
                        () -> "Not every station lists its work for " + modelIds + ".")
                && audit.require(
                        models.stream().allMatch(model -> model.whole("cycle_time") > 0),
                        () -> "A cycle time is not above zero.");
    }

    private void checkModel(PartModel model, Data stated) {
        int cycle = stated.whole("cycle_time");
        String name = "model '" + model.id() + "'";
        audit.require(
                !model.capped() || cycle <= model.maxCycle(),
                () -> "The cycle of " + name + " is " + cycle + " s, but at most " + model.maxCycle()
                        + " s are accepted.");
        kpis.merge("cycle_time", (double) cycle, Math::max);
        add("parts_per_hour", model.share() * 3600 / cycle);
        if (line.priced()) {
            PartModel.Market market = model.market();
            double time = market.demand() * market.cycle();
            double made = time / cycle;
            double beyond = Math.min(Math.max(made - market.demand(), 0), time / market.minCycle() - market.demand());
            double revenue = market.profit() * Math.min(Math.min(made, time / market.minCycle()), market.demand())
                    + market.excessProfit() * Math.max(0, beyond);
            audit.figure(name, stated, "parts_per_year", made);
            audit.figure(name, stated, "revenue", revenue);
            add("parts_per_year", made);
            add("revenue", revenue);
        }
    }

    private void checkWork(int h, int cycle, List<Data> stations) {
        PartModel model = line.model(h);
        Map<String, Operation> undone = new LinkedHashMap<>();
        model.operations().forEach(operation -> undone.put(operation.id(), operation));
        List<Station> built = List.copyOf(pace.keySet());
        for (int k = 0; k < built.size(); k++) {
            Station station = built.get(k);
            int position = line.stations().indexOf(station);
            Data work = stations.get(k).objects("work").get(h);
            String where = "model '" + model.id() + "' at " + station.id();
            long time = station.handling();
            long spots = 0;
            for (String id : work.texts("operations")) {
                Operation operation = undone.remove(id);
                audit.require(
                        operation != null, () -> "Operation '" + id + "' of " + where + " is unknown, or done twice.");
                if (operation != null) {
                    audit.require(
                            operation.stations().get(position),
                            () -> "Operation '" + id + "' of " + where + " may not be done there.");
                    for (int before : operation.after()) {
                        String other = model.operation(before).id();
                        audit.require(
                                !undone.containsKey(other),
                                () -> "Operation '" + id + "' of " + where + " does not come after '" + other + "'.");
                    }
                    time += operation.time();
                    spots += operation.spots();
                }
            }
            double seconds = (double) time / line.ticks();
            audit.require(
                    seconds <= cycle,
                    () -> "The work of " + where + " takes " + Words.number(seconds) + " s, more than the cycle of "
                            + cycle + " s.");
            audit.figure(where, work, "seconds", seconds);
            audit.figure(where, work, "spots", (double) spots);
            pace.merge(station, spots * model.share() / cycle, Double::sum);
        }
        audit.require(undone.isEmpty(), () -> "No station does " + undone.keySet() + " of model '" + model.id() + "'.");
    }

    private void checkTools(List<Data> stations) {
        List<Station> built = List.copyOf(pace.keySet());
        List<Data> changed = new ArrayList<>();
        for (int k = 0; k < built.size(); k++) {
            Station station = built.get(k);
            Data stated = stations.get(k);
            audit.require(
                    stated.objects("work").stream()
                            .anyMatch(work -> !work.texts("operations").isEmpty()),
                    () -> "Station " + station.id() + " has no work.");
            double wear = pace.getOrDefault(station, 0.0) * line.stretch();
            audit.figure("station " + station.id(), stated, "spots_between_breaks", wear);
            double changes = 0;
            int every = stated.has("change_every") ? stated.whole("change_every") : Integer.MAX_VALUE;
            if (stated.has("change_every")
                    && audit.require(
                            stated.whole("first_change") >= 1 && stated.whole("first_change") <= every,
                            () -> "The first change at " + station.id() + " does not lie within its interval.")) {
                changes = (double) line.breaksPerYear() / every;
                changed.add(stated);
            }
            audit.require(
                    wear * every <= station.life() * (1 + 1e-8),
                    () -> "The tool at " + station.id() + " does not last until it is changed: it welds "
                            + Words.number(wear) + " spots between two breaks, and has a life of "
                            + Words.number(station.life()) + ".");
            add("station_cost", station.cost());
            add("changes_per_year", changes);
            add("tool_cost", changes * station.toolCost());
        }
        checkTimeForChanges(changed);
    }

    /** Replays the breaks until the pattern of changes repeats. */
    private void checkTimeForChanges(List<Data> changed) {
        int[] every = changed.stream()
                .mapToInt(station -> station.whole("change_every"))
                .toArray();
        int[] first = changed.stream()
                .mapToInt(station -> station.whole("first_change") - 1)
                .toArray();
        boolean repeats = line.slots().isEmpty();
        for (int q = 0; !repeats && q < MOST_BREAKS_REPLAYED; q++) {
            int count = 0;
            repeats = (q + 1) % line.slots().size() == 0;
            for (int k = 0; k < every.length; k++) {
                count += q % every[k] == first[k] ? 1 : 0;
                repeats &= (q + 1) % every[k] == 0;
            }
            int slots = line.slots().get(q % line.slots().size());
            String sentence = count <= slots
                    ? ""
                    : "Break " + (q + 1) + " has time for " + Words.count(slots, "change") + ", but " + count
                            + " fall into it.";
            if (!audit.require(count <= slots, () -> sentence)) {
                return;
            }
        }
    }

    private void checkKpis() {
        audit.require(
                design.kpis().keySet().equals(kpis.keySet()),
                () -> "The figures are " + design.kpis().keySet() + ", but should be " + kpis.keySet() + ".");
        kpis.forEach(
                (name, actual) -> audit.figure("'" + name + "'", design.kpis().getOrDefault(name, actual), actual));
    }

    private void add(String kpi, double amount) {
        kpis.merge(kpi, amount, Double::sum);
    }

    private double kpi(String name) {
        return kpis.getOrDefault(name, 0.0);
    }

    private static List<String> texts(List<Data> rows, String key) {
        return rows.stream().map(row -> row.text(key)).toList();
    }
}
