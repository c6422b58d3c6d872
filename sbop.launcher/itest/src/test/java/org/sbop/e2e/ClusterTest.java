package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.plugins.PluginJar;
import org.sbop.plugins.Plugins;

/** A coordinator and workers as processes of their own, on loopback. */
@Timeout(400)
class ClusterTest {
    private final List<Sbop.Running> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void endAll() {
        started.forEach(running -> running.process().destroyForcibly());
    }

    private static String freeAddress() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return "127.0.0.1:" + socket.getLocalPort();
        }
    }

    private Sbop machine(String name) throws IOException {
        return new Sbop(Files.createDirectories(folder.resolve(name)));
    }

    private Sbop.Running start(Sbop machine, String command, String... more) throws IOException {
        Sbop.Running running = machine.start(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(more))
                .toArray(String[]::new));
        started.add(running);
        return running;
    }

    private static List<String> matches(String regex, Sbop.Running running) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(running.err()))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** On a terminal the progress line is drawn ten times a second. */
    private static void awaitProgress(Sbop.Running run) throws IOException {
        int before = matches("(best cost)", run).size();
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .until(() -> matches("(best cost)", run).size() >= before + 15);
    }

    @Test
    void aRunSurvivesAJoinAndAKillAndTheWorkerOutlivesItsCoordinators() throws Exception {
        String address = freeAddress();
        String work = "worker --threads 1 --join " + address;
        String shared = " --json --threads 1 --cluster-wait 100s --cluster-address " + address;
        Sbop planner = machine("planner");
        Sbop.Running doomed = start(machine("doomed"), work);
        doomed.awaitOnStandardError("Waiting for a coordinator at " + address);

        Sbop.Running search = start(
                machine("watched").withJavaOptions("-Dsbop.terminal=true"), "optimize --time 200s" + shared, Sbop.HALL);
        doomed.awaitOnStandardError("Job 1: searching.");
        // Hazelcast's own settings would put this one into another cluster.
        Sbop other = machine("late").with("HZ_CLUSTERNAME", "other");
        Files.writeString(folder.resolve("late/hazelcast.yaml"), "hazelcast:\n  cluster-name: other\n");
        Sbop.Running late = start(other, work);
        late.awaitOnStandardError("Job 1: searching.");
        String doomedName = matches("as (\\S+)\\.", doomed).get(0);
        search.awaitOnStandardError(doomedName + " is searching.");
        awaitProgress(search);
        doomed.signal("KILL");
        search.awaitOnStandardError(doomedName + " has left.");
        search.awaitOnStandardError(matches("as (\\S+)\\.", late).get(0) + " is searching.");
        awaitProgress(search);
        search.signal("INT");

        Sbop.Ended found = search.end().withStatus(0);
        assertThat(matches("best cost ([\\d,.]+)", search))
                .isNotEmpty()
                .allMatch(reported ->
                        found.number("$.search.value") <= Double.parseDouble(reported.replace(",", "")) + 0.01);
        String attendance = found.list("$.notes").stream()
                .map(String::valueOf)
                .filter(note -> note.startsWith("3 members shared the search"))
                .findFirst()
                .orElseThrow(() -> new AssertionError(found.list("$.notes")));
        assertThat(attendance).containsPattern(Pattern.quote(doomedName) + " \\([^)]*left early\\)");
        assertThat(Pattern.compile("([\\d,]+) evaluation")
                        .matcher(attendance)
                        .results()
                        .mapToDouble(match -> Double.parseDouble(match.group(1).replace(",", "")))
                        .sum())
                .isEqualTo(found.number("$.search.evaluations"));
        String best =
                Files.writeString(folder.resolve("best.json"), found.out()).toString();
        planner.run("verify", Sbop.HALL, best).withStatus(0);

        Sbop.Ended replicated = start(planner, "simulate --replications 800" + shared, Sbop.HALL)
                .end()
                .withStatus(0);
        assertThat(replicated.list("$.notes").toString()).contains("2 members shared the replications");
        assertThat(replicated.json("$.risk"))
                .isEqualTo(planner.run("simulate", Sbop.HALL, "--replications", "800", "--json")
                        .json("$.risk"));

        Sbop.Running orphaning = start(planner, "optimize --time 200s" + shared, Sbop.HALL);
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .until(() -> matches("(searching)", late).size() == 2);
        orphaning.signal("KILL");
        Awaitility.await("the end of the orphaned search")
                .atMost(Duration.ofMinutes(1))
                .until(() -> matches("ended after (\\S+) evaluation", late).size() == 2);

        planner.deploy("shortest.jar", new PluginJar("SHORTEST", Plugins.Shortest.class).bytes());
        Sbop.Ended lacking = start(planner, "simulate --rule SHORTEST --replications 400" + shared, Sbop.HALL)
                .end()
                .withStatus(0);
        assertThat(lacking.list("$.notes").toString()).contains("was left out", "There is no rule 'SHORTEST'");
        late.awaitOnStandardError("There is no rule 'SHORTEST'");
        late.signal("TERM");
        assertThat(late.end().withStatus(0).err()).doesNotContain("WARNING", "INFO", "warning");
    }

    /** Felix keeps the jar of every installed bundle open. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void oneMachineDoesNotEvenInstallHazelcast() throws Exception {
        Sbop.Running run = start(machine("alone"), "optimize --threads 1 --time 20s", Sbop.HALL);
        run.awaitOnStandardError("best cost");
        List<String> open = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("/proc/" + run.process().pid() + "/fd"))) {
            for (Path file : files.toList()) {
                open.add(file.toFile().getCanonicalFile().getName());
            }
        }
        assertThat(open)
                .as("with a bundle that this run never uses")
                .contains("sbop.optimizer.pareto.jar")
                .noneMatch(name -> name.contains("hazelcast") || name.contains("remote.cluster"));
    }

    @Test
    void aBadAddressIsRefused() throws Exception {
        assertThat(machine("bad")
                        .run("worker", "--join", "127.0.0.1:x")
                        .withStatus(2)
                        .err())
                .contains("'127.0.0.1:x' is not an address", "HOST:PORT");
    }
}
