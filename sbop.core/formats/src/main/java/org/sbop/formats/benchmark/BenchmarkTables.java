package org.sbop.formats.benchmark;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.Tables;
import org.sbop.api.model.Scenario;

/** Lays out benchmark projects as a scenario's tables. A period is an hour. */
final class BenchmarkTables {
    /** A capacity that leaves each project its own. */
    static final int LOCAL = -1;

    private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Place file;
    private final List<String> resourceIds = new ArrayList<>();
    private final List<Integer> shared;
    private final List<Cell> resources = new ArrayList<>();
    private final List<Cell> activities = new ArrayList<>();
    private final List<Cell> modes = new ArrayList<>();
    private final List<Cell> orders = new ArrayList<>();

    /** The first project gives the kinds of resources, and the counts of local ones. */
    BenchmarkTables(String name, BenchmarkProject first, List<Integer> shared, Place sharedAt) {
        file = new Place(name, 1, 0);
        this.shared = shared;
        for (int index = 0; index < shared.size(); index++) {
            boolean renewable = index < first.renewable();
            boolean local = shared.get(index) == LOCAL;
            String id = renewable ? "R" + (index + 1) : "N" + (index + 1 - first.renewable());
            resourceIds.add(id);
            resources.add(row(
                    local ? first.place() : sharedAt,
                    Map.of(
                            "id",
                            id,
                            "count",
                            (local ? first.capacities() : shared).get(index),
                            "renewable",
                            renewable,
                            "scope",
                            local ? "order" : "hall")));
        }
    }

    static Tables single(String name, BenchmarkProject project) {
        BenchmarkTables tables = new BenchmarkTables(name, project, project.capacities(), project.place());
        tables.add(project, 0, "", tables.file);
        return tables.build(Scenario.Origin.PROJECT_BENCHMARK);
    }

    void add(BenchmarkProject project, int release, Object criticalPath, Place place) {
        int order = orders.size() + 1;
        String product = "project " + order;
        List<BenchmarkProject.Job> jobs = project.jobs();
        List<List<Cell>> predecessors =
                jobs.stream().<List<Cell>>map(job -> new ArrayList<>()).toList();
        for (int number = 1; number <= jobs.size(); number++) {
            BenchmarkProject.Job job = jobs.get(number - 1);
            for (int successor : job.successors()) {
                predecessors.get(successor - 1).add(new Cell.Text(Integer.toString(number), job.place()));
            }
        }
        for (int number = 1; number <= jobs.size(); number++) {
            BenchmarkProject.Job job = jobs.get(number - 1);
            activities.add(row(
                    job.place(),
                    Map.of(
                            "product",
                            product,
                            "id",
                            number,
                            "after",
                            new Cell.Items(predecessors.get(number - 1), job.place()))));
            for (BenchmarkProject.JobMode mode : job.modes()) {
                Cell needs = byResource(mode.demands(), index -> mode.demands().get(index) > 0, mode.place());
                modes.add(row(
                        mode.place(),
                        Map.of("product", product, "activity", number, "duration", mode.duration(), "needs", needs)));
            }
        }
        Cell capacities = byResource(project.capacities(), index -> shared.get(index) == LOCAL, project.place());
        orders.add(row(
                place,
                Map.of(
                        "id",
                        order,
                        "product",
                        product,
                        "release",
                        START.plusHours(release),
                        "reference_lead_time",
                        criticalPath,
                        "capacities",
                        capacities)));
    }

    Tables build(Scenario.Origin origin) {
        return new Tables(
                row(
                        file,
                        Map.of(
                                "start",
                                START,
                                "resources",
                                new Cell.Items(resources, file),
                                "activities",
                                new Cell.Items(activities, file),
                                "modes",
                                new Cell.Items(modes, file),
                                "orders",
                                new Cell.Items(orders, file))),
                origin);
    }

    private Cell byResource(List<Integer> amounts, IntPredicate wanted, Place place) {
        return new Cell.Fields(
                IntStream.range(0, amounts.size())
                        .filter(wanted)
                        .mapToObj(index -> field(resourceIds.get(index), amounts.get(index), place))
                        .toList(),
                place);
    }

    private static Cell.Fields row(Place place, Map<String, Object> values) {
        return new Cell.Fields(
                values.entrySet().stream()
                        .map(entry -> field(entry.getKey(), entry.getValue(), place))
                        .toList(),
                place);
    }

    private static Cell.Field field(String name, Object value, Place place) {
        return new Cell.Field(name, value instanceof Cell cell ? cell : new Cell.Text(value.toString(), place), place);
    }
}
