package org.sbop.robotic.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.sbop.api.design.Input;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.Words;

/** The table of operations, sorted out by model. */
final class OperationRows {
    private static final int MOST_PER_MODEL = 2000;
    private static final int MOST_SPOTS = 1_000_000;

    private final Input input;
    private final List<Station> stations;
    private final int ticks;
    private final Map<String, List<Input.Row>> byId = new LinkedHashMap<>();
    private final List<Map<String, Input.Row>> byModel = new ArrayList<>();
    private final List<String> models;

    OperationRows(Input input, List<String> models, List<Station> stations, int ticks) {
        this.input = input;
        this.models = models;
        this.stations = stations;
        this.ticks = ticks;
        models.forEach(model -> byModel.add(new LinkedHashMap<>()));
        input.rows("operations").forEach(this::sort);
        input.rows("operations").forEach(this::check);
        for (int h = 0; h < models.size(); h++) {
            int count = byModel.get(h).size();
            if (count == 0 || count > MOST_PER_MODEL) {
                input.reject(
                        "The model '" + models.get(h) + "' has " + count + " operations.",
                        "Give it from 1 to " + MOST_PER_MODEL + " rows in 'operations'.");
            }
        }
    }

    /** Of all models together. */
    int count() {
        return byModel.stream().mapToInt(Map::size).sum();
    }

    Input.Row row(int model, Operation operation) {
        return Objects.requireNonNull(byModel.get(model).get(operation.id()));
    }

    List<Operation> of(int model) {
        Map<String, Integer> positions = new HashMap<>();
        byModel.get(model).keySet().forEach(id -> positions.put(id, positions.size()));
        return byModel.get(model).values().stream()
                .map(row -> new Operation(
                        row.text("id"),
                        row.whole("spots", 0),
                        Math.round(ticks * seconds(row)),
                        predecessors(row, positions),
                        able(row),
                        row.names("stations").isEmpty() && row.names("guns").isEmpty()))
                .toList();
    }

    private List<String> modelsOf(Input.Row row) {
        return row.names("models").isEmpty() ? models : row.names("models");
    }

    private void sort(Input.Row row) {
        byId.computeIfAbsent(row.text("id"), id -> new ArrayList<>()).add(row);
        for (String model : new LinkedHashSet<>(modelsOf(row))) {
            if (!models.contains(model)) {
                row.unknown("models", model, "model", models);
                continue;
            }
            Input.Row earlier = byModel.get(models.indexOf(model)).putIfAbsent(row.text("id"), row);
            if (earlier != null) {
                row.reject(
                        "id",
                        "is already an operation of '" + model + "', at " + earlier.place(),
                        "Give each its own id.");
            }
        }
    }

    private void check(Input.Row row) {
        Set<String> related = new TreeSet<>();
        for (String before : row.names("after")) {
            if (byId.getOrDefault(before, List.of()).stream()
                    .allMatch(other -> Collections.disjoint(modelsOf(other), modelsOf(row)))) {
                modelsOf(row).stream()
                        .filter(models::contains)
                        .forEach(model -> related.addAll(
                                byModel.get(models.indexOf(model)).keySet()));
                row.unknown("after", before, "operation", related);
            }
        }
        List<String> ids = stations.stream().map(Station::id).toList();
        List<String> unknown =
                row.names("stations").stream().filter(id -> !ids.contains(id)).toList();
        unknown.forEach(id -> row.unknown("stations", id, "station", ids));
        if (unknown.isEmpty() && able(row).isEmpty()) {
            row.reject(
                    "id",
                    "can be done by no station: it needs the gun " + String.join(" or ", row.names("guns")) + ", which "
                            + (row.has("stations") ? "none of its stations" : "no robot") + " has",
                    "Give one of them that gun in 'robots', or correct 'guns'.");
        }
        if (!row.has("seconds") && !(row.has("spots") && input.settings().has("spot_seconds"))) {
            row.reject("id", "has no time", "Give its 'seconds', or its 'spots' and the setting 'spot_seconds'.");
        }
        if (row.whole("spots", 0) > MOST_SPOTS) {
            row.reject("spots", "is too many", "Give at most " + Words.number(MOST_SPOTS) + ".");
        }
    }

    private double seconds(Input.Row row) {
        Input.Row settings = input.settings();
        return row.amount(
                "seconds",
                settings.amount("approach_seconds", 0) + settings.amount("spot_seconds", 0) * row.whole("spots", 0));
    }

    /** An operation that the model lacks passes its own predecessors on. */
    private List<Integer> predecessors(Input.Row row, Map<String, Integer> positions) {
        Set<Integer> found = new TreeSet<>();
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(row.names("after"));
        while (!open.isEmpty()) {
            String id = open.remove();
            Integer position = positions.get(id);
            if (position != null) {
                found.add(position);
            } else if (seen.add(id)) {
                byId.getOrDefault(id, List.of()).forEach(other -> open.addAll(other.names("after")));
            }
        }
        return List.copyOf(found);
    }

    private BitSet able(Input.Row row) {
        List<Input.Row> robots = input.rows("robots");
        List<String> named = row.names("stations");
        List<String> guns = row.names("guns");
        BitSet able = new BitSet();
        for (int j = 0; j < stations.size(); j++) {
            boolean reaches = guns.isEmpty()
                    || (j < robots.size() && guns.contains(robots.get(j).text("gun")));
            able.set(
                    j,
                    reaches
                            && (named.isEmpty()
                                    || named.contains(stations.get(j).id())));
        }
        return able;
    }
}
