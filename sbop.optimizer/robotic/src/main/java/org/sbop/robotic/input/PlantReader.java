package org.sbop.robotic.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.design.Input;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.line.Plant;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.Words;

/** Gives a scenario's tables their meaning. For one use. */
public final class PlantReader {
    /** The longest cycle, in seconds. */
    static final int LONGEST = 100_000_000;

    /** Where tools may cost more than a model earns, no cycle is too slow to pay; the search stops at this factor. */
    private static final int MOST_SLOWING = 10;

    private static final List<String> STATION_COLUMNS =
            List.of("station_cost", "tool_life", "tool_cost", "handling_seconds");

    private final Input input;
    private final Input.Row settings;
    private final List<Input.Row> robots;
    private final int ticks;

    public PlantReader(Input input) {
        this.input = input;
        settings = input.settings();
        robots = input.rows("robots");
        ticks = ticks();
    }

    public Plant read() {
        checkSizes();
        BreakCalendar calendar = new BreakCalendar(input);
        input.stopIfRejected();
        Station spare = station(settings, "");
        int limit = settings.whole("stations", Math.max(1, robots.size()));
        List<Station> stations = Plant.extended(
                robots.stream().map(row -> station(row, row.text("id"))).toList(), spare, limit);
        Optional<String> unsaid = STATION_COLUMNS.stream()
                .filter(column -> !settings.has(column) && robots.stream().anyMatch(row -> row.has(column)))
                .findFirst();
        if (unsaid.isPresent() && limit > robots.size()) {
            settings.reject(
                    "stations",
                    "is more than the " + robots.size() + " in 'robots', and the others have no '" + unsaid.get() + "'",
                    "List them too, or give it as a setting.");
        }
        List<Input.Row> rows = input.rows("models");
        checkModels(rows);
        input.stopIfRejected();
        List<String> ids = rows.isEmpty()
                ? List.of("part")
                : rows.stream().map(row -> row.text("id")).toList();
        OperationRows operations = new OperationRows(input, ids, stations, ticks);
        input.stopIfRejected();
        List<PartModel> models = models(ids, operations, stations, calendar);
        Line line = new Line(
                stations,
                limit,
                models,
                ticks,
                calendar.stretch(),
                calendar.breaksPerYear(),
                calendar.slots(),
                calendar.breaks());
        new FeasibilityCheck(input, line, operations).check();
        return new Plant(line, settings.has("stations") || !robots.isEmpty(), unsaid.isPresent() ? null : spare);
    }

    /** The coarsest clock, down to milliseconds, on which all times are whole. */
    private int ticks() {
        List<Double> times = new ArrayList<>();
        Stream.of("handling_seconds", "approach_seconds", "spot_seconds")
                .forEach(column -> times.add(seconds(settings, column)));
        robots.forEach(row -> times.add(seconds(row, "handling_seconds")));
        input.rows("operations").forEach(row -> times.add(seconds(row, "seconds")));
        return IntStream.of(1, 10, 100)
                .filter(fine -> times.stream().allMatch(time -> Math.abs(time * fine - Math.rint(time * fine)) < 1e-7))
                .findFirst()
                .orElse(1000);
    }

    private static double seconds(Input.Row row, String column) {
        double seconds = row.amount(column, 0);
        if (seconds > LONGEST) {
            row.reject(column, "is too long", "Give at most " + Words.number(LONGEST) + " seconds.");
        }
        return seconds;
    }

    private void checkSizes() {
        Stream.of("stations", "tool_life", "breaks_per_year").forEach(column -> positive(settings, column));
        if (settings.whole("stations", 0) > Plant.MOST_STATIONS) {
            settings.reject("stations", "is too many", "Give at most " + Plant.MOST_STATIONS + ".");
        }
        if (robots.size() > Plant.MOST_STATIONS) {
            input.reject("There are " + robots.size() + " robots.", "List at most " + Plant.MOST_STATIONS + ".");
        }
        unique(robots);
        for (Input.Row row : robots) {
            positive(row, "tool_life");
            int life = row.whole("tool_life", settings.whole("tool_life", -1));
            if (row.has("spots_left") && row.whole("spots_left", 0) > life) {
                row.reject(
                        "spots_left",
                        life < 0 ? "is given for a tool that does not wear" : "is more than a new tool's " + life,
                        "Correct it, or 'tool_life'.");
            }
        }
    }

    private Station station(Input.Row row, String id) {
        double life = row.amount("tool_life", settings.amount("tool_life", Double.POSITIVE_INFINITY));
        return new Station(
                id,
                row.amount("station_cost", settings.amount("station_cost", 0)),
                life,
                row.amount("tool_cost", settings.amount("tool_cost", 0)),
                Math.round(ticks * row.amount("handling_seconds", settings.amount("handling_seconds", 0))),
                id.isEmpty() ? life : row.amount("spots_left", life));
    }

