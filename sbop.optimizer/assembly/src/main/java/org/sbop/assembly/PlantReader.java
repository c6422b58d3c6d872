package org.sbop.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sbop.api.design.Input;

/** Turns the tables into a plant, and refuses one in which a product cannot be assembled. */
final class PlantReader {
    /** Of one join. The milliseconds of a product's 63 joins then fit into a long. */
    private static final double MOST_SECONDS = 1e14;

    private final Input input;
    private final Map<String, Input.Row> products;
    private final Map<String, Input.Row> components;
    private final Map<String, Input.Row> joins;
    private final Map<String, Plant.Station> stations = new LinkedHashMap<>();

    PlantReader(Input input) {
        this.input = input;
        products = byId("products");
        components = byId("components");
        joins = byId("joins");
        byId("stations")
                .forEach((id, row) -> stations.put(
                        id,
                        new Plant.Station(
                                stations.size(),
                                id,
                                row.text("description"),
                                row.amount("investment", 0),
                                row.amount("rate", 0),
                                row.whole("max", Integer.MAX_VALUE))));
    }

    AssemblyProblem problem() {
        int period = input.settings().whole("period", 0);
        if (period == 0) {
            input.settings().reject("period", "is no time at all", "Give the working time, such as 2000h.");
        }
        Map<String, String> descriptions = new HashMap<>();
        components.forEach((id, row) -> {
            known(row, "products", row.names("products"), "product", products.keySet());
            descriptions.put(id, row.has("description") ? row.text("description") : id);
        });
        Plant plant = new Plant(period, models(), List.copyOf(stations.values()), joins(), descriptions);
        input.stopIfRejected();
        List<Subassemblies> graphs = new ArrayList<>();
        for (Plant.Model model : plant.models()) {
            Subassemblies graph = new Subassemblies(model, plant.joins());
            check(graph, model, Objects.requireNonNull(products.get(model.id())));
            graphs.add(graph);
        }
        input.stopIfRejected();
        return new AssemblyProblem(plant, graphs);
    }

    private Map<String, Input.Row> byId(String table) {
        Map<String, Input.Row> rows = new LinkedHashMap<>();
        for (Input.Row row : input.rows(table)) {
            Input.Row first = rows.putIfAbsent(row.text("id"), row);
            if (first != null) {
                row.reject("id", "is given twice; the first is at " + first.place(), "Rename one of the two.");
            }
        }
        if (rows.isEmpty()) {
            input.reject("There are no " + table + ".", "Add rows to the table '" + table + "'.");
        }
        return rows;
    }

    private List<Plant.Model> models() {
        List<Plant.Model> models = new ArrayList<>();
        products.forEach((id, row) -> {
            List<String> own = components.entrySet().stream()
                    .filter(part -> !part.getValue().has("products")
                            || part.getValue().names("products").contains(id))
                    .map(Map.Entry::getKey)
                    .toList();
            if (own.size() < 2 || own.size() > Long.SIZE) {
                row.reject(
                        "id",
                        "has " + own.size() + (own.size() == 1 ? " component" : " components"),
                        "Give it 2 to 64; a module that comes assembled is one component.");
            }
            if (row.whole("volume", 0) == 0) {
                row.reject("volume", "asks for nothing", "Give 1 or more, or take the product out.");
            }
            models.add(new Plant.Model(id, row.whole("volume", 0), own));
        });
        return models;
    }

    private List<Plant.Join> joins() {
        Map<String, List<Plant.Way>> ways = ways();
        List<Plant.Join> list = new ArrayList<>();
        joins.forEach((id, row) -> {
            for (String column : List.of("between", "with", "without")) {
                known(row, column, row.names(column), "component", components.keySet());
            }
            List<String> between = row.names("between");
            if (between.size() != 2 || between.get(0).equals(between.get(1))) {
                row.reject("between", "does not name two components", "Name one for each side, such as 'axle, hub'.");
            }
            row.names("without").stream()
                    .filter(name -> between.contains(name) || row.names("with").contains(name))
                    .forEach(name ->
                            row.reject("without", "forbids '" + name + "', which the join needs", "Take it out."));
            if (!ways.containsKey(id)) {
                row.reject("id", "is a join that no station can make", "Add a row for it to 'times'.");
            }
            List<Plant.Way> usable = ways.getOrDefault(id, List.of()).stream()
                    .filter(way -> way.station().most() > 0)
                    .toList();
            if (!usable.isEmpty()) {
                list.add(new Plant.Join(id, between, row.names("with"), row.names("without"), usable));
            }
        });
        return list;
    }

    private Map<String, List<Plant.Way>> ways() {
        Map<String, List<Plant.Way>> ways = new HashMap<>();
        double units = products.values().stream()
                .mapToDouble(row -> row.amount("volume", 0))
                .sum();
        for (Input.Row row : input.rows("times")) {
            known(row, "station", List.of(row.text("station")), "station", stations.keySet());
            known(row, "join", List.of(row.text("join")), "join", joins.keySet());
            Plant.Station station = stations.get(row.text("station"));
            List<Plant.Way> own = ways.computeIfAbsent(row.text("join"), join -> new ArrayList<>());
            double seconds = row.amount("time", 0);
            int period = input.settings().whole("period", 0);
            if (seconds == 0) {
                row.reject("time", "is no time at all", "Give 0.001s or more.");
            } else if (period > 0 && seconds > period) {
                row.reject("time", "is longer than the period", "Give its unit, as in 90s: a bare number is hours.");
            } else if (seconds * units > MOST_SECONDS) {
                row.reject(
                        "time",
                        "makes more work, for all volumes, than can be counted",
                        "Plan a shorter period with smaller volumes.");
            } else if (own.stream().anyMatch(way -> way.station().equals(station))) {
                row.reject("join", "has two times on this station", "Keep one of the two rows.");
            } else if (station != null) {
                own.add(new Plant.Way(station, Math.round(1000 * seconds)));
            }
        }
        return ways;
    }

    private static void check(Subassemblies graph, Plant.Model model, Input.Row row) {
        if (graph.tooMany()) {
            row.reject(
                    "id",
                    "has too many subassemblies to enumerate",
                    "Narrow its joins with 'with' and 'without', or make modules that come assembled one component.");
        } else if (graph.splits(model.whole()).isEmpty()) {
            row.reject(
                    "id",
                    "cannot be assembled: the largest subassembly that its joins allow lacks "
                            + String.join(", ", model.names(model.whole() & ~graph.largest())),
                    "Add a join for what is lacking, loosen a 'with' or 'without', or raise a station's 'max' above 0.");
        }
    }

    private static void known(Input.Row row, String column, List<String> names, String what, Set<String> known) {
        names.stream().filter(name -> !known.contains(name)).forEach(name -> row.unknown(column, name, what, known));
    }
}
