package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The start script, and how the process behaves towards its surroundings. */
@Timeout(300)
class ProcessTest {
    private static final String COSTS = Sbop.scenario("cost-terms.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalEndsAnOptimizationWithItsBestPlan(String signal) throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Sbop sbop = new Sbop(folder).withJavaOptions("-Djava.io.tmpdir=tmp");
        Sbop.Running running =
                sbop.start("optimize", Sbop.HALL, "--time", "10m", "--threads", "1", "--output", "best.json");
        running.awaitOnStandardError("best cost");
        assertThat(temporary).isNotEmptyDirectory();

        running.signal(signal);

        assertThat(running.end().withStatus(0).out()).contains("stopped early", "total");
        assertThat(temporary).as("Felix has stopped, and its cache is gone").isEmptyDirectory();
        assertThat(sbop.run("verify", Sbop.HALL, "best.json").status()).isZero();
    }

    @Test
    void runsThroughLinksFromAFolderWithAnAwkwardName() throws Exception {
        Path copy = Files.createDirectories(folder.resolve("my 100%41 copy"));
        Path dist = Path.of("sbop.launcher/dist/target/sbop");
        try (Stream<Path> files = Files.walk(Sbop.ROOT.resolve(dist))) {
            Files.createDirectories(copy.resolve(dist).getParent());
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(Sbop.ROOT.relativize(file)));
            }
        }
        Files.copy(Sbop.ROOT.resolve("sbop"), copy.resolve("sbop"));
        Files.createSymbolicLink(folder.resolve("relative link"), folder.relativize(copy.resolve("sbop")));
        Path link = Files.createSymbolicLink(copy.resolve("absolute"), folder.resolve("relative link"));
        Files.copy(Path.of(COSTS), folder.resolve("@my hall.yaml"));

        Sbop.Ended ended = new Sbop(folder).through(link).run("simulate", "@my hall.yaml", "--json");

        assertThat(ended.withStatus(0).number("$.cost.total")).isEqualTo(998);
    }

    @Test
    void severalRunAtOnceAndKeepTheJvmsWarningsOutOfTheirResults() throws Exception {
        Sbop sbop = new Sbop(folder).with("JAVA_OPTS", "-XX:+UseG1GC -XX:NewSize=64m -XX:MaxNewSize=32m");
        List<Sbop.Running> all =
                List.of(sbop.start("simulate", COSTS, "--json"), sbop.start("simulate", COSTS, "--json"));

        for (Sbop.Running running : all) {
            Sbop.Ended ended = running.end().withStatus(0);
            assertThat(ended.number("$.cost.total")).isEqualTo(998);
            assertThat(ended.err()).contains("MaxNewSize");
        }
    }

    @Test
    void printsTheSameSafeTextInAnyLocale() throws Exception {
        Files.writeString(folder.resolve("hall.yaml"), """
                sbop: 1
                name: Größe 日本
                start: 2027-03-01 00:00
                resources:
                  - {id: bench, rate: 1000.5}
                activities:
                  - {product: p, id: a, duration: 2h, needs: {bench: 1}}
                orders:
                  - {id: "A\\u202e", product: p, due: 2027-03-01 01:00}
                """);

        Sbop.Ended ended = new Sbop(folder)
                .with("LC_ALL", "C")
                .with("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR")
                .run("simulate", "hall.yaml");

        assertThat(ended.withStatus(0).out()).contains("Größe 日本", "2,001.00", "Mon 2027-03-01 02:00", "A\\u202e");
        assertThat(new Sbop(folder).run("simulate", "hall.yaml", "--\033[2J").err())
                .contains("--\\u001b[2J")
                .doesNotContain("\033");
    }

    @Test
    void runningOutOfMemoryGetsARemedy() throws Exception {
        String activities = IntStream.range(0, 1000)
                .mapToObj(i -> "  - {product: p, id: a" + i + ", duration: 1h}\n")
                .collect(Collectors.joining());
        String orders = IntStream.range(0, 500)
                .mapToObj(i -> "  - {id: o" + i + ", product: p}\n")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("big.yaml"),
                "sbop: 1\nstart: 2027-03-01 00:00\nactivities:\n" + activities + "orders:\n" + orders);

        Sbop.Ended ended = new Sbop(folder).with("JAVA_OPTS", "-Xmx32m").run("simulate", "big.yaml");

        assertThat(ended.withStatus(1).err()).contains("Out of memory", "-Xmx");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        assertThat(new Sbop(folder)
                        .with("JAVA_HOME", folder.toString())
                        .run("rules")
                        .withStatus(2)
                        .err())
                .contains("JAVA_HOME", folder.toString());
    }
}