    private void checkModels(List<Input.Row> rows) {
        unique(rows);
        boolean priced = rows.stream().anyMatch(row -> row.has("profit") || row.has("excess_profit"));
        for (String column : List.of("demand", "profit", "cycle_seconds")) {
            boolean needed = priced || rows.stream().anyMatch(row -> row.has(column));
            rows.stream()
                    .filter(row -> needed && !row.has(column))
                    .forEach(row -> row.reject("id", "has no '" + column + "'", "Give it for every model."));
        }
        for (Input.Row row : rows) {
            positive(row, "demand");
            for (String column : List.of("cycle_seconds", "min_cycle_seconds", "max_cycle_seconds")) {
                positive(row, column);
                seconds(row, column);
            }
            for (String longer : List.of("cycle_seconds", "max_cycle_seconds")) {
                if (row.whole("min_cycle_seconds", 0) > row.whole(longer, LONGEST)) {
                    row.reject("min_cycle_seconds", "is longer than '" + longer + "'", "Correct one of the two.");
                }
            }
        }
    }

    private List<PartModel> models(
            List<String> ids, OperationRows operations, List<Station> stations, BreakCalendar calendar) {
        List<Input.Row> rows = input.rows("models");
        ToDoubleFunction<Input.Row> time = row -> row.amount("demand", 1) * row.whole("cycle_seconds", 1);
        double allTime = rows.stream().mapToDouble(time).sum();
        List<PartModel> models = new ArrayList<>();
        for (int h = 0; h < ids.size(); h++) {
            List<Operation> own = operations.of(h);
            int unhurried = unhurried(own, operations.count(), stations, calendar);
            if (rows.isEmpty()) {
                models.add(new PartModel(ids.get(h), new PartModel.Market(0, 0, 0, 0, 0), 1, unhurried, false, own));
                continue;
            }
            Input.Row row = rows.get(h);
            int cycle = row.whole("cycle_seconds", 0);
            int longest = row.whole("max_cycle_seconds", Math.max(cycle, unhurried));
            double profit = row.amount("profit", 0);
            PartModel.Market market = new PartModel.Market(
                    row.has("profit") ? row.amount("demand", 0) : 0,
                    profit,
                    row.amount("excess_profit", profit),
                    cycle,
                    row.whole("min_cycle_seconds", Math.min(cycle, longest)));
            double share = time.applyAsDouble(row) / allTime;
            boolean capped = row.has("max_cycle_seconds");
            PartModel model = new PartModel(ids.get(h), market, share, longest, capped, own);
            models.add(
                    capped
                            ? model
                            : new PartModel(
                                    model.id(), market, share, sparingTools(model, stations, calendar), false, own));
        }
        return List.copyOf(models);
    }

    /** A cycle at which any one station could do a whole part, and tools could wait their turn to be changed. */
    private int unhurried(List<Operation> own, int operations, List<Station> stations, BreakCalendar calendar) {
        double work = own.stream().mapToDouble(Operation::time).sum()
                + stations.stream().mapToLong(Station::handling).max().orElseThrow();
        double life = stations.stream().mapToDouble(Station::life).min().orElseThrow();
        double turns = Math.max(1, 2.0 * calendar.slots().size() * operations);
        double wearing = turns
                * calendar.stretch()
                * own.stream().mapToDouble(Operation::spots).sum()
                / life;
        return (int) Math.min(LONGEST, Math.max(1, Math.ceil(Math.max(work / ticks, wearing))));
    }

    /**
     * Slowing down past the model's longest cycle saves at most what its tools cost there. This is the cycle at which
     * the lost sales exceed that.
     */
    private static int sparingTools(PartModel model, List<Station> stations, BreakCalendar calendar) {
        int cycle = model.maxCycle();
        double revenue = model.market().revenue(cycle);
        double costPerSpot = stations.stream()
                .mapToDouble(station -> station.toolCost() / station.life())
                .max()
                .orElseThrow();
        double spotsPerYear =
                (double) calendar.breaksPerYear() * calendar.stretch() * model.share() / cycle * model.spots();
        // A tool that lasts whole breaks only is used to more than half.
        double saving = 2 * costPerSpot * spotsPerYear;
        if (saving == 0 || revenue == 0) {
            return cycle;
        }
        return (int) Math.min(LONGEST, Math.ceil(cycle / Math.max(1.0 / MOST_SLOWING, 1 - saving / revenue)));
    }

    static void positive(Input.Row row, String column) {
        if (row.amount(column, 1) <= 0) {
            row.reject(column, "is zero", "Give more than zero, or leave it out.");
        }
    }

    private static void unique(List<Input.Row> rows) {
        Map<String, Input.Row> first = new HashMap<>();
        for (Input.Row row : rows) {
            Input.Row earlier = first.putIfAbsent(row.text("id"), row);
            if (earlier != null) {
                row.reject("id", "is already used at " + earlier.place(), "Give each row its own.");
            }
        }
    }
}
