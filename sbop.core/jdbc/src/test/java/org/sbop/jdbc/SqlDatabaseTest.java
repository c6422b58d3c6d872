package org.sbop.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.io.Document;
import org.sbop.api.io.Source;
import org.sbop.api.model.Order;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.rules.Catalogue;
import org.sbop.runs.RunPlanner;
import org.sbop.verifier.ScheduleVerifier;

/** With the Derby that is built in, and with H2 from the drivers' folder. */
final class SqlDatabaseTest {
    private static final FileFormats FORMATS = FileFormats.builtIn();
    private static final String PASSWORD = "s3cret-word";
    private static final TimeZone ZONE = TimeZone.getDefault();
    private static final String ERP = """
            CREATE TABLE erp.hall_settings ("START" TIMESTAMP, "ZONE" VARCHAR(20), name CHAR(12));
            INSERT INTO erp.hall_settings VALUES ('2027-03-14 02:30:00', 'Europe/Berlin', 'Nightly');
            CREATE TABLE erp."Hall_Shifts" (calendar VARCHAR(9), days DATE, from_ TIME, "To" TIME);
            INSERT INTO erp."Hall_Shifts" VALUES ('day', '2027-03-14', '02:30:00', '14:00:00');
            CREATE TABLE erp.staff (team INTEGER, wage DECIMAL(8, 3), badge VARCHAR(9));
            INSERT INTO erp.staff VALUES (7, 40.125, 'x');
            CREATE VIEW erp.hall_resources AS SELECT team AS id, wage AS rate, 'day' AS calendar, badge FROM erp.staff;
            CREATE TABLE erp.hall_activities (product VARCHAR(9), id VARCHAR(20), duration DECIMAL(5, 2), needs CLOB);
            INSERT INTO erp.hall_activities VALUES ('p', 'o''clock', 2.00, '7: 1');
            CREATE TABLE erp.hall_orders (id VARCHAR(9) PRIMARY KEY, product VARCHAR(9), due DATE);
            INSERT INTO erp.hall_orders VALUES ('B', 'p', NULL), ('A', 'p', '2027-03-15')
            """;

    @TempDir
    static Path home;

    private static SqlDatabase database;
    private static int made;

