package org.sbop.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.sbop.api.io.Source;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Result;
import org.sbop.api.store.Ending;
import org.sbop.api.store.Standing;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoredRun;
import org.sbop.api.store.Upload;

/** Synthetic uploads and results. */
final class Samples {
    static final Standing HALFWAY = new Standing(12.5, 300, 1.5, "{\"late\":1}");

    private Samples() {}

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Upload upload(String name) {
        return upload(name, bytes("name: " + name));
    }

    static Upload upload(String name, byte[] content) {
        return new Upload(Source.of("plans/hall.yaml", content), name, "hall", "{}");
    }

    /** Bytes that do not compress. */
    static byte[] noise(long seed, int size) {
        byte[] bytes = new byte[size];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    static String queue(Store store, String scenario) {
        return store.addRun(scenario, 1, StoredRun.Action.OPTIMIZE, "{}", Map.of())
                .orElseThrow()
                .id();
    }

    static Ending done(int activities) {
        return Ending.of(StoredRun.State.DONE, HALFWAY).with(hall(activities), bytes("activities: " + activities));
    }

    /** Activities of an hour, one after the other from 01:00 in Berlin on the night when the clocks go forward. */
    static Result hall(int activities) {
        Scenario hall = new Scenario(
                "hall",
                Instant.parse("2027-03-28T00:00:00Z"),
                ZoneId.of("Europe/Berlin"),
                Scenario.Origin.HALL,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                0,
                List.of(),
                List.of());
        Crew crew = new Crew(Map.of("weld", List.of("welders#1", "O'Neil")));
        List<Schedule.Entry> entries = IntStream.range(0, activities)
                .mapToObj(i -> new Schedule.Entry(
                        new TaskId("G-1", "frame", "a" + i),
                        0,
                        i * Time.HOUR,
                        (i + 1) * Time.HOUR,
                        List.of(new Segment(i * Time.HOUR, (i + 1) * Time.HOUR, crew))))
                .toList();
        Figures figures = new Figures(
                Map.of("makespan", (double) activities),
                new Cost(100, 20, 0, 0, 3, 50, 10),
                List.of(
                        new Figures.OrderFigures("G-1", activities * Time.HOUR, Time.HOUR / 2, 50, 0),
                        new Figures.OrderFigures("G-2", 0, Time.NONE, 0, 10)),
                List.of());
        return new Result(hall, new Schedule(entries, List.of(), null), figures, null, null, null, List.of());
    }

    /** Each row as its values with bars between them. */
    static List<String> query(DataSource source, String query, Object... values) throws SQLException {
        try (Connection connection = source.getConnection()) {
            return new Sql(connection, new ReentrantLock())
                    .list(
                            query,
                            row -> {
                                List<String> cells = new ArrayList<>();
                                for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                                    cells.add(row.getString(i));
                                }
                                return String.join("|", cells);
                            },
                            values);
        }
    }

    /** The command that runs a class of this class path in a JVM of its own. */
    static List<String> java(String main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                main));
        command.addAll(List.of(arguments));
        return command;
    }
}
