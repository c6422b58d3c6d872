package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.DocumentContext;
import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.Awaitility;

/** A real {@code ./sbop serve} on a free port of 127.0.0.1, which can be killed and started again on that port. */
final class ServerProcess implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path folder;
    private final int port;
    private Sbop.Running running;

    ServerProcess(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    /** A command line with the server's home. */
    Sbop sbop() {
        return new Sbop(folder).with("SBOP_TOKEN", "").withJavaOptions("-Djava.io.tmpdir=" + folder);
    }

    String url() {
        return "http://127.0.0.1:" + port + "/";
    }

    void launch() throws IOException {
        running = sbop().start("serve", "--port", String.valueOf(port));
    }

    ServerProcess start() throws IOException {
        launch();
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> !running.process().isAlive()
                        || Files.readString(running.out()).contains("ready"));
        assertThat(Files.readString(running.out()))
                .as(Files.readString(running.err()))
                .contains("ready");
        return this;
    }

    /** With SIGKILL. Gives what it wrote on standard error. */
    String kill() throws IOException, InterruptedException {
        assertThat(running.process().isAlive())
                .as(Files.readString(running.err()))
                .isTrue();
        running.process().destroyForcibly().waitFor();
        return Files.readString(running.err());
    }

    HttpResponse<String> call(String method, String path, String body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + path))
                .timeout(Duration.ofMinutes(1))
                .header(
                        "Authorization",
                        "Bearer "
                                + Files.readString(folder.resolve("home/token")).strip())
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        if (!body.isEmpty()) {
            request.header("Content-Type", body.startsWith("{") ? "application/json" : "application/yaml");
        }
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** The body of a call that must succeed. */
    String send(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> answer = call(method, path, body);
        assertThat(answer.statusCode())
                .as("%s %s: %s", method, path, answer.body())
                .isBetween(200, 204);
        return answer.body();
    }

    DocumentContext get(String path) throws IOException, InterruptedException {
        return JsonPath.parse(send("GET", path, ""));
    }

    @Override
    public void close() {
        if (running != null) {
            running.process().destroyForcibly().onExit().join();
        }
    }
}
