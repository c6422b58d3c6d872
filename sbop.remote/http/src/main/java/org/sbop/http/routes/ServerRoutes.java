package org.sbop.http.routes;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sbop.http.job.RequestOptions;
import org.sbop.http.protocol.Access;
import org.sbop.http.protocol.Call;
import org.sbop.http.protocol.Credentials;
import org.sbop.http.protocol.Events;
import org.sbop.http.protocol.Routes;
import org.sbop.http.queue.Metrics;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.BundleFiles;
import org.sbop.http.support.Json;
import org.sbop.http.support.Platform;
import org.sbop.http.support.Problem;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The routes that are about the server as a whole. */
public record ServerRoutes(
        Platform platform, Limits limits, Credentials keys, Metrics metrics, Events events, String version) {
    private static final int LONGEST_LOGIN = 1000;

    public void addTo(Routes routes) {
        routes.add("GET", "/health", Access.NONE, call -> call.json(Map.of("status", "ready")))
                .add("GET", "/openapi.json", Access.NONE, call -> call.send(Call.JSON, OpenApi.JSON))
                .add("POST", "/login", Access.NONE, this::login)
                .add("GET", "/api/backup", Access.FULL, this::backup)
                .get("/metrics", metrics::send)
                .get("/api/server", this::describe)
                .get("/api/events", this::watch);
    }

    /** Converted when it is first asked for. */
    private static final class OpenApi {
        static final byte[] JSON =
                Json.bytes(new Load(LoadSettings.builder().build()).loadFromString(BundleFiles.text("openapi.yaml")));
    }

    private void login(Call call) throws IOException {
        String token = new RequestOptions(Json.read(call.body(LONGEST_LOGIN), Set.of()))
                .text("code")
                .flatMap(keys::redeem)
                .orElseThrow(() -> new Problem(
                        Problem.Type.UNAUTHORIZED,
                        "The code has been used, or has run out. Sign in with the token, which sbop token prints."));
        call.json(Map.of("token", token));
    }

    private void backup(Call call) throws IOException {
        platform.store().backup(call.named("sbop-backup.zip").stream("application/zip"));
    }

    private void describe(Call call) throws IOException {
        call.json(Json.object(
                "version",
                version,
                "access",
                Json.key(call.access()),
                "cores",
                Runtime.getRuntime().availableProcessors(),
                "limits",
                Json.object(
                        "upload_bytes",
                        limits.max_upload_mb() << 20,
                        "activities",
                        limits.max_activities(),
                        "horizon_days",
                        limits.max_horizon_days(),
                        "runs",
                        limits.max_runs(),
                        "simulations",
                        limits.max_simulations(),
                        "queue",
                        limits.max_queue(),
                        "threads",
                        limits.max_threads(),
                        "replications",
                        limits.max_replications())));
    }

    private void watch(Call call) throws IOException, InterruptedException {
        try (Events.Subscription stream = events.subscribe(null)) {
            stream.send(call, "ready", Map.of());
            for (Optional<Events.Message> message = stream.next(call);
                    message.isPresent();
                    message = stream.next(call)) {
                stream.send(call, message.get().name(), message.get().data());
            }
        }
    }
}