    @BeforeAll
    static void open() throws IOException, URISyntaxException {
        // There the clocks skip 02:30 on that day, and in the scenario's zone they do not.
        TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
        Files.copy(
                Path.of(org.h2.Driver.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                home.resolve("h2.jar"));
        System.setProperty("derby.stream.error.file", home.resolve("derby.log").toString());
        database = new SqlDatabase(home, Map.of("SBOP_JDBC_USER", "planner", "SBOP_JDBC_PASSWORD", PASSWORD));
    }

    @AfterAll
    static void close() throws IOException {
        database.close();
        TimeZone.setDefault(ZONE);
    }

    private static String create(String product) {
        return product.equals("derby")
                ? "jdbc:derby:memory:db" + made++ + ";create=true"
                : "jdbc:h2:" + home.resolve("db" + made++);
    }

    /** Returns the rows of the last statement. */
    private static List<String> sql(String url, String script) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url, "planner", PASSWORD);
                Statement statement = connection.createStatement()) {
            for (String command : script.split(";\n", -1)) {
                if (statement.execute(command)) {
                    ResultSet found = statement.getResultSet();
                    while (found.next()) {
                        rows.add(found.getString(1));
                    }
                }
            }
        }
        return rows;
    }

    private static String erp(String product) throws SQLException {
        String url = create(product);
        // Derby reads the text of a time in the machine's zone.
        TimeZone machine = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        sql(url, "CREATE SCHEMA erp;\n" + ERP);
        TimeZone.setDefault(machine);
        return url;
    }

    private static Document read(String url) {
        return FORMATS.read(database.read(url, FORMATS.schemas()));
    }

    private static Result simulate(Document document) {
        RunPlanner planner = new RunPlanner(new Engine(), new TotalCostModel(), new ScheduleVerifier());
        TotalCostModel.objectives().forEach(planner.objectives()::add);
        Catalogue.dispatchRules().forEach(planner.rules()::add);
        return planner.simulate(Request.of(document.hall()).build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"derby", "h2"})
    void readsTypedTablesAndViewsAndWritesTheResultBack(String product) throws SQLException {
        String url = erp(product);
        String hall = url + "#schema=erp,prefix=hall_,keep=2";
        Document document = read(hall);
        assertThat(document.hall().start()).isEqualTo(Instant.parse("2027-03-14T01:30:00Z"));
        assertThat(document.hall().orders()).extracting(Order::id).containsExactly("A", "B");
        assertThat(document.tables().notes()).singleElement().asString().contains("badge");
        Result result = simulate(document);
        assertThat(result.figures().cost().total()).isEqualTo(4 * 40.125);

        assertThat(Stream.generate(() -> database.write(hall, result)).limit(3)).containsExactly(1, 2, 3);
        assertThat(sql(url, "SELECT DISTINCT run_id FROM erp.hall_sbop_work")).containsExactlyInAnyOrder("2", "3");
        assertThat(sql(url, """
                SELECT order_id || ' ' || activity FROM erp.hall_sbop_activities WHERE run_id = 3
                AND HOUR(start_time) = 2 AND HOUR(start_utc) = 1"""))
                .containsExactly(result.schedule().entries().stream()
                                .filter(entry -> entry.start() == 0)
                                .findFirst()
                                .orElseThrow()
                                .task()
                                .order()
                        + " o'clock");
    }

    @ParameterizedTest
    @ValueSource(strings = {"derby", "h2"})
    void aFaultNamesTableRowAndColumn(String product) throws SQLException {
        String url = erp(product);
        sql(url, "UPDATE erp.hall_orders SET product = 'q' WHERE id = 'B'");
        assertThatThrownBy(() -> read(url + "#schema=erp,prefix=hall_"))
                .hasMessageContaining("table HALL_ORDERS, row 2 (ID B), column PRODUCT: ");
        assertThatThrownBy(() -> read(url)).hasMessageContaining("no table or view 'settings'");
        assertThatThrownBy(() -> read(url + "#schema=epr")).hasMessageContainingAll("no schema 'epr'", "ERP");
    }

    @ParameterizedTest
    @ValueSource(strings = {"derby", "h2"})
    void scenariosGoThroughADatabaseUnchanged(String product) throws IOException {
        String url = create(product);
        for (String example : List.of("hall.yaml", "replanning.yaml")) {
            Document original = FORMATS.read(Source.of(Path.of("../../examples", example)));
            database.write(url + "#replace", original, FORMATS.schemas().get(0));
            assertThat(json(read(url))).isEqualTo(json(original));
            assertThatThrownBy(() ->
                            database.write(url, original, FORMATS.schemas().get(0)))
                    .hasMessageContaining("exist already");
        }
    }

    private static String json(Document document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FORMATS.write(document, "x.json", out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"derby", "h2"})
    void aFailedWriteChangesNoRowAndANewerVersionIsRefused(String product) throws SQLException {
        String url = create(product);
        Result result = simulate(FORMATS.read(Source.of(Path.of("../../examples/hall.yaml"))));
        database.write(url, result);
        sql(url, "ALTER TABLE sbop_work ADD CHECK (run_id < 2)");
        assertThatThrownBy(() -> database.write(url + "#keep=1", result)).hasMessageContaining("no row was changed");
        assertThat(sql(url, "SELECT run_id FROM sbop_runs UNION SELECT run_id FROM sbop_activities"))
                .containsExactly("1");

        sql(url, "UPDATE sbop_version SET format_version = 2");
        assertThatThrownBy(() -> database.prepare(url)).hasMessageContaining("version 2");
    }

    @Test
    void passwordsAreUsedAndNeverShown() throws IOException {
        String url = create("h2");
        database.prepare(url);
        try (SqlDatabase stranger =
                new SqlDatabase(home, Map.of("SBOP_JDBC_USER", "planner", "SBOP_JDBC_PASSWORD", "guess"))) {
            assertThatThrownBy(() -> stranger.prepare(url)).hasMessageContaining("cannot be opened");
        }
        // H2 quotes a setting that it does not understand.
        assertThatThrownBy(() -> database.prepare(url + ";MODE=" + PASSWORD))
                .hasMessageContaining("***")
                .hasMessageNotContaining(PASSWORD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:x://h/db?password=hush",
                "jdbc:x://me:hush@h/db",
                "jdbc:x:db;PWD=hush",
                "jdbc:oracle:thin:me/hush@h"
            })
    void aPasswordInTheUrlIsRefusedWithoutRepeatingIt(String url) {
        assertThatThrownBy(() -> Address.parse(url))
                .hasMessageContaining("SBOP_JDBC_PASSWORD")
                .hasMessageNotContaining("hush");
    }

    @Test
    void aMissingDriverNamesTheFolder() {
        assertThatThrownBy(() -> database.prepare("jdbc:none:db"))
                .hasMessageContainingAll("No driver", home.toString());
    }
}
