package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.plugins.PluginJar;
import org.sbop.plugins.Plugins;

/** The routes, as an integrator uses them. One server serves all tests. */
class HttpRoutesTest {
    private static final String RUNS = "/api/runs";
    private static final String SIMULATIONS = "/api/simulations";
    private static final byte[] NOTHING = {};

    @TempDir
    static Path folder;

    private static HttpApi api;
    private static String hall;

    @BeforeAll
    static void start() throws Exception {
        HttpApi.settings(folder, "max.runs = 1\nmax.queue = 2\n");
        api = new HttpApi(folder);
        hall = api.example("hall.yaml");
    }

    @AfterAll
    static void stop() {
        api.close();
    }

    @Test
    void everyDocumentedOperationAnswersAsDocumented() throws Exception {
        String scenario = "/api/scenarios/"
                + api.upload("pump.yaml", read("overtime.yaml")).expect(201).id();
        api.send(
                        "POST",
                        scenario + "/versions",
                        api.get(scenario + "/file?format=json").response().body())
                .expect(201);
        String id = api.get(scenario).id();
        api.finish(api.start(SIMULATIONS, id, ""));
        String run = api.start(RUNS, id, "'evaluations': 50");
        api.finish(run);
        api.watch();
        String export = (String) api.get("/api/formats").at("$.exports[0].name");

        for (String operation : api.operations()) {
            if (operation.startsWith("GET ") && !operation.equals("GET /api/events")) {
                api.get(operation
                        .substring(4)
                        .replace("/api/runs/{id}", run)
                        .replace("/api/scenarios/{id}", scenario)
                        .replace("{kind}", "hall")
                        .replace("{format}", export));
            }
        }
        assertThat(api.post(run + "/cancel", "").at("$.state")).isEqualTo("done");
        api.send("DELETE", run, NOTHING).expect(204);
        api.send("DELETE", scenario, NOTHING).expect(204);

        api.send("GET", run, NOTHING).expect(404);
        api.send("GET", scenario, NOTHING).expect(404);
        // Only a terminal gets a code to sign in with; HttpServerTest has one.
        assertThat(api.operations())
                .filteredOn(each -> !api.succeeded().contains(each))
                .containsExactly("POST /login");
    }

    @Test
    void aRunGivesWhatTheCommandLineGives() throws Exception {
        String run = api.start(
                RUNS,
                hall,
                "'evaluations': 300, 'seed': 7, 'rule': 'EDD,SPT', 'objective': ['tardiness'], 'label': 'x'");
        Sbop.Ended local = HttpApi.sbop(folder)
                .run(
                        "optimize",
                        Sbop.HALL,
                        "--evaluations",
                        "300",
                        "--seed",
                        "7",
                        "--rule",
                        "EDD,SPT",
                        "--objective",
                        "tardiness",
                        "--json")
                .withStatus(0);

        HttpApi.Reply ended = api.finish(run);

        assertThat(api.get(run + "/result").at("$.activities")).isEqualTo(local.json("$.activities"));
        assertThat(List.of(ended.at("$.state"), ended.at("$.objective"), ended.at("$.label")))
                .containsExactly("done", "tardiness", "x");
        assertThat(api.get(run + "/verification").at("$.valid")).isEqualTo(true);
        assertThat(api.get(run + "/history").list("$.items[*].value").stream()
                        .map(value -> -((Number) value).doubleValue())
                        .toList())
                .isNotEmpty()
                .isSorted();
    }

    @Test
    void aScenarioReadsTheSameInEveryFormWhetherOrNotItsTypeIsTold() throws Exception {
        for (Object format : api.get("/api/formats").list("$.downloads")) {
            HttpApi.Reply file = api.get("/api/scenarios/" + hall + "/file?format=" + format);
            for (String type : List.of(file.header("Content-Type"), "application/x-www-form-urlencoded")) {
                HttpApi.Reply copy = api.send(
                                "POST", "/api/scenarios", file.response().body(), "Content-Type", type)
                        .expect(201);
                assertThat(copy.at("$.activities"))
                        .as("%s as %s", format, type)
                        .isEqualTo(api.get("/api/scenarios/" + hall).at("$.activities"));
            }
        }
        assertThat(api.get("/api/scenarios/" + hall + "/file").text()).isEqualTo(Files.readString(Path.of(Sbop.HALL)));
    }

