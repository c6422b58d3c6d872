package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.DocumentContext;
import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Clients of a server that may die at any moment, with a record of all that it told them. Thread-safe. */
final class Acknowledged {
    private static final int MOST_UNFINISHED = 6;

    private final ServerProcess server;
    private final List<String> texts;

    /** By the path that downloads them. */
    final Map<String, String> files = new ConcurrentHashMap<>();

    final Set<String> unfinished = ConcurrentHashMap.newKeySet();
    final Set<String> cancelled = ConcurrentHashMap.newKeySet();
    final Map<String, String> results = new ConcurrentHashMap<>();
    final Set<String> deleted = ConcurrentHashMap.newKeySet();
    final Set<String> seenQueued = ConcurrentHashMap.newKeySet();

    Acknowledged(ServerProcess server) throws IOException {
        this.server = server;
        texts = List.of(
                Files.readString(Path.of(Sbop.HALL)),
                Files.readString(Sbop.ROOT.resolve("examples/assembly-system.yaml")));
    }

    /** Uploads a hall or a study, perhaps a second version, and then runs or deletes it. */
    void work(Random random) throws IOException, InterruptedException {
        int kind = random.nextInt(4) / 3;
        String id = upload("api/scenarios", kind, random);
        if (random.nextBoolean()) {
            upload("api/scenarios/" + id + "/versions", kind, random);
        }
        int choice = random.nextInt(8);
        if (choice == 0) {
            // Until the answer comes, it may be there or not.
            files.keySet().removeIf(path -> path.contains(id));
            server.send("DELETE", "api/scenarios/" + id, "");
            deleted.add("api/scenarios/" + id);
        } else if (unfinished.size() < MOST_UNFINISHED) {
            boolean simulates = choice == 1 && kind == 0;
            String request =
                    "{\"scenario\": \"" + id + "\", \"threads\": 1" + (simulates ? "}" : ", \"time\": \"200ms\"}");
            String run = JsonPath.read(server.send("POST", simulates ? "api/simulations" : "api/runs", request), "id");
            if (choice == 2) {
                cancel(run);
            } else {
                unfinished.add(run);
            }
        }
    }

    private void cancel(String run) throws IOException, InterruptedException {
        if (JsonPath.read(server.send("POST", "api/runs/" + run + "/cancel", ""), "state")
                .equals("cancelled")) {
            cancelled.add(run);
        }
    }

    private String upload(String path, int kind, Random random) throws IOException, InterruptedException {
        String text = texts.get(kind) + "\n# " + random.nextLong() + "\n";
        DocumentContext stored = JsonPath.parse(server.send("POST", path + "?name=plan.yaml", text));
        String id = stored.read("id");
        files.put("api/scenarios/" + id + "/file?version=" + stored.read("version"), text);
        return id;
    }

    /** Notes the results of the runs that are done. None may fail. */
    void collect() throws IOException, InterruptedException {
        for (String id : List.copyOf(unfinished)) {
            DocumentContext run = server.get("api/runs/" + id);
            String state = run.read("state");
            assertThat(state).as(run.jsonString()).isIn("queued", "running", "done");
            if (state.equals("queued")) {
                seenQueued.add(id);
            } else if (state.equals("done")) {
                results.put(id, server.send("GET", "api/runs/" + id + "/result", ""));
                unfinished.remove(id);
            }
        }
    }

    void assertNothingIsLost() throws IOException, InterruptedException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            assertThat(server.send("GET", file.getKey(), "")).isEqualTo(file.getValue());
        }
        for (Map.Entry<String, String> result : results.entrySet()) {
            String path = "api/runs/" + result.getKey();
            assertThat(server.get(path).<String>read("state")).isEqualTo("done");
            assertThat(server.send("GET", path + "/result", "")).isEqualTo(result.getValue());
            assertThat(server.get(path + "/verification").<Boolean>read("valid"))
                    .isTrue();
        }
        for (String run : cancelled) {
            assertThat(server.get("api/runs/" + run).<String>read("state")).isEqualTo("cancelled");
        }
        for (String path : deleted) {
            assertThat(server.call("GET", path, "").statusCode()).isEqualTo(404);
        }
    }
}
