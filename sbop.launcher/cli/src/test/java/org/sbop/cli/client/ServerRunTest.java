package org.sbop.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.cli.session.Console;
import org.sbop.cli.session.ServerFailure;

/** Against a stand-in that gives prepared answers in turn. */
@Timeout(30)
class ServerRunTest {
    private record Reply(int status, String body) {}

    private final Deque<Reply> replies = new ArrayDeque<>();
    private final List<String> calls = new ArrayList<>();
    private final StringWriter told = new StringWriter();
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            calls.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            Reply reply = replies.remove();
            exchange.getResponseHeaders()
                    .set(
                            "Content-Type",
                            reply.body().startsWith("{'type'") ? "application/problem+json" : "text/plain");
            exchange.getResponseHeaders().set("Location", "/elsewhere");
            exchange.sendResponseHeaders(reply.status(), 0);
            exchange.getResponseBody().write(reply.body().replace('\'', '"').getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private ServerRun<String> run(Duration patience, Reply... answers) {
        replies.addAll(List.of(answers));
        ServerLink link = new ServerLink(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/"), "token", null);
        return new ServerRun<>(
                link, "r", Source::name, state -> {}, new Console(new StringWriter(), told, false), patience);
    }

    private static Reply failed(String type) {
        return new Reply(
                200,
                "{'state': 'failed', 'has_result': false, 'error': {'type': 'urn:sbop:problem:" + type
                        + "', 'detail': 'Why.'}}");
    }

    @Test
    void aFailedRunThrowsWhatALocalOneWould() {
        assertThatThrownBy(run(Duration.ZERO, failed("no-schedule"))::await)
                .isInstanceOf(NoScheduleException.class)
                .hasMessage("Why.");
        assertThatThrownBy(run(Duration.ZERO, failed("plugin-failed"))::await)
                .isInstanceOf(PluginException.class)
                .hasMessage("Why.");
        assertThatThrownBy(run(Duration.ZERO, failed("bad-input"))::await).isInstanceOf(BadInputException.class);
        assertThatThrownBy(run(Duration.ZERO, failed("of-a-later-release"))::await)
                .isInstanceOf(ServerFailure.class)
                .hasMessageEndingWith("says: Why.");
    }

    @Test
    void aSearchThatWasBrokenOffGivesItsBest() throws InterruptedException {
        Reply state = new Reply(
                200, "{'state': 'failed', 'stop': 'failed', 'has_result': true, 'error': {}, 'later': [null]}");
        assertThat(run(Duration.ZERO, state, new Reply(200, "{}")).await()).endsWith("/api/runs/r/result");
    }

    @Test
    void cancellingAQueuedRunGivesNoPlan() {
        ServerRun<String> run = run(Duration.ZERO, new Reply(200, "{'state': 'cancelled', 'has_result': false}"));
        run.cancel();
        assertThatThrownBy(run::await).isInstanceOf(NoScheduleException.class);
        assertThat(calls).containsExactly("POST /api/runs/r/cancel");
    }

    @Test
    void waitsForAServerThatIsAwayButNotForEver() throws InterruptedException {
        Reply away = new Reply(502, "Bad gateway");
        run(Duration.ofMinutes(1), away, new Reply(200, "{'state': 'done', 'has_result': true}"), new Reply(200, "{}"))
                .await();
        assertThat(told.toString()).containsSubsequence("does not answer", "is back");
        assertThatThrownBy(run(Duration.ZERO, away)::await)
                .hasMessageContaining("its result will be at http://127.0.0.1:");
    }

    @Test
    void followsNoRedirectAndKnowsOtherServersFromItsOwn() {
        assertThatThrownBy(run(Duration.ZERO, new Reply(302, "Moved"))::await)
                .hasMessageContaining("answers with HTTP 302");
        assertThatThrownBy(run(Duration.ZERO, new Reply(200, "<html>"))::await)
                .hasMessageContaining("something other than JSON");
        assertThat(calls).containsOnly("GET /api/runs/r");
    }
}