    @Test
    void faultsComeWithTheirPlacesAndNothingIsStored() throws Exception {
        Object before = api.get("/api/scenarios").at("$.total");

        HttpApi.Reply refusal = api.upload(
                        "pump.yaml",
                        read("overtime.yaml").replace("18h", "soon").replace("rate: 40", "rate: x"))
                .expect(400);

        assertThat(refusal.list("$.faults[*].place"))
                .hasSize(2)
                .allMatch(place -> place.toString().startsWith("pump.yaml:"));
        assertThat(api.get("/api/scenarios").at("$.total")).isEqualTo(before);
    }

    @Test
    void aWrongRequestIsRefusedBeforeItIsQueued() throws Exception {
        Map<String, String> places = Map.of(
                "'strategy': 'magic'",
                "strategy",
                "'time': 10",
                "time",
                "'tiem': '1s'",
                "tiem",
                "'threads': 5000",
                "threads",
                "'now': 'teatime'",
                "now",
                "'plan': {'activities': 1}",
                "plan",
                "'stability': 1",
                "stability");
        for (Map.Entry<String, String> each : places.entrySet()) {
            assertThat(api.post(RUNS, "{'scenario': '" + hall + "', " + each.getKey() + "}")
                            .expect(400)
                            .at("$.faults[0].place")
                            .toString())
                    .contains(each.getValue());
        }
        api.post(RUNS, "{'scenario': '" + hall + "', 'strategy': 'genetic', 'objective': 'cost,makespan'}")
                .expect(400);
        byte[] study = Files.readAllBytes(Sbop.ROOT.resolve("examples/robotic-line.yaml"));
        assertThat(api.send("POST", "/api/scenarios/" + hall + "/versions?name=line.yaml", study)
                        .expect(400)
                        .text())
                .contains("new scenario");
        api.post(RUNS, "{'scenario': 'nobody'}").expect(404);
        api.post(RUNS, "{'scenario': ").expect(400);
        api.post(SIMULATIONS, "{'scenario': '" + hall + "', 'time': '1s'}").expect(400);
        assertThat(api.send("PUT", RUNS, NOTHING).expect(405).header("Allow")).contains("GET", "POST");
    }

    @Test
    void aRunThatFindsNoScheduleSaysWhy() throws Exception {
        String run =
                api.start(RUNS, api.upload("pump.yaml", read("never-fits.yaml")).id(), "'evaluations': 10");

        HttpApi.Reply ended = api.finish(run);

        assertThat(ended.at("$.state")).isEqualTo("failed");
        assertThat(ended.at("$.error.detail").toString()).contains("run-in");
        api.send("GET", run + "/result", NOTHING).expect(409);
    }

    @Test
    void runsWaitTheirTurnUpToTheLimitAndKeepTheirBestWhenCancelled() throws Exception {
        List<String> events = api.watch();
        String keys = "'time': '1h', 'threads': 1";
        String first = api.start(RUNS, hall, keys);
        api.await(first, "has_result", true);
        assertThat(api.finish(api.start(SIMULATIONS, hall, "")).at("$.state")).isEqualTo("done");
        String second = api.start(RUNS, hall, keys);
        String third = api.start(RUNS, hall, keys);

        api.post(RUNS, "{'scenario': '" + hall + "'}").expect(429);
        assertThat(api.get(third).at("$.position")).isEqualTo(2);
        assertThat(api.get(RUNS + "?state=queued&limit=1&offset=1").list("$.items[*].id"))
                .containsExactly(api.get(second).id());
        api.send("DELETE", first, NOTHING).expect(409);
        api.send("DELETE", "/api/scenarios/" + hall, NOTHING).expect(409);
        assertThat(api.get("/metrics").text()).contains("sbop_runs{state=\"queued\"} 2.0");

        assertThat(api.post(third + "/cancel", "").at("$.has_result")).isEqualTo(false);
        double seen = api.get(first + "/result").number("$.cost.total");
        assertThat(api.post(first + "/cancel", "").at("$.state")).isEqualTo("cancelled");
        assertThat(api.get(first + "/result").number("$.cost.total")).isLessThanOrEqualTo(seen);
        api.await(second, "state", "running");
        api.post(second + "/cancel", "").expect(200);
        api.conforms("#/components/schemas/Progress", dataOf("progress", events));
        api.conforms("#/components/schemas/Run", dataOf("run", events));
    }

