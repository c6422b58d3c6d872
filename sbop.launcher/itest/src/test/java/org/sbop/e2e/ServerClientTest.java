package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that talk to a running server. */
class ServerClientTest {
    @TempDir
    static Path folder;

    private static ServerProcess server;

    @BeforeAll
    static void start() throws IOException {
        server = new ServerProcess(folder).start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String[] remotely(String... arguments) {
        return Stream.concat(Stream.of(arguments), Stream.of("--server", server.url()))
                .toArray(String[]::new);
    }

    /** Runs a command here and there, and expects the same output and file, apart from how long it took. */
    private static void assertAlike(String... arguments) throws Exception {
        List<String> outputs = new ArrayList<>();
        for (String[] command : List.of(arguments, remotely(arguments))) {
            Path result = folder.resolve("result.json");
            Files.deleteIfExists(result);
            String[] saving = Stream.concat(Stream.of(command), Stream.of("-o", result.toString()))
                    .toArray(String[]::new);
            String summary = server.sbop().run(saving).withStatus(0).out();
            outputs.add((summary + Files.readString(result)).replaceAll("\"seconds\": ?[\\d.]+|[\\d.]+ s\\b", ""));
        }
        assertThat(outputs.get(1)).isEqualTo(outputs.get(0));
    }

    @Test
    void aHallGivesWhatALocalRunGives() throws Exception {
        assertAlike(
                "optimize",
                Sbop.HALL,
                "--evaluations",
                "300",
                "--seed",
                "7",
                "--rule",
                "EDD,SPT",
                "--replications",
                "5");
        Files.move(folder.resolve("result.json"), folder.resolve("earlier.json"));
        assertAlike(
                "simulate",
                Sbop.HALL,
                "--previous",
                "earlier.json",
                "--now",
                "2027-03-17 10:00",
                "--placement",
                "--no-conditional-qualifications");
    }

    @Test
    void aStudyGivesWhatALocalRunGives() throws Exception {
        assertAlike(
                "optimize", Sbop.ROOT.resolve("examples/assembly-system.yaml").toString(), "--evaluations", "300");
    }

    @Test
    void aFileThatRefersToOthersIsSentWhole() throws Exception {
        assertAlike(
                "simulate", Path.of("src/test/mista/two.txt").toAbsolutePath().toString());
    }

    @Test
    void faultsNameTheLocalFileOrTheOption() throws Exception {
        // Only the search finds this fault, so it is the server that reports it.
        String neverFits = Sbop.scenario("never-fits.yaml");
        assertThat(server.sbop()
                        .run(remotely("optimize", neverFits))
                        .withStatus(2)
                        .err())
                .contains(neverFits + ":9: Activity 'run-in'");
        assertThat(server.sbop()
                        .run(remotely("optimize", Sbop.HALL, "--strategy", "genetik"))
                        .withStatus(2)
                        .err())
                .startsWith("--strategy: ")
                .contains("genetic");
        assertThat(server.sbop()
                        .with("SBOP_TOKEN", "a-wrong-token")
                        .run(remotely("simulate", Sbop.HALL))
                        .withStatus(2)
                        .err())
                .contains("does not accept the token")
                .doesNotContain("a-wrong-token");
    }

    @Test
    void aRunOutlastsARestartAndCtrlCGivesItsBest() throws Exception {
        Sbop.Running client = server.sbop()
                .start(remotely(
                        "optimize", Sbop.HALL, "--time", "1h", "--threads", "1", "--json", "--report", "best.html"));
        try {
            client.awaitOnStandardError("best ");
            server.kill();
            client.awaitOnStandardError("The server does not answer.");
            assertThat(server.sbop()
                            .run(remotely("simulate", Sbop.HALL))
                            .withStatus(1)
                            .err())
                    .startsWith("sbop: There is no answer from " + server.url());
            server.start();
            client.awaitOnStandardError("The server is back.");
            client.signal("INT");

            assertThat(client.end().withStatus(0).json("search.stop")).isEqualTo("cancelled");
            assertThat(folder.resolve("best.html")).isNotEmptyFile();
        } finally {
            client.process().destroyForcibly();
        }
    }

    @Test
    void aBackupOfARunningServerIsReadWithSqlAndRestored() throws Exception {
        int activities = server.sbop()
                .run(remotely("simulate", Sbop.HALL, "--json"))
                .list("activities")
                .size();
        String scenario = server.get("api/scenarios").read("items[0].id");
        Path backup = folder.resolve("backup.zip");

        server.sbop().run("backup", backup.toString()).withStatus(0);

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
        assertThat(ij(backup, "SELECT COUNT(*) FROM activities WHERE scenario = '" + scenario + "';"))
                .containsPattern("(?m)^" + activities + "\\s*$");
        assertThat(server.sbop().run("restore", backup.toString()).withStatus(1).err())
                .contains("Another process is using");

        Sbop elsewhere = new Sbop(Files.createDirectory(folder.resolve("elsewhere")));
        assertThat(elsewhere.run("restore", backup.toString()).withStatus(0).err())
                .startsWith("Restored " + server.get("api/scenarios").read("total") + " scenario");
        elsewhere.run("backup", "stopped.zip").withStatus(0);
        assertThat(folder.resolve("elsewhere/stopped.zip")).isNotEmptyFile();
    }

    /** As docs/server.md tells. */
    private static String ij(Path backup, String query) throws Exception {
        Path copy = Files.createDirectory(folder.resolve("copy"));
        String script =
                "jar xf \"$0\" && jar xf \"$1\" && echo \"$2\" | java -cp '*' -Dij.database=jdbc:derby:db org.apache.derby.tools.ij";
        Path bundle = Sbop.ROOT.resolve("sbop.launcher/dist/target/sbop/bundles/sbop.core.store.jar");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script, backup.toString(), bundle.toString(), query);
        shell.environment().merge("PATH", System.getProperty("java.home") + "/bin", (path, jdk) -> jdk + ":" + path);
        Process process =
                shell.directory(copy.toFile()).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void aPrivateCertificateIsTrustedOnlyWhenGiven(@TempDir Path other) throws Exception {
        Path home = Files.createDirectory(other.resolve("home"));
        keytool(home, "-genkeypair", "-keyalg", "EC", "-dname", "CN=sbop", "-ext", "san=ip:127.0.0.1");
        keytool(home, "-exportcert", "-rfc", "-file", "../server.pem");
        Files.writeString(home.resolve("server.properties"), "tls.keystore = tls.p12\ntls.password = secret\n");
        try (ServerProcess secure = new ServerProcess(other).start()) {
            String url = secure.url().replace("http", "https");
            assertThat(secure.sbop()
                            .run("simulate", Sbop.HALL, "--server", url)
                            .withStatus(2)
                            .err())
                    .contains("is not trusted", "--trust");
            assertThat(secure.sbop()
                            .run("simulate", Sbop.HALL, "--server", url, "--trust", "server.pem", "--json")
                            .withStatus(0)
                            .list("activities"))
                    .isNotEmpty();
        }
    }

    private static void keytool(Path home, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/keytool"));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-keystore", "tls.p12", "-storepass", "secret", "-alias", "sbop"));
        assertThat(new ProcessBuilder(command).directory(home.toFile()).start().waitFor())
                .isZero();
    }
}
