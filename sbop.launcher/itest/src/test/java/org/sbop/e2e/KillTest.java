package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills the server at 20 random moments. {@code -Dsbop.kill.seed=N} picks others. */
class KillTest {
    private static final int KILLS = 20;

    /** These come while it creates or recovers its database, or soon before or after. */
    private static final Set<Integer> WHILE_STARTING = Set.of(0, 1, 6, 11, 16);

    private interface Step {
        void run() throws IOException, InterruptedException;
    }

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Double> bestValues = Collections.synchronizedList(new ArrayList<>());
    private volatile boolean killing;

    @AfterEach
    void endClients() {
        threads.shutdownNow();
    }

    @Test
    @Timeout(900)
    void nothingAcknowledgedIsLost(@TempDir Path folder) throws Exception {
        Random random = new Random(Long.getLong("sbop.kill.seed", 1));
        try (ServerProcess server = new ServerProcess(folder)) {
            Acknowledged told = new Acknowledged(server);
            Set<String> queuedBeforeAKill = new HashSet<>();
            String longRun = null;
            for (int kill = 0; kill < KILLS; kill++) {
                if (WHILE_STARTING.contains(kill)) {
                    killWhileStarting(server, folder.resolve("home/store/derby.log"), random);
                    continue;
                }
                server.start();
                longRun = longRun == null ? startLongRun(server) : longRun;
                killAtWork(server, told, longRun, random);
                told.unfinished.stream().filter(told.seenQueued::contains).forEach(queuedBeforeAKill::add);
            }

            server.start();
            Awaitility.await().atMost(Duration.ofMinutes(2)).until(() -> {
                told.collect();
                return told.unfinished.isEmpty();
            });
            told.assertNothingIsLost();
            assertThat(told.files).hasSizeGreaterThan(KILLS);
            assertThat(queuedBeforeAKill).isNotEmpty().isSubsetOf(told.results.keySet());
            assertWentOnFromItsBest(server, longRun);
            System.out.printf(
                    "%d kills: %d files, %d results, %d cancellations and %d deletions were kept.%n",
                    KILLS, told.files.size(), told.results.size(), told.cancelled.size(), told.deleted.size());
        }
    }

    private static void killWhileStarting(ServerProcess server, Path log, Random random) throws Exception {
        Files.deleteIfExists(log);
        server.launch();
        Awaitility.await("Derby starts")
                .atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(10))
                .until(() -> Files.exists(log));
        Thread.sleep(random.nextInt(700));
        server.kill();
    }

    private void killAtWork(ServerProcess server, Acknowledged told, String longRun, Random random) throws Exception {
        killing = false;
        Random first = new Random(random.nextLong());
        Random second = new Random(random.nextLong());
        int filesBefore = told.files.size();
        List<Future<?>> clients = List.of(
                repeat(() -> told.work(first)),
                repeat(() -> told.work(second)),
                repeat(told::collect),
                repeat(() -> noteBest(server, longRun)));
        // On a slow machine too, the moment comes when the clients are at work.
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(10))
                .until(() ->
                        told.files.size() > filesBefore + 2 || clients.stream().anyMatch(Future::isDone));
        Thread.sleep(random.nextInt(1500));
        killing = true;
        assertThat(server.kill().lines()).as("the server's warnings").allMatch(line -> line.startsWith("Sign in"));
        for (Future<?> client : clients) {
            client.get();
        }
    }

    private Future<?> repeat(Step step) {
        return threads.submit(() -> {
            try {
                while (true) {
                    step.run();
                    Thread.sleep(30);
                }
            } catch (IOException gone) {
                assertThat(killing).as("the server is gone: %s", gone).isTrue();
                return null;
            }
        });
    }

    private static String startLongRun(ServerProcess server) throws IOException, InterruptedException {
        String hall = JsonPath.read(
                server.send("POST", "api/scenarios?name=hall.yaml", Files.readString(Path.of(Sbop.HALL))), "id");
        return JsonPath.read(
                server.send(
                        "POST",
                        "api/runs",
                        "{\"scenario\": \"" + hall + "\", \"objective\": \"cost\", \"time\": \"1h\", \"threads\": 1}"),
                "id");
    }

    private void noteBest(ServerProcess server, String run) throws IOException, InterruptedException {
        HttpResponse<String> result = server.call("GET", "api/runs/" + run + "/result", "");
        if (result.statusCode() == 409) {
            assertThat(bestValues).as("a result that was handed out stays").isEmpty();
        } else {
            bestValues.add(JsonPath.<Number>read(result.body(), "cost.total").doubleValue());
        }
        Thread.sleep(100);
    }

    /** A search that began anew would store, and hand out, its first plan again. */
    private void assertWentOnFromItsBest(ServerProcess server, String run) throws Exception {
        String path = "api/runs/" + run;
        int evaluations = server.get(path).read("evaluations");
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> server.get(path).<Integer>read("evaluations") > evaluations);
        server.send("POST", path + "/cancel", "");
        noteBest(server, run);

        assertThat(bestValues).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(bestValues.get(bestValues.size() - 1)).isLessThan(bestValues.get(0));
        assertThat(server.get(path).<Integer>read("restarts")).isGreaterThan(KILLS / 2);
        assertThat(server.get(path + "/history").<List<Integer>>read("items[*].cycle"))
                .isNotEmpty()
                .isSorted();
        assertThat(server.get(path + "/verification").<Boolean>read("valid")).isTrue();
    }
}