    @Test
    void aReplanningBuildsOnACopyOfAnEarlierRun() throws Exception {
        String earlier = api.start(SIMULATIONS, hall, "'rule': 'SPT'");
        String id = api.finish(earlier).id();
        String inline = api.get(earlier + "/result").text();
        String replay = api.send(
                        "POST",
                        SIMULATIONS,
                        ("{\"scenario\": \"" + hall + "\", \"plan\": " + inline + "}").getBytes(StandardCharsets.UTF_8))
                .expect(202)
                .header("Location");
        String replanned = api.start(
                RUNS, hall, "'evaluations': 50, 'previous': '" + id + "', 'now': '2027-03-17 10:00', 'stability': 1");
        Object kpis = api.get(earlier + "/result").at("$.kpis");
        api.send("DELETE", earlier, NOTHING).expect(204);

        api.finish(replay);
        api.finish(replanned);

        assertThat(api.get(replay + "/result").at("$.kpis")).isEqualTo(kpis);
        assertThat(api.get(replanned + "/verification").list("$.problems")).isEmpty();
        Map<?, ?> last = (Map<?, ?>) api.get(replanned + "/explanation").at("$.orders[0].chain[-1]");
        assertThat(api.get(replanned + "/explanation?order=" + last.get("order") + "&item=" + last.get("item")
                                + "&activity=" + last.get("id"))
                        .at("$.activity.end"))
                .isEqualTo(last.get("end"));
    }

    @Test
    void aPointOfAFrontIsAResultOfItsOwn() throws Exception {
        String run = api.start(RUNS, hall, "'evaluations': 300, 'objective': 'cost,tardiness'");
        api.finish(run);
        List<Object> costs = api.get(run + "/result").list("$.front[*].cost.total");

        assertThat(api.get(run + "/result?point=" + costs.size()).at("$.cost.total"))
                .isEqualTo(costs.get(costs.size() - 1));
        api.send("GET", run + "/view?point=" + (costs.size() + 1), NOTHING).expect(400);
    }

    @Test
    void aStudyRunsLikeAHall() throws Exception {
        String study = api.example("assembly-system.yaml");
        String run = api.start(RUNS, study, "'evaluations': 200");
        String simulation = api.start(
                SIMULATIONS,
                study,
                "'replications': 2, 'plan': '" + api.finish(run).id() + "'");

        assertThat(api.finish(simulation).at("$.state")).isEqualTo("done");
        assertThat(api.get(simulation + "/result").at("$.design"))
                .isEqualTo(api.get(run + "/result").at("$.design"));
        assertThat(api.get(run).at("$.objective"))
                .isEqualTo(api.get("/api/scenarios/" + study).at("$.objectives[0].name"));
        assertThat(api.get(run + "/verification").at("$.valid")).isEqualTo(true);
        assertThat(api.get(simulation + "/view").list("$.exhibits")).isNotEmpty();
        api.post(RUNS, "{'scenario': '" + study + "', 'rule': 'EDD'}").expect(400);
    }

    @Test
    void aDroppedRuleIsAnnouncedAndUsable() throws Exception {
        List<String> events = api.watch();

        HttpApi.sbop(folder).deploy("own.jar", new PluginJar("OWN", Plugins.Shortest.class).bytes());

        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> events.contains("event: plugins"));
        assertThat(api.get("/api/rules").list("$[*].name")).contains("OWN");
        assertThat(api.finish(api.start(SIMULATIONS, hall, "'rule': 'OWN'")).at("$.state"))
                .isEqualTo("done");
    }

    private static String dataOf(String event, List<String> lines) {
        assertThat(lines).contains("event: " + event);
        return lines.get(lines.indexOf("event: " + event) + 1).substring("data: ".length());
    }

    static String read(String name) throws IOException {
        return Files.readString(Path.of(Sbop.scenario(name)));
    }
}
