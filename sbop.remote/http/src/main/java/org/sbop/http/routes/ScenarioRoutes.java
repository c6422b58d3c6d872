package org.sbop.http.routes;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Document;
import org.sbop.api.io.Source;
import org.sbop.api.run.Planner;
import org.sbop.api.store.StoredScenario;
import org.sbop.http.protocol.Call;
import org.sbop.http.protocol.Events;
import org.sbop.http.protocol.Routes;
import org.sbop.http.queue.RunQueue;
import org.sbop.http.scenario.Examples;
import org.sbop.http.scenario.FileForms;
import org.sbop.http.scenario.FileNames;
import org.sbop.http.scenario.Scenarios;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.Json;
import org.sbop.http.support.Platform;

/** Uploading, listing, downloading and deleting scenarios. */
public final class ScenarioRoutes {
    /** Reading takes many times a file's size in memory. */
    private static final int READINGS_AT_ONCE = 4;

    private final Platform platform;
    private final Scenarios scenarios;
    private final RunQueue queue;
    private final Events events;
    private final Limits limits;
    private final Examples examples;
    private final Semaphore readings = new Semaphore(READINGS_AT_ONCE, true);

    public ScenarioRoutes(Platform platform, Scenarios scenarios, RunQueue queue, Events events, Limits limits) {
        this.platform = platform;
        this.scenarios = scenarios;
        this.queue = queue;
        this.events = events;
        this.limits = limits;
        examples = new Examples(platform.formats());
    }

    public void addTo(Routes routes) {
        routes.get("/api/scenarios", this::list)
                .post("/api/scenarios", call -> add(call, null, upload(call)))
                .get("/api/scenarios/{id}", call -> call.json(describe(find(call))))
                .delete("/api/scenarios/{id}", this::delete)
                .get("/api/scenarios/{id}/versions", this::versions)
                .post(
                        "/api/scenarios/{id}/versions",
                        call -> add(call, find(call).id(), upload(call)))
                .get("/api/scenarios/{id}/file", this::download)
                .get("/api/examples", call -> call.json(examples.list()))
                .post("/api/examples/{file}", call -> add(call, null, List.of(Examples.file(call.path("file")))));
    }

    private StoredScenario find(Call call) {
        return scenarios.find(call.path("id"), call.number("version", 1, Integer.MAX_VALUE));
    }

    private List<Source> upload(Call call) throws IOException {
        byte[] content = call.body(limits.max_upload_mb() << 20);
        return FileNames.forUpload(
                        call.query("name"), call.mediaType(), content, new FileForms(platform.formats()).uploads())
                .stream()
                .map(name -> Source.of(name, content))
                .toList();
    }

    private void add(Call call, @Nullable String scenario, List<Source> guesses)
            throws IOException, InterruptedException {
        StoredScenario stored;
        readings.acquire();
        try {
            stored = scenarios.add(scenario, guesses);
        } finally {
            readings.release();
        }
        events.publish("scenario", null, summary(stored));
        call.created(
                HttpServletResponse.SC_CREATED,
                "/api/scenarios/" + stored.id() + (scenario == null ? "" : "?version=" + stored.version()),
                describe(stored));
    }

    private void list(Call call) throws IOException {
        Call.Paging paging = call.paging();
        call.json(paging.json(
                platform.store()
                        .scenarios(
                                call.query("kind").orElse(null),
                                call.query("search").orElse(null),
                                paging.offset(),
                                paging.limit()),
                ScenarioRoutes::summary));
    }

    private void versions(Call call) throws IOException {
        call.json(scenarios.versions(call.path("id")).stream()
                .sorted(Comparator.comparingInt(StoredScenario::version).reversed())
                .map(ScenarioRoutes::summary)
                .toList());
    }

    private void delete(Call call) {
        queue.deleteScenario(call.path("id"));
        call.nothing();
    }

    private void download(Call call) throws IOException {
        StoredScenario scenario = find(call);
        String stem = FileNames.stem(scenario.fileName());
        Optional<String> format = call.query("format");
        if (format.isPresent()) {
            Document document = scenarios.read(scenario);
            new FileForms(platform.formats())
                    .send(
                            call,
                            stem,
                            format.get(),
                            (name, out) -> platform.formats().write(document, name, out));
        } else {
            String ending = FileNames.ending(scenario.fileName());
            call.named(stem + ending)
                    .send(FileNames.mediaType(ending), scenarios.file(scenario).bytes());
        }
    }

    private static Map<String, Object> summary(StoredScenario scenario) {
        Map<String, Object> json = Json.object(
                "id",
                scenario.id(),
                "version",
                scenario.version(),
                "name",
                scenario.name(),
                "kind",
                scenario.kind(),
                "file",
                scenario.fileName(),
                "bytes",
                scenario.size(),
                "created",
                scenario.created());
        json.putAll(Json.stored(scenario.details()));
        return json;
    }

    private Map<String, Object> describe(StoredScenario scenario) {
        Document document = scenarios.read(scenario);
        DesignScenario study = document.study();
        Map<String, Object> json = summary(scenario);
        json.put("notes", document.tables().notes());
        if (study == null) {
            json.put("objectives", CatalogueRoutes.choices(platform.planner(), Planner.Kind.OBJECTIVE));
            json.put("strategies", CatalogueRoutes.choices(platform.planner(), Planner.Kind.STRATEGY));
        } else {
            json.put(
                    "objectives",
                    study.problem().aims().stream()
                            .map(aim -> Json.object(
                                    "name",
                                    aim.name(),
                                    "description",
                                    aim.description(),
                                    "kpi",
                                    aim.kpi(),
                                    "maximized",
                                    aim.maximized()))
                            .toList());
            json.put(
                    "strategies",
                    study.problem().strategies().stream()
                            .map(strategy ->
                                    Json.object("name", strategy.name(), "description", strategy.description()))
                            .toList());
        }
        return json;
    }
}
