package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starting and stopping the server. */
class HttpServerTest {
    @TempDir
    Path folder;

    @Test
    void runsGoOnAfterSigtermAndARestartWithTls() throws Exception {
        HttpApi.settings(folder, "max.runs = 1");
        String running;
        String queued;
        double cost;
        double seconds;
        try (HttpApi api = new HttpApi(folder)) {
            String hall = api.example("hall.yaml");
            running = api.start("/api/runs", hall, "'time': '1h', 'threads': 1");
            queued = api.start("/api/runs", hall, "'evaluations': 20");
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> api.get(running).number("$.evaluations") > 500);
            cost = api.get(running + "/result").number("$.cost.total");
            seconds = api.get(running).number("$.seconds");
            api.terminate().withStatus(0);
        }
        assertThat(folder.resolve("home/server.url")).doesNotExist();

        HttpApi.settings(folder, "max.runs = 1\ntls.keystore = tls.p12\ntls.password = for-a-test");
        try (HttpApi api = new HttpApi(folder, HttpClient.newBuilder().sslContext(newCertificate()))) {
            assertThat(api.url).hasScheme("https");
            api.await(running, "restarts", 1);
            assertThat(api.get(running).number("$.seconds")).isGreaterThanOrEqualTo(seconds);
            assertThat(api.get(queued).at("$.state")).isEqualTo("queued");

            api.post(running + "/cancel", "").expect(200);

            assertThat(api.get(running + "/result").number("$.cost.total")).isLessThanOrEqualTo(cost);
            assertThat(api.finish(queued).at("$.state")).isEqualTo("done");
        }
    }

    @Test
    void aTerminalGetsALinkThatSignsInOnce() throws Exception {
        Sbop.Running server = new Sbop(folder)
                .with("SBOP_TOKEN", "chosen")
                .withJavaOptions("-Dsbop.terminal.out=true -Djava.io.tmpdir=" + folder)
                .start("serve", "--port", "0");
        try {
            server.awaitOnStandardError("signs you in");
            String printed = Files.readString(server.out()).strip();
            URI link = URI.create(printed.substring(printed.indexOf("http")));
            HttpRequest login = HttpRequest.newBuilder(link.resolve("/login"))
                    .POST(HttpRequest.BodyPublishers.ofString(
                            "{\"code\": \"" + link.getFragment().replace("code=", "") + "\"}"))
                    .build();
            HttpClient client = HttpClient.newHttpClient();

            assertThat(link).hasHost("127.0.0.1");
            assertThat(printed).doesNotContain("chosen");
            assertThat(client.send(login, HttpResponse.BodyHandlers.ofString()).body())
                    .isEqualTo("{\"token\":\"chosen\"}");
            assertThat(client.send(login, HttpResponse.BodyHandlers.ofString()).statusCode())
                    .isEqualTo(401);
        } finally {
            server.process().destroyForcibly().waitFor();
        }
    }

    /** Gives what trusts it. */
    private SSLContext newCertificate() throws Exception {
        Path file = folder.resolve("home/tls.p12");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=localhost",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-keystore",
                                file.toString(),
                                "-storepass",
                                "for-a-test")
                        .start()
                        .waitFor())
                .isZero();
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(file.toFile(), "for-a-test".toCharArray()));
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    @Test
    void frontsOutliveARestart() throws Exception {
        List<String> runs;
        try (HttpApi api = new HttpApi(folder)) {
            String hall = api.example("hall.yaml");
            String goals = "'objective': 'cost,lead-time', 'threads': 1";
            // A long search spends its first minutes on one objective, so it gets a front to go on from.
            String earlier = api.finish(api.start("/api/runs", hall, goals + ", 'evaluations': 2000"))
                    .id();
            runs = List.of(
                    api.start("/api/runs", hall, goals + ", 'time': '1h', 'plan': '" + earlier + "'"),
                    api.start(
                            "/api/runs",
                            api.example("assembly-system.yaml"),
                            "'strategy': 'nsga2', 'set': {'generations': 100000}, 'time': '1h', 'threads': 1"));
            for (String run : runs) {
                Awaitility.await()
                        .atMost(Duration.ofMinutes(1))
                        .ignoreExceptions()
                        .until(() -> api.get(run + "/result").number("$.front.length()") > 1);
            }
            api.terminate().withStatus(0);
        }
        try (HttpApi api = new HttpApi(folder)) {
            for (String run : runs) {
                assertThat(api.get(run + "/result").number("$.front.length()")).isGreaterThan(1);
                api.post(run + "/cancel", "").expect(200);
                assertThat(api.get(run + "/result").number("$.front.length()")).isGreaterThan(1);
            }
        }
    }
}
