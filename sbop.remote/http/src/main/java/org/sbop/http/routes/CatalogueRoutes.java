package org.sbop.http.routes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sbop.api.run.Planner;
import org.sbop.http.protocol.Call;
import org.sbop.http.protocol.Routes;
import org.sbop.http.scenario.FileForms;
import org.sbop.http.support.Content;
import org.sbop.http.support.Json;
import org.sbop.http.support.Platform;
import org.sbop.http.support.Problem;

/** What is installed now: plug-ins, formats and templates. */
public record CatalogueRoutes(Platform platform) {
    public void addTo(Routes routes) {
        Map.of(
                        "rules",
                        Planner.Kind.RULE,
                        "selectors",
                        Planner.Kind.RESOURCE_SELECTOR,
                        "mode-selectors",
                        Planner.Kind.MODE_SELECTOR,
                        "objectives",
                        Planner.Kind.OBJECTIVE,
                        "strategies",
                        Planner.Kind.STRATEGY,
                        "hard-limits",
                        Planner.Kind.HARD_LIMIT)
                .forEach((path, kind) ->
                        routes.get("/api/" + path, call -> call.json(choices(platform.planner(), kind))));
        routes.get("/api/formats", this::formats)
                .get(
                        "/api/schema",
                        call -> call.send(
                                "application/schema+json", Content.collectText(platform.formats()::writeJsonSchema)))
                .get("/api/templates/{kind}", this::template);
    }

    static List<Map<String, Object>> choices(Planner planner, Planner.Kind kind) {
        return planner.plugins(kind).stream()
                .map(plugin -> Json.object("name", plugin.name(), "description", plugin.description()))
                .toList();
    }

    private void formats(Call call) throws IOException {
        FileForms forms = new FileForms(platform.formats());
        List<Object> exports = new ArrayList<>();
        platform.exporters()
                .get()
                .forEach((name, exporter) -> exports.add(Json.object(
                        "name",
                        name,
                        "description",
                        exporter.description(),
                        "ending",
                        exporter.ending(),
                        "media_type",
                        exporter.mediaType(),
                        "studies",
                        exporter.writesDesigns())));
        call.json(Json.object(
                "uploads",
                forms.uploads(),
                "downloads",
                forms.downloads(),
                "kinds",
                forms.kinds(),
                "exports",
                exports));
    }

    private void template(Call call) throws IOException {
        FileForms forms = new FileForms(platform.formats());
        String kind = call.path("kind");
        if (!forms.kinds().contains(kind)) {
            throw Problem.missing("kind of scenario", kind);
        }
        forms.send(
                call,
                kind,
                call.query("format").orElse("xlsx"),
                (name, out) -> platform.formats().writeTemplate(kind, name, out));
    }
}
