package org.sbop.nowait.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sbop.api.design.Input;
import org.sbop.nowait.line.Line;

/** Reads the stages with their downtimes and transports. */
final class StageReader {
    private static final int MOST_STAGES = 200;
    private static final int MOST_MACHINES = 100;
    private static final int MOST_SPACE = 1_000_000;

    private final Input input;
    private final List<Input.Row> rows;
    private final List<String> names;

    StageReader(Input input) {
        this.input = input;
        rows = input.rows("stages");
        names = rows.stream().map(row -> row.text("id")).toList();
        LineReader.byId(rows);
        if (rows.isEmpty() || rows.size() > MOST_STAGES) {
            input.reject(
                    "The line has " + rows.size() + " stages.", "Give the table stages 1 to " + MOST_STAGES + " rows.");
        }
        input.stopIfRejected();
    }

    int count() {
        return names.size();
    }

    /** The position of a stage, or -1 once it is reported as unknown. */
    int find(Input.Row row, String column, String name) {
        int stage = names.indexOf(name);
        if (stage < 0) {
            row.unknown(column, name, "stage", names);
        }
        return stage;
    }

    static long space(Input.Row row, String column, double amount) {
        if (amount > MOST_SPACE) {
            row.reject(column, "is more than " + MOST_SPACE, "Give all space in a larger unit.");
        }
        return Math.round(Math.min(amount, MOST_SPACE) * Line.SPACE_UNIT);
    }

    List<Line.Stage> stages() {
        List<List<List<Line.Stop>>> stops = new ArrayList<>();
        for (Input.Row row : rows) {
            int machines = row.whole("machines", 1);
            if (machines < 1 || machines > MOST_MACHINES) {
                row.reject("machines", "is not from 1 to " + MOST_MACHINES, "Give the number of the stage's machines.");
            }
            stops.add(Stream.<List<Line.Stop>>generate(ArrayList::new)
                    .limit(Math.max(1, Math.min(machines, MOST_MACHINES)))
                    .toList());
        }
        input.rows("downtimes").forEach(row -> addDowntime(row, stops));
        List<Line.Stage> stages = new ArrayList<>();
        for (Input.Row row : rows) {
            List<List<Line.Stop>> own = stops.get(stages.size());
            stages.add(new Line.Stage(
                    row.text("id"),
                    row.has("space") ? space(row, "space", row.amount("space", 0)) * own.size() : Line.UNLIMITED,
                    row.whole("buffer", input.settings().whole("buffer", 0)),
                    own.stream().map(StageReader::merged).toList()));
        }
        return stages;
    }

    private void addDowntime(Input.Row row, List<List<List<Line.Stop>>> stops) {
        int stage = find(row, "stage", row.text("stage"));
        Line.Stop stop = new Line.Stop(row.whole("from", 0), row.whole("to", 0));
        if (stop.to() <= stop.from()) {
            row.reject("to", "is not after from", "Count both from the start of the schedule, as in 30m and 45m.");
        }
        if (stage < 0) {
            return;
        }
        List<List<Line.Stop>> machines = stops.get(stage);
        int machine = row.whole("machine", 0);
        if (!row.has("machine")) {
            machines.forEach(own -> own.add(stop));
        } else if (machine >= 1 && machine <= machines.size()) {
            machines.get(machine - 1).add(stop);
        } else {
            row.reject(
                    "machine",
                    "is not a machine of stage '" + names.get(stage) + "'",
                    "Give a number from 1 to " + machines.size() + ", or none for all its machines.");
        }
    }

    private static List<Line.Stop> merged(List<Line.Stop> stops) {
        List<Line.Stop> merged = new ArrayList<>();
        for (Line.Stop stop :
                stops.stream().sorted(Comparator.comparingInt(Line.Stop::from)).toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).to() >= stop.from()) {
                merged.set(
                        last,
                        new Line.Stop(
                                merged.get(last).from(),
                                Math.max(merged.get(last).to(), stop.to())));
            } else {
                merged.add(stop);
            }
        }
        return List.copyOf(merged);
    }

    int[][] transport() {
        int[][] times = new int[count()][count()];
        boolean[][] given = new boolean[count()][count()];
        for (Input.Row row : input.rows("transports")) {
            int from = find(row, "from", row.text("from"));
            int to = find(row, "to", row.text("to"));
            if (from < 0 || to < 0) {
                continue;
            }
            if (to <= from) {
                row.reject(
                        "to",
                        "does not come after stage '" + names.get(from) + "'",
                        "Products move one way, in the order of the table stages.");
            } else if (given[from][to]) {
                row.reject(
                        "to", "has a time from stage '" + names.get(from) + "' already", "Remove one of the two rows.");
            }
            given[from][to] = true;
            times[from][to] = row.whole("time", 0);
        }
        int usual = input.settings().whole("transport", 0);
        for (int from = 0; from < count(); from++) {
            long way = 0;
            for (int to = from + 1; to < count(); to++) {
                way += given[to - 1][to] ? times[to - 1][to] : usual;
                if (!given[from][to]) {
                    times[from][to] = (int) Math.min(way, Integer.MAX_VALUE);
                }
            }
        }
        return times;
    }
}
